/** How to reach the object store, beyond what its URL says. */
export interface S3Options {
  /**
   * Where to read `AWS_ACCESS_KEY_ID`, `AWS_SECRET_ACCESS_KEY`, `AWS_SESSION_TOKEN`, and the region and
   * endpoint if the URL has none. Credentials are sought nowhere else. Default: the process's environment.
   */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /**
   * The size of an upload's parts, from 5 to 512 MiB. An upload holds four in memory, and a blob has at
   * most 10,000. Default: 8 MiB.
   */
  partBytes?: number | undefined
  /**
   * How long the object store may be silent before a request is given up, and tried once more. One that
   * sends data gets as long again for each 2 MiB. Default: 10,000.
   */
  timeoutMs?: number | undefined
  /** Sends the signed requests. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}
