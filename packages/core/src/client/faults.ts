import { codeOfStatus, RegistryError } from '../errors.js'
import type { Endpoint, RemoteFault } from './endpoint.js'

/** The error for an answer that is not a 2xx. */
export async function faultOf(endpoint: Endpoint, url: string, response: Response): Promise<RegistryError> {
  const { status, headers } = response
  const text = await response.text().catch(() => '')
  // A browser hides where a redirect leads.
  if (headers.has('location') || response.type === 'opaqueredirect')
    return redirected(url, headers.get('location'))
  if (status === 401 && endpoint.token && response.redirected && originOf(response.url) !== originOf(url)) {
    return redirected(url, response.url)
  }
  const body = tryJson(text)
  const fault = readWrongMount(body) ?? endpoint.readFault(body)
  const plain = headers.get('content-type')?.includes('html') ? '' : text.trim().slice(0, 1000)
  const message = fault?.message ?? (plain || `${withoutQuery(url)} answered with status ${status}`)
  return new RegistryError(fault?.code ?? codeOfStatus(status), message)
}

export function redirected(url: string, location: string | null): RegistryError {
  const target =
    location && URL.canParse(location, url) ? withoutQuery(new URL(location, url).href) : 'another address'
  return new RegistryError(
    'bad_response',
    `${withoutQuery(url)} redirects to ${target}. Neither a token nor an upload follows a redirect, so use the new address`,
  )
}

/** The error for a request that got no answer. Some of fetch's own words say nothing of the cause. */
export function connectionFault({ baseUrl, token }: Endpoint, cause: unknown): RegistryError {
  const reason = reasonOf(cause)
  // Node 24 cannot repeat a streamed body, which it tries after a 401.
  if (reason === 'expected non-null body source') {
    return new RegistryError('unauthorized', token ? 'The token is not valid' : 'A token is needed', {
      cause,
    })
  }
  const text =
    reason === 'bad port'
      ? `fetch refuses the port ${new URL(baseUrl).port}, as browsers do; serve the registry on another`
      : reason
  return new RegistryError('unreachable', `The connection to ${baseUrl} failed: ${text}`, { cause })
}

export function reasonOf(error: unknown): string {
  let deepest = Object(error)
  for (let depth = 0; deepest.cause && depth < 5; depth++) deepest = Object(deepest.cause)
  return String(deepest.message || deepest.code || error)
}

export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export const originOf = (url: string | URL): string => new URL(url).origin

/** A signed URL has its secret in the query. */
const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '')

/** What `@registry/server` answers outside every protocol's path. It must not pass for a missing package. */
function readWrongMount(body: unknown): RemoteFault | undefined {
  const { code, message } = Object(body)
  return code === 'not_mounted' ? { code: 'bad_request', message: String(message) } : undefined
}
