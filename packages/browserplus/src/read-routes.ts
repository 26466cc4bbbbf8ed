import { fileReply, jsonReply, type Reply, type Route, route } from '@registry/core'
import type { Listing } from './generated/listing.js'
import { type BrowserPlusRelease, type BrowserPlusRepository, type FileName, fileOf } from './repository.js'
import { API, BUNDLE_TYPE, SERVICE_PLATFORMS, type ServicePlatform } from './schemas.js'
import { buildsFor, checkPlatform, checkVersion, pick } from './selection.js'
import { isPattern, isVersion } from './versions.js'

/** The services, which servers of both roles offer. */
export function readRoutes(repository: BrowserPlusRepository): Route[] {
  function listing(platform?: string): Reply {
    if (platform) checkPlatform(platform, SERVICE_PLATFORMS, 'not_found')
    const offered = (name: string): readonly BrowserPlusRelease[] =>
      platform ? buildsFor(repository.listed(name), platform) : repository.listed(name)
    return jsonReply(repository.names().flatMap(offered).map(entryOf))
  }

  function file(name: FileName, type: string, isValid: (version: string) => boolean): Route {
    return route('GET', `${API}/corelet/${name}/:name/:version/:platform`, ({ params }) => {
      checkVersion(params.version, isValid)
      return fileReply(repository, fileOf(pick(repository, params), name), type)
    })
  }

  return [
    route('GET', `${API}/corelets`, () => listing()),
    route('GET', `${API}/corelets/:platform`, ({ params }) => listing(params.platform)),
    // BrowserPlus passes on the version that a page asked for, which may be partial.
    file('metadata', 'application/json', isPattern),
    file('synopsis', BUNDLE_TYPE, isVersion),
    file('package', BUNDLE_TYPE, isVersion),
  ]
}

function entryOf(release: BrowserPlusRelease): Listing[number] {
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
  }
}
