import {
  collectFaults,
  type Folder,
  type FolderEntry,
  FormatError,
  leaveOutPrivate,
  parseJson,
  parseWith,
  readBytes,
  toSource,
} from '@registry/bytes'
import * as z from 'zod'
import { checkEntries } from './entries.js'
import { MAX_DOCUMENT_BYTES, toClientJson } from './json.js'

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
export const DESCRIPTION = 'description.json'

const text = z.object({ title: z.string(), summary: z.string() })
const pattern = z
  .string()
  .regex(/^(\d+(\.\d+){0,2})?$/, 'must be up to three numbers, such as "4.2"')
  .default('')

/** Flat, and not a union by `type`, so that a wrong type hides no other fault. */
const manifestSchema = z.looseObject({
  type: z.enum(['standalone', 'provider', 'dependent']),
  strings: z.record(z.string(), text).refine((strings) => 'en' in strings, 'must include "en"'),
  permissions: z.array(z.string()).default([]),
  CoreletLibrary: z.string().optional(),
  uses: z.looseObject({ corelet: z.string(), version: pattern, minversion: pattern }).optional(),
  arguments: z.record(z.string(), z.string()).optional(),
  shutdownDelaySecs: z.number().refine(Number.isInteger, 'must be an integer').optional(),
})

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

interface Service {
  description: { name: string; versionString: string; [key: string]: unknown }
  synopsis: { localizations: unknown; permissions: string[] }
  /** What to pack, with a manifest that BrowserPlus can read. */
  entries: FolderEntry[]
  warnings: string[]
}

/**
 * Reads the service in a folder, and makes its description and synopsis.
 *
 * @throws `FormatError` that lists every fault.
 */
export async function readService(folder: Folder, identity: ServiceIdentity): Promise<Service> {
  const faults = collectFaults('The folder')
  const { entries, warnings } = leaveOutPrivate((await folder.list('.')) ?? [])
  for (const entry of entries) {
    await faults.attempt(() => checkEntries([entry]))
    // A link that leads nowhere fails when it is read.
    await faults.attempt(() => entry.content && readBytes(entry.content.slice(0, 1)))
  }

  async function readDocument<T>(
    name: string,
    schema: z.ZodType<T>,
  ): Promise<{ json?: Uint8Array; value?: T }> {
    const file = await folder.file(name)
    const saved =
      file && (await faults.attempt(() => readBytes(file, { name, maxBytes: MAX_DOCUMENT_BYTES })))
    if (!saved) return {}
    const value = await faults.attempt(() => parseWith(schema, parseJson(saved, { name }), name))
    const json = await faults.attempt(() => toClientJson(saved, name))
    return { ...(json && { json }), ...(value && { value }) }
  }

  if (!(await folder.file(MANIFEST))) faults.add(`The folder has no ${MANIFEST}`)
  const { json, value: manifest } = await readDocument(MANIFEST, manifestSchema)
  const { type, ...fields } = Object(json && parseJson(json, { name: MANIFEST }))
  const needed = type === 'dependent' ? 'uses' : 'CoreletLibrary'
  if (manifestSchema.shape.type.safeParse(type).success && !fields[needed]) {
    faults.add(`${MANIFEST}: ${needed}: is required in a ${type} service`)
  }
  const { value: given } = await readDocument(DESCRIPTION, descriptionSchema)
  const claimed = {
    name: identity.name ?? given?.name,
    version: identity.version ?? given?.version ?? given?.versionString,
  }
  // What a faulty description would have said is not known.
  const isKnown = given || !(await folder.file(DESCRIPTION)) || (claimed.name && claimed.version)
  const named = isKnown && (await faults.attempt(() => parseWith(identitySchema, claimed, 'The service')))
  faults.throwIfAny()
  if (!json || !manifest || !named) throw new FormatError('The folder holds no service')

  warnings.push(...(await warningsOf(manifest, folder)))
  return {
    description: describe(manifest, named, given),
    synopsis: { localizations: manifest.strings, permissions: [...new Set(manifest.permissions)].sort() },
    entries: entries.map((entry) =>
      entry.path === MANIFEST ? { ...entry, content: toSource(json) } : entry,
    ),
    warnings,
  }
}

async function warningsOf(manifest: z.infer<typeof manifestSchema>, folder: Folder): Promise<string[]> {
  const warnings = [...Object.keys(manifest), ...Object.keys(manifest.uses ?? {}).map((key) => `uses.${key}`)]
    .filter((key) => !KNOWN_KEYS.test(key))
    .map((key) => `${MANIFEST}: the unknown key ${key} has no effect`)
  const library = manifest.CoreletLibrary
  if (library && !(await folder.file(library))) {
    warnings.push(`${MANIFEST}: the folder lacks the CoreletLibrary ${library}, so the service cannot start`)
  }
  return warnings
}

function describe(
  manifest: z.infer<typeof manifestSchema>,
  { name, version }: z.infer<typeof identitySchema>,
  given: z.infer<typeof descriptionSchema> | undefined,
): Service['description'] {
  const [major, minor, micro] = version.split('.').map(Number)
  const uses = manifest.type === 'dependent' ? manifest.uses : undefined
  return {
    documentation: manifest.strings.en?.summary,
    functions: [],
    ...given,
    name,
    versionString: version,
    version: { major, minor, micro },
    CoreletType: manifest.type,
    CoreletAPIVersion: uses ? undefined : (given?.CoreletAPIVersion ?? API_VERSION),
    CoreletRequires: uses && { Name: uses.corelet, Version: uses.version, Minversion: uses.minversion },
  }
}
