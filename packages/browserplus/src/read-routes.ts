import { concatBytes, encodeText, pause } from '@registry/bytes'
import { attachment, fileReply, type Reply, type Route, route } from '@registry/core'
import type { Listing } from './generated/listing.js'
import {
  type BrowserPlusRelease,
  type BrowserPlusRepository,
  type FileName,
  fileNameOf,
  fileOf,
} from './repository.js'
import { API, BUNDLE_TYPE, checkPlatform, SERVICE_PLATFORMS, type ServicePlatform } from './schemas.js'
import { buildsFor, checkVersion, pick } from './selection.js'
import { isPattern, isVersion } from './versions.js'

/** How many packages of a listing are written between two chances for other work to run. */
const STEP = 200

/** The services, which servers of both roles offer. */
export function readRoutes(repository: BrowserPlusRepository): Route[] {
  async function listing(query: URLSearchParams, platform?: string): Promise<Reply> {
    if (platform) checkPlatform(platform, SERVICE_PLATFORMS, 'not_found')
    const offered = (name: string): readonly BrowserPlusRelease[] =>
      platform ? buildsFor(repository.listed(name), platform) : repository.listed(name)
    const [only, withTitles] = [query.get('name'), query.get('with') === 'titles']
    const names = only ? [only] : [...repository.names()]
    const parts: Uint8Array[] = []
    for (let start = 0; start < names.length; start += STEP) {
      if (start > 0) await pause()
      const releases = names.slice(start, start + STEP).flatMap(offered)
      const elements = JSON.stringify(releases.map((release) => entryOf(release, withTitles))).slice(1, -1)
      if (elements) parts.push(encodeText(parts.length > 0 ? `,${elements}` : elements))
    }
    const body = concatBytes([encodeText('['), ...parts, encodeText(']')])
    return { body, headers: { 'Content-Type': 'application/json' }, ...(only && { dependsOn: names }) }
  }

  function file(name: FileName, type: string, isValid: (version: string) => boolean): Route {
    return route('GET', `${API}/corelet/${name}/:name/:version/:platform`, async ({ params }) => {
      checkVersion(params.version, isValid)
      const release = pick(repository, params)
      const headers = name === 'package' ? attachment(fileNameOf(release)) : undefined
      return {
        ...(await fileReply(repository, fileOf(release, name), type, headers)),
        dependsOn: [params.name],
      }
    })
  }

  return [
    route('GET', `${API}/corelets`, ({ query }) => listing(query)),
    route('GET', `${API}/corelets/:platform`, ({ query, params }) => listing(query, params.platform)),
    // BrowserPlus passes on the version that a page asked for, which may be partial.
    file('metadata', 'application/json', isPattern),
    file('synopsis', BUNDLE_TYPE, isVersion),
    file('package', BUNDLE_TYPE, isVersion),
  ]
}

function entryOf(release: BrowserPlusRelease, withTitle: boolean): Listing[number] {
  const { name, version, variant, meta } = release
  return {
    name,
    versionString: version,
    os: variant as ServicePlatform,
    size: fileOf(release, 'package').size,
    documentation: meta.documentation,
    CoreletType: meta.type,
    CoreletAPIVersion: meta.apiVersion,
    CoreletRequires: meta.requires,
    title: withTitle ? meta.title : undefined,
  }
}
