/** The keys that sign requests. */
export interface S3Credentials {
  /** The public half. */
  readonly accessKeyId: string
  /** The secret half. */
  readonly secretAccessKey: string
  /** Goes with temporary keys, such as those of a role. */
  readonly sessionToken?: string | undefined
  /** When temporary keys stop working. */
  readonly expiration?: Date | undefined
}

/**
 * Gives credentials, as the providers of Amazon's SDK do. It is asked on opening, again five minutes before they
 * expire, and with `forceRefresh` when the object store has refused them.
 */
export type S3CredentialsProvider = (options: {
  forceRefresh: boolean
}) => S3Credentials | Promise<S3Credentials>

/** How to reach the object store, beyond what its URL says. */
export interface S3Options {
  /** Where credentials come from. Default: `env`, or Amazon's provider chain if the URL has `credentials=aws`. */
  credentials?: S3CredentialsProvider | undefined
  /**
   * Where to read `AWS_ACCESS_KEY_ID`, `AWS_SECRET_ACCESS_KEY`, `AWS_SESSION_TOKEN`, and the region and
   * endpoint if the URL has none. Default: the process's environment.
   */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /**
   * The size of an upload's parts, from 5 to 512 MiB. An upload holds four in memory, and a blob has at
   * most 10,000. Default: 8 MiB.
   */
  partBytes?: number | undefined
  /**
   * How long the object store may be silent before a request is given up, and tried once more. A request
   * that makes progress may take any time. Default: 10,000.
   */
  timeoutMs?: number | undefined
  /** Sends the signed requests. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}
