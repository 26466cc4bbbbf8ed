import {
  checkArgument,
  type Folder,
  FormatError,
  isLitter,
  leaveOutPrivate,
  parseJson,
  parseWith,
  readBytes,
} from '@registry/bytes'
import { createWriter, RegistryError, type Store, type TakeOptions } from '@registry/core'
import * as z from 'zod'
import { deriveIdentity } from './names.js'
import { type Publication, publish } from './publish.js'
import { openRepository } from './repository.js'
import { pokPackageSchema } from './schemas.js'
import { checkOpaqueVersion } from './versions.js'

const DATABASE = 'meta.json'
const MAX_DATABASE_BYTES = 64 << 20
const databaseSchema = z.object({ packages: z.array(z.unknown()) })

/** What an import did with one version, or why it left out a version or a package. */
export type PokImportEvent =
  | { type: 'release'; id: string; version: string; created: boolean }
  | { type: 'warning'; source: string; message: string }
  | { type: 'error'; source: string; error: Error }

/**
 * Takes the folder of an original POK server into a store: `meta.json` beside `<name>/<version>/<file>`,
 * or the folder that has those in `packages/`. Versions keep their order and spelling, and the last becomes
 * the latest. One bad entry does not stop the rest, and a second run adds only what is new.
 *
 * @example
 * ```ts
 * import { openFolder } from '@registry/bytes/node'
 * import { createMemoryStore } from '@registry/core'
 * import { importPokFolder } from '@registry/pok'
 *
 * const store = createMemoryStore()
 * for await (const event of importPokFolder(await openFolder('./packages'), store)) console.log(event)
 * ```
 * @throws `FormatError` if there is no readable `meta.json`.
 */
export async function* importPokFolder(
  folder: Folder,
  store: Store,
  options?: Pick<TakeOptions, 'writer'>,
): AsyncGenerator<PokImportEvent> {
  checkArgument('folder', folder, 'folder')
  const repository = openRepository(store)
  const { root, entries } = await readDatabase(folder)
  await repository.refresh(true)
  const writer = options?.writer ?? createWriter()

  async function* importPackage(entry: unknown): AsyncGenerator<PokImportEvent> {
    const { author, name, versions } = parseWith(pokPackageSchema, entry, 'The entry')
    const identity = deriveIdentity(author, name)
    const { id } = identity
    const found: Omit<Publication, 'identity' | 'latest'>[] = []
    for (const [index, version] of versions.entries()) {
      // As a number, 1.10 is 1.1.
      const hint =
        typeof Object(entry).versions[index] === 'number'
          ? '; if its folder is spelled otherwise, put the version in quotes'
          : ''
      const source = `${name} ${version}`
      try {
        const listing = await folder.list(`${root}/${name}/${checkOpaqueVersion(version)}`)
        const { entries: files, warnings } = leaveOutPrivate(
          listing?.filter(({ path, content }) => content && !path.includes('/') && !isLitter(path)) ?? [],
        )
        for (const message of warnings) yield { type: 'warning', source, message }
        const [file, ...others] = files
        // A link that leads nowhere fails only when it is read, and must not be taken for the latest.
        if (file?.content) await readBytes(file.content.slice(0, 1))
        if (file?.content) found.push({ version, payload: file.content, fileName: file.path })
        else yield { type: 'warning', source, message: `skipped, as it has no payload${hint}` }
        if (others.length > 0) {
          yield { type: 'warning', source, message: `has several files, of which ${file?.path} is taken` }
        }
      } catch (error) {
        yield refusal(source, error)
      }
    }
    const stored = new Set(repository.releases(id).map(({ version }) => version))
    for (const release of found) {
      const { version } = release
      // A second run leaves the pointer wherever it has gone since.
      const latest = release === found.at(-1) && !stored.has(version)
      yield await publish(repository, writer, { ...release, identity, latest }).then(
        ({ created }): PokImportEvent => ({ type: 'release', id, version, created }),
        (error) => refusal(`${name} ${version}`, error),
      )
    }
  }

  for (const [index, entry] of entries.entries()) {
    try {
      yield* importPackage(entry)
    } catch (error) {
      yield refusal(`${DATABASE}: packages[${index}]`, error)
    }
  }
}

async function readDatabase(folder: Folder): Promise<{ root: string; entries: unknown[] }> {
  for (const root of ['.', 'packages']) {
    const file = await folder.file(`${root}/${DATABASE}`)
    if (!file) continue
    const bytes = await readBytes(file, { name: DATABASE, maxBytes: MAX_DATABASE_BYTES })
    return {
      root,
      entries: parseWith(databaseSchema, parseJson(bytes, { name: DATABASE }), DATABASE).packages,
    }
  }
  throw new FormatError(`The folder has neither ${DATABASE} nor packages/${DATABASE}`)
}

/** Bad input is reported. Anything else, such as a full disk, ends the import. */
function refusal(source: string, error: unknown): PokImportEvent {
  const isBadInput = error instanceof FormatError || (error instanceof RegistryError && error.status < 500)
  if (!isBadInput) throw error
  return { type: 'error', source, error }
}
