import { checkArgument, parseJson, parseWith } from '@registry/bytes'
import * as z from 'zod'
import { fields, listOf, oneOf } from './fields.js'
import { toFinalFormat } from './final-format.js'
import { type PackageMetadata, withMetadata } from './schemas.js'

/** A package's `package.json`. */
export interface Manifest extends PackageMetadata {
  /** What it puts into an instance. */
  Installation: InstallationStep[]
}

/** A file to install, or files that the package makes at run time. Paths are relative and use `/`. */
export interface InstallationStep {
  /** The file in the package, or `arch://minecraft` for the game itself. */
  Source?: string | undefined
  /** Where it goes. None leaves the instance. */
  Targets: string[]
  /** What the targets are, if they have no source. */
  Type?: 'configuration' | 'cache' | undefined
  /** The source's hash, as its author gave it. */
  Hash?: string | undefined
  /** What it is for. */
  Description?: string | undefined
}

export const MANIFEST_NAME = 'package.json'

const isGame = (source: string): boolean => source.startsWith('arch://')

/** With `/` for the separator, however it was written. */
export function normalizePath(path: string): string {
  return path
    .split(/[/\\]/)
    .filter((name) => name !== '' && name !== '.')
    .join('/')
}

// A colon names a drive or a stream on Windows, which also drops a name's closing dots and spaces.
const ESCAPES = /^[/\\]|[:\0]|(^|[/\\])\.[. ]+([/\\]|$)/
const isInside = (path: string): boolean => !ESCAPES.test(path) && normalizePath(path) !== ''

const target = z.string().refine(isInside, 'must be a path inside the instance').transform(normalizePath)
const source = z
  .string()
  .refine((path) => isGame(path) || isInside(path), 'must be a path inside the package')
  .transform((path) => (isGame(path) ? path : normalizePath(path)))

const step = fields(
  {
    Source: source.optional(),
    // Until 2016 a step had one `target`.
    Targets: z.preprocess((input) => (typeof input === 'string' ? [input] : input), listOf(target)),
    Type: oneOf(['configuration', 'cache']).optional(),
    Hash: z.string().optional(),
    Description: z.string().optional(),
  },
  { Targets: ['target'] },
).refine(({ Source, Type }) => Source ?? Type, 'needs a source or a type')

/** Reads a {@link Manifest} in any revision of `package.json`, and fills in what is left out. */
export const manifestSchema: z.ZodType<Manifest> = withMetadata({ Installation: listOf(step) })

const named = fields({ Source: source })
const stepsSchema = fields({ Installation: listOf(z.unknown()) })

/** The files that a `package.json` installs, as far as can be told if it has faults. */
export function sourcesIn(document: unknown): Set<string> {
  const steps = stepsSchema.safeParse(document).data?.Installation ?? []
  const paths = steps.flatMap(
    (step) => (typeof step === 'object' && named.safeParse(step).data?.Source) || [],
  )
  return new Set(paths.filter((path) => !isGame(path)))
}

/**
 * Reads a `package.json` of any revision, as editors save it: in UTF-8 or UTF-16, with trailing commas.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { parseManifest } from '@registry/mpm'
 *
 * const manifest = parseManifest('{ "name": "torches", "version": "1.0.0", "arch": "1.8.9", }')
 * assert.equal(manifest.ID, 'torches')
 * ```
 * @throws `FormatError` naming the line or the member at fault.
 */
export function parseManifest(content: Uint8Array | string): Manifest {
  if (typeof content !== 'string') checkArgument('content', content, 'bytes')
  return parseWith(manifestSchema, parseJson(content, { name: MANIFEST_NAME }), MANIFEST_NAME)
}

/** Writes a `package.json` in the last revision. `platform` and `stable`, which that one dropped, are kept if set. */
export function formatManifest(manifest: Manifest): string {
  checkArgument('manifest', manifest, 'object')
  checkArgument('manifest.Installation', manifest.Installation, 'array')
  const document = {
    ...toFinalFormat(manifest),
    platform: manifest.Platform === 'Universal' ? undefined : manifest.Platform.toLowerCase(),
    stable: manifest.Stable,
    installation: manifest.Installation.map((step) =>
      Object.fromEntries(Object.entries(step).map(([name, value]) => [name.toLowerCase(), value])),
    ),
  }
  return `${JSON.stringify(document, undefined, 2)}\n`
}
