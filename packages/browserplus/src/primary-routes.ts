import { openDirectory } from '@registry/bpkg'
import {
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
  textReply,
} from '@registry/core'
import type { PlatformVersion } from './generated/platform-version.js'
import { publishPermissions } from './permissions.js'
import { type BrowserPlusRepository, CURRENT, type Settings } from './repository.js'
import { API, BUNDLE_TYPE, checkPlatform, PLATFORMS } from './schemas.js'
import { checkVersion } from './selection.js'
import { type Trust, withTrust } from './trust.js'
import { compareVersions } from './versions.js'

type Context<Params = unknown> = RouteContext<{ platform: string } & Params>

const ADMIN = { action: 'admin' } as const

/** What only a primary server offers: platform updates, permissions, and a sink for usage reports. */
export function primaryRoutes(repository: BrowserPlusRepository, trust: Trust): Route[] {
  return [
    ...updateRoutes(repository, trust),
    ...permissionsRoutes(repository, trust),
    // Each report has a URL of its own, which would only crowd the cache.
    route('GET', '/usage', () => ({ ...textReply('ok'), maxAgeMs: 0 })),
  ]
}

function updateRoutes(repository: BrowserPlusRepository, trust: Trust): Route[] {
  function latest({ params: { platform } }: Context): Settings['update'] {
    checkPlatform(platform, PLATFORMS, 'not_found')
    const update = repository.settings('update').get(platform)
    if (!update) throw new RegistryError('not_found', `No platform update is published for ${platform}`)
    return update
  }

  function describe(context: Context): Reply {
    const { version, files } = latest(context)
    return jsonReply({ version, size: files.bundle.size } satisfies PlatformVersion)
  }

  function publish(context: Context<{ version: string }>): Promise<Reply> {
    const { version, platform } = context.params
    checkVersion(version)
    checkPlatform(platform, PLATFORMS, 'bad_request')
    return withTrust({ repository, writer: context, trust }, async (stage, options) => {
      const bundle = await stage(context.upload(context.limits.unpackedBytes))
      await openDirectory(bundle.content, options)
      return context.update(repository, async (transaction) => {
        const last = await transaction.setting('update', platform)
        const isRepeat = last?.version === version && last.files.bundle.digest === bundle.digest
        if (last && !isRepeat && compareVersions(version, last.version) <= 0) {
          throw new RegistryError(
            'conflict',
            `The update for ${platform} is at ${last.version}; choose a higher version`,
          )
        }
        transaction.set('update', platform, { version, files: { bundle } })
        return jsonReply({ created: !isRepeat })
      })
    })
  }

  async function withdraw(context: Context): Promise<Reply> {
    latest(context)
    await context.update(repository, (transaction) =>
      transaction.set('update', context.params.platform, undefined),
    )
    return { status: 204 }
  }

  return [
    route('GET', `${API}/platform/latest/version/:platform`, describe),
    route('GET', `${API}/platform/latest/update/:platform`, (context) =>
      fileReply(repository, latest(context).files.bundle, BUNDLE_TYPE),
    ),
    route('POST', `${API}/internal/platform/:version/:platform`, publish, ADMIN),
    route('DELETE', `${API}/internal/platform/:platform`, withdraw, ADMIN),
  ]
}

function permissionsRoutes(repository: BrowserPlusRepository, trust: Trust): Route[] {
  function serve(): Promise<Reply> {
    const permissions = repository.settings('permissions').get(CURRENT)
    if (!permissions) throw new RegistryError('not_found', 'No permissions are published')
    return fileReply(repository, permissions.files.bundle, BUNDLE_TYPE)
  }

  async function publish(context: RouteContext<unknown>): Promise<Reply> {
    const file = context.upload(context.limits.unpackedBytes)
    return jsonReply(await publishPermissions({ repository, writer: context, trust }, file))
  }

  return [
    route('GET', `${API}/permissions`, serve),
    route('POST', `${API}/internal/permissions`, publish, ADMIN),
  ]
}
