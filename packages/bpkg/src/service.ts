import { type ByteSource, type Folder, FormatError, parseJson, parseWith, readBytes } from '@registry/bytes'
import * as z from 'zod'

/** What a service is called. Its manifest does not say: the original tool runs the service to ask it. */
export interface ServiceIdentity {
  /** Default: `name` in the folder's `description.json`. */
  name?: string | undefined
  /** `major.minor.micro`. Default: the version in the folder's `description.json`. */
  version?: string | undefined
}

/** The version of the interface between the platform and native services that goes with this protocol. */
const API_VERSION = 4
export const MANIFEST = 'manifest.json'
const MAX_DOCUMENT_BYTES = 1 << 20

const text = z.object({ title: z.string(), summary: z.string() })
const pattern = z
  .string()
  .regex(/^(\d+(\.\d+){0,2})?$/, 'must be up to three numbers, such as "4.2"')
  .default('')
const common = {
  strings: z.record(z.string(), text).refine((strings) => 'en' in strings, 'must include "en"'),
  permissions: z.array(z.string()).default([]),
}

/** The parts of a manifest that the documents of an upload repeat. */
const manifestSchema = z.discriminatedUnion('type', [
  z.looseObject({ ...common, type: z.enum(['standalone', 'provider']) }),
  z.looseObject({
    ...common,
    type: z.literal('dependent'),
    uses: z.looseObject({ corelet: z.string(), version: pattern, minversion: pattern }),
  }),
])

const KNOWN_KEYS =
  /^(type|strings|permissions|CoreletLibrary|arguments|shutdownDelaySecs|uses(\.(corelet|version|minversion))?)$/

const descriptionSchema = z.looseObject({
  name: z.string().optional(),
  versionString: z.string().optional(),
  version: z
    .union(
      [
        z.string(),
        z
          .object({ major: z.int(), minor: z.int(), micro: z.int() })
          .transform((parts) => Object.values(parts).join('.')),
      ],
      'must be a string, or the integers major, minor and micro',
    )
    .optional(),
})

const identitySchema = z.object({
  name: z.string().regex(/^\w[\w.-]*$/, 'may hold only letters, digits, "_", "." and "-"'),
  version: z
    .string()
    .regex(/^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){2}$/, 'must be three numbers, such as 1.0.0'),
})

interface ServiceDocuments {
  description: { name: string; versionString: string; [key: string]: unknown }
  synopsis: { localizations: unknown; permissions: string[] }
  warnings: string[]
}

/** The description and the synopsis of the service in a folder. */
export async function describeService(folder: Folder, identity: ServiceIdentity): Promise<ServiceDocuments> {
  const manifest = await readDocument(folder, MANIFEST, manifestSchema)
  if (!manifest) throw new FormatError(`The folder has no ${MANIFEST}`)
  const given = await readDocument(folder, 'description.json', descriptionSchema)
  const { name, version } = parseWith(
    identitySchema,
    {
      name: identity.name ?? given?.name,
      version: identity.version ?? given?.version ?? given?.versionString,
    },
    'The service',
  )
  const [major, minor, micro] = version.split('.').map(Number)
  const uses = manifest.type === 'dependent' ? manifest.uses : undefined
  const warnings = [...Object.keys(manifest), ...Object.keys(uses ?? {}).map((key) => `uses.${key}`)]
    .filter((key) => !KNOWN_KEYS.test(key))
    .map((key) => `${MANIFEST}: the unknown key ${key} has no effect`)
  const library = manifest.CoreletLibrary
  if (typeof library === 'string' && !(await folder.file(library))) {
    warnings.push(`${MANIFEST}: the folder lacks the CoreletLibrary ${library}, so the service cannot start`)
  }
  return {
    warnings,
    description: {
      documentation: manifest.strings.en?.summary,
      functions: [],
      ...given,
      name,
      versionString: version,
      version: { major, minor, micro },
      CoreletType: manifest.type,
      CoreletAPIVersion: uses ? undefined : (given?.CoreletAPIVersion ?? API_VERSION),
      CoreletRequires: uses && { Name: uses.corelet, Version: uses.version, Minversion: uses.minversion },
    },
    synopsis: { localizations: manifest.strings, permissions: [...new Set(manifest.permissions)].sort() },
  }
}

async function readDocument<T>(folder: Folder, name: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const file = await folder.file(name)
  return file && parseWith(schema, await readJson(file, name), name)
}

export async function readJson(file: ByteSource, name: string): Promise<unknown> {
  return parseJson(await readBytes(file, { name, maxBytes: MAX_DOCUMENT_BYTES }), { name })
}
