import type { Certificate, Signer } from '@registry/bpkg'

/** Where a server is, and what may be done to it. */
export interface ConformanceOptions {
  /** Where the protocol is served, mount path included. */
  baseUrl: string | URL
  /** Sends the requests. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Sent with every request, except those that test its absence. */
  token?: string | undefined
  /** Packages to examine, in place of those that the server lists. For extframework, `group:name`. */
  names?: readonly string[] | undefined
  /** Publishes sample packages first, which needs `token`, and leaves them there. Default: read only. */
  publish?: boolean | undefined
  /** BrowserPlus: the certificates that may have signed the server's bundles. */
  trust?: readonly Certificate[] | undefined
  /** BrowserPlus: signs the samples. The server must trust it. */
  signer?: Signer | undefined
  /** Runs only the checks with these ids, or with ids that go on from them after a dot. */
  only?: readonly string[] | undefined
  /** Makes a failure at any level fail the run, not only a `MUST`. */
  strict?: boolean | undefined
  /** How long one request may take. Default: 30,000. */
  timeoutMs?: number | undefined
}
