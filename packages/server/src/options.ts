import type { HandlerOptions, Protocol } from '@registry/core'

/** One answered request. It holds neither headers nor the query, so it never holds a token. */
export interface RequestLog {
  /** The HTTP method. */
  readonly method: string
  /** The path, as it was sent. */
  readonly path: string
  /** The status of the answer. */
  readonly status: number
  /** Milliseconds until the answer began. */
  readonly ms: number
}

/** What to serve. The options that handlers take go to each of them. */
export interface RegistryOptions extends HandlerOptions {
  /** A list mounts each protocol under `/<name>`. A lone protocol is mounted at the root, as some real clients need. */
  protocols: Protocol | readonly Protocol[]
  /** The path at which the public sees the registry. It works whether or not a proxy strips it. */
  basePath?: string | undefined
  /** The catalogue pages at `/` and `/-/ui`, with the registry's name on them, or `false` for none. Default: on. */
  pages?: { title?: string | undefined } | false | undefined
  /** Hears of every request. */
  onRequest?: ((log: RequestLog) => void) | undefined
}
