import { type ClientOptions, createHttpClient, type HttpClient, RegistryError } from '@registry/core'
import * as z from 'zod'
import type { BrowserPlusClientOptions, ListedService, ListOptions } from './client-types.js'
import { listingSchema } from './generated/listing.js'
import { API, errorSchema } from './schemas.js'

export interface Server {
  /** Without credentials. */
  readonly url: string
  readonly http: HttpClient
}

interface TitledService extends ListedService {
  /** Only our servers give it, and only when asked. */
  readonly title?: string
}

/** The primary, and then the secondaries. */
export function connectAll({
  secondaries = [],
  ...primary
}: BrowserPlusClientOptions): [Server, ...Server[]] {
  const others = secondaries.map((server) =>
    typeof server === 'string' || server instanceof URL ? { baseUrl: server } : server,
  )
  return [connect(primary), ...others.map((options) => connect({ fetch: primary.fetch, ...options }))]
}

export function connect(options: ClientOptions): Server {
  const http = createHttpClient(options, (body) => {
    const message = errorSchema.safeParse(body).data?.message
    return message ? { message } : undefined
  })
  const { origin, pathname } = new URL(options.baseUrl)
  return { url: origin + pathname.replace(/\/+$/, ''), http }
}

/** The union of the listings. A server that fails is left out, unless they all do. */
export async function mergeListings(
  servers: readonly Server[],
  { platform, onSkip }: Pick<BrowserPlusClientOptions, 'platform' | 'onSkip'>,
  { allPlatforms, signal, withTitles, name }: ListOptions & { withTitles?: boolean; name?: string },
): Promise<TitledService[]> {
  const path = allPlatforms ? `${API}/corelets` : `${API}/corelets/${platform}`
  // Other servers ignore both parameters.
  const query = { with: withTitles ? 'titles' : undefined, name }
  const answers = await Promise.all(
    servers.map(async ({ url, http }) => {
      const answer = await http.json(path, z.array(z.unknown()), { query, signal }).catch(keepFault)
      return { url, answer }
    }),
  )
  if (answers.every(({ answer }) => answer instanceof RegistryError)) throw answers[0]?.answer

  const merged = new Map<string, TitledService>()
  for (const { url, answer } of answers) {
    if (answer instanceof RegistryError) {
      onSkip?.(url, answer)
      continue
    }
    for (const service of answer.flatMap((element) => serviceOf(element, url) ?? [])) {
      const key = `${service.name}/${service.version}/${allPlatforms ? service.platform : ''}`
      if (!merged.has(key) && service.name === (name ?? service.name)) merged.set(key, service)
    }
  }
  return [...merged.values()]
}

function keepFault(error: unknown): RegistryError {
  if (error instanceof RegistryError) return error
  throw error
}

/** A malformed element is skipped, and the rest of its listing kept. */
function serviceOf(element: unknown, server: string): TitledService | undefined {
  const entry = listingSchema.element.safeParse(element).data
  if (!entry) return undefined
  const { name, versionString: version, os: platform, size, documentation = '', title } = entry
  const service = {
    name,
    version,
    platform,
    size,
    documentation,
    server,
    ...(typeof title === 'string' && { title }),
  }
  if (entry.CoreletType !== 'dependent') return service
  if (!entry.CoreletRequires) return undefined
  const { Name, Version, Minversion } = entry.CoreletRequires
  return {
    ...service,
    requires: { name: Name, version: Version || undefined, minversion: Minversion || undefined },
  }
}
