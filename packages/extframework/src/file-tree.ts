import { encodeText, type HashAlgorithm, hash, toHex } from '@registry/bytes'
import {
  bytesReply,
  fileReply,
  RegistryError,
  type Reply,
  type Route,
  route,
  textReply,
} from '@registry/core'
import { type Checksums, splitChecksumName } from '@registry/erm'
import { bundledName, canonicalId } from './coordinates.js'
import { openDownloads } from './downloads.js'
import { mavenMetadataOf, pomOf } from './maven.js'
import { CHECKSUMS, type ExtframeworkRepository, fileOf, readDocument } from './repository.js'
import { requireListed, requireRelease } from './selection.js'

const XML = 'application/xml'
const MEDIA_TYPES = new Map([
  ['jar', 'application/java-archive'],
  ['json', 'application/json'],
  ['pom', XML],
  ['xml', XML],
])

/** What a path in the tree asks for. Only `maven-metadata.xml` has no version. */
interface Location {
  readonly id: string
  readonly version: string | undefined
  readonly file: string
  readonly algorithm: HashAlgorithm | undefined
}

/** The Maven tree: `<group>/<name>/<version>/<name>-<version>-<file>`, each file with four checksums. */
export function fileTreeRoute(repository: ExtframeworkRepository): Route {
  const downloads = openDownloads(repository.store)

  async function serve({ id, version, file, algorithm }: Location): Promise<Reply> {
    if (version === undefined) return generated(mavenMetadataOf(id, requireListed(repository, id)), algorithm)
    const release = requireRelease(repository, id, version)
    const name = bundledName(id, version, file) ?? ''
    const stored = fileOf(release, name)
    if (!stored && name === '.pom') return generated(pomOf(release), algorithm)
    if (!stored) throw new RegistryError('not_found', `${id} ${version} has no file ${file}`)
    if (algorithm) {
      const checksums = (await readDocument(repository, release, CHECKSUMS)) as Record<string, Checksums>
      return textReply((checksums[name] as Checksums)[algorithm])
    }
    const type = MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1)) ?? 'application/octet-stream'
    const reply = await fileReply(repository, stored, type)
    // The loader fetches the ERM whichever partitions it goes on to need.
    return name === 'erm.json' ? { ...reply, onServed: () => downloads.add(id) } : reply
  }

  return route('GET', '/registry/*', ({ rest }) => serve(locate(rest)), {
    subject: ({ rest }) => locate(rest).id,
  })
}

function locate(segments: readonly string[]): Location {
  const folders = segments.slice(0, -1)
  const { file, algorithm } = splitChecksumName(segments.at(-1) ?? '')
  const version = file === 'maven-metadata.xml' ? undefined : folders.pop()
  if (folders.length === 0)
    throw new RegistryError('not_found', `There is no file /registry/${segments.join('/')}`)
  return { id: canonicalId(folders.join('/')), version, file, algorithm }
}

function generated(xml: string, algorithm: HashAlgorithm | undefined): Reply {
  const bytes = encodeText(xml)
  return algorithm ? textReply(toHex(hash(algorithm, bytes))) : bytesReply(bytes, XML)
}
