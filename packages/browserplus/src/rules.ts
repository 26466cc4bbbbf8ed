import { openData } from '@registry/bpkg'
import { type CallOptions, type HttpClient, RegistryError } from '@registry/core'
import { fetchBundle } from './bundles.js'
import type { BrowserPlusClientOptions, SignedPermissions } from './client-types.js'
import { API, type LocalizedPermissions, parsePermissions } from './schemas.js'
import { isBlacklisted, isPlatformBlacklisted, type ServiceVersion } from './versions.js'

/** A client's view of the primary's permissions, which never goes back to older ones. */
export interface Rules {
  permissions(call?: CallOptions): Promise<SignedPermissions>
  /** A server that has never had permissions bans nothing. Once it has, their absence lifts no ban. */
  current(call?: CallOptions): Promise<LocalizedPermissions>
  /** Which services may run. None may on a BrowserPlus that is itself banned. */
  serviceFilter(call?: CallOptions): Promise<(service: ServiceVersion) => boolean>
}

export function followRules(primary: HttpClient, options: BrowserPlusClientOptions): Rules {
  const { platformVersion } = options
  let lastSignedAt = options.permissionsSignedAt

  const rules: Rules = {
    async permissions(call) {
      const found = await fetchBundle(
        primary,
        `${API}/permissions`,
        { ...options, ...call },
        async (file, open) => {
          const { data, signature } = await openData(file, open)
          return { ...parsePermissions(data), signedAt: signature.signedAt }
        },
      )
      if (lastSignedAt && found.signedAt < lastSignedAt) {
        const [theirs, ours] = [found.signedAt.toISOString(), lastSignedAt.toISOString()]
        throw new RegistryError(
          'bad_response',
          `The permissions (${theirs}) are older than the last ones (${ours})`,
        )
      }
      lastSignedAt = found.signedAt
      return found
    },

    current: ({ signal } = {}) =>
      rules.permissions({ signal }).catch((error) => {
        if (error?.code === 'not_found' && !lastSignedAt) return parsePermissions('{}')
        throw error
      }),

    async serviceFilter(call) {
      const current = await rules.current(call)
      if (platformVersion && isPlatformBlacklisted(platformVersion, current)) {
        throw banned('BrowserPlus', platformVersion)
      }
      return (service) => !isBlacklisted(service, current)
    },
  }
  return rules
}

export function banned(name: string, version: string): RegistryError {
  return new RegistryError('forbidden', `${name} ${version} is blacklisted`)
}
