import { encodeText, type HashAlgorithm, hashToHex } from '@registry/bytes'
import {
  attachment,
  bytesReply,
  downloadReply,
  type FileRef,
  fileReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
  textReply,
} from '@registry/core'
import { type Checksums, splitChecksumName } from '@registry/erm'
import { bundledName, canonicalId } from './coordinates.js'
import { openDownloads } from './downloads.js'
import { mavenMetadataOf, pomOf } from './maven.js'
import { CHECKSUMS, type ExtframeworkRepository, fileOf, readDocument } from './repository.js'
import { RELEASE_DIGEST_HEADER } from './schemas.js'
import { requireListed, requireRelease } from './selection.js'

const XML = 'application/xml'
const JSON_TYPE = 'application/json'
const DOCUMENT_TYPES = new Map([
  ['json', JSON_TYPE],
  ['pom', XML],
  ['xml', XML],
])

/** What a path in the tree asks for. Only `maven-metadata.xml` has no version. */
interface Location {
  readonly id: string
  readonly version: string | undefined
  /** The last segment. */
  readonly served: string
}

/** The Maven tree: `<group>/<name>/<version>/<name>-<version>-<file>`, each file with four checksums. */
export function fileTreeRoute(repository: ExtframeworkRepository): Route {
  const downloads = openDownloads(repository.store)

  async function serve({ id, version, served }: Location): Promise<Reply> {
    if (version === undefined) {
      return generated(
        mavenMetadataOf(id, requireListed(repository, id)),
        splitChecksumName(served).algorithm,
      )
    }
    const release = requireRelease(repository, id, version)
    const name = bundledName(id, version, served) ?? ''
    const { file, algorithm } = splitChecksumName(name)
    if (file === '.pom' && !fileOf(release, file)) return generated(pomOf(release), algorithm)
    if (algorithm && fileOf(release, file)) {
      const checksums = (await readDocument(repository, release, CHECKSUMS)) as Record<string, Checksums>
      return textReply((checksums[file] as Checksums)[algorithm])
    }
    const stored = fileOf(release, name)
    if (!stored) throw new RegistryError('not_found', `${id} ${version} has no file ${served}`)
    if (name === 'erm.json') {
      const headers = { [RELEASE_DIGEST_HEADER]: (release.files[CHECKSUMS] as FileRef).digest }
      // The loader fetches the ERM whichever partitions it goes on to need.
      return {
        ...(await fileReply(repository, stored, JSON_TYPE, headers)),
        onServed: () => downloads.add(id),
      }
    }
    const ending = name.slice(name.lastIndexOf('.') + 1)
    const documentType = DOCUMENT_TYPES.get(ending)
    // Pages of other origins read the documents, which a redirect to the store would not let them.
    if (documentType) return fileReply(repository, stored, documentType)
    const type = ending === 'jar' ? 'application/java-archive' : 'application/octet-stream'
    return downloadReply(repository, stored, type, attachment(served))
  }

  async function handle({ rest }: RouteContext<unknown>): Promise<Reply> {
    const location = locate(rest)
    return { dependsOn: [location.id], ...(await serve(location)) }
  }

  return route('GET', '/registry/*', handle, { subject: ({ rest }) => locate(rest).id })
}

function locate(segments: readonly string[]): Location {
  const folders = segments.slice(0, -1)
  const served = segments.at(-1) ?? ''
  const version = splitChecksumName(served).file === 'maven-metadata.xml' ? undefined : folders.pop()
  if (folders.length === 0)
    throw new RegistryError('not_found', `There is no file /registry/${segments.join('/')}`)
  return { id: canonicalId(folders.join('/')), version, served }
}

function generated(xml: string, algorithm: HashAlgorithm | undefined): Reply {
  const bytes = encodeText(xml)
  return algorithm ? textReply(hashToHex(algorithm, bytes)) : bytesReply(bytes, XML)
}
