import type { ErrorCode } from '../errors.js'

/** What the body of an error response says. */
export interface RemoteFault {
  /** For users. */
  readonly message: string
  /** Only where it is not what the status implies. */
  readonly code?: ErrorCode | undefined
}

export interface Endpoint {
  /** Without credentials or a closing slash. */
  readonly baseUrl: string
  readonly token: string | undefined
  fetch(url: string, init: RequestInit): Promise<Response>
  readFault(body: unknown): RemoteFault | undefined
}

/** Checked here because fetch's own complaints would quote the credentials. */
export function locate(options: {
  baseUrl: string | URL
  token?: string | undefined
}): Pick<Endpoint, 'baseUrl' | 'token'> {
  const { baseUrl, token } = options ?? {}
  const url = URL.canParse(String(baseUrl)) ? new URL(baseUrl) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new TypeError('The base URL (baseUrl) must be absolute and start with http:// or https://')
  }
  if (token != null && typeof token !== 'string') throw new TypeError('token must be a string')
  const secret = (token || passwordOf(url)).trim()
  if (/[^\x20-\x7e]/.test(secret)) throw new TypeError('The token must be printable ASCII')
  return { baseUrl: url.origin + url.pathname.replace(/\/+$/, ''), token: secret || undefined }
}

function passwordOf(url: URL): string {
  try {
    return decodeURIComponent(url.password)
  } catch {
    throw new TypeError('The password in the URL has a % that starts no escape; write it as %25')
  }
}
