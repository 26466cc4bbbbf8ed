/** How much a handler accepts. Input past a limit is refused with a 4xx that names the limit. */
export interface Limits {
  /** The body of a streamed upload. Default: 16 GiB. */
  uploadBytes: number
  /** An upload that must be held in memory to be unpacked, and what it unpacks to. Default: 512 MiB. */
  unpackedBytes: number
  /** The members of one archive. Default: 10,000. */
  entries: number
  /** A JSON body, or a manifest or text inside a package. Default: 4 MiB. */
  documentBytes: number
  /** The depth of JSON, CBOR and version ranges. Default: 64. */
  nesting: number
  /** The characters of a request's URL, query included. Default: 12,000. */
  urlLength: number
  /** The items of one page. A request for more gets this many. Default: 500. */
  pageSize: number
  /** How long an upload may be silent, in milliseconds. Its total time has no limit. Default: 120,000. */
  uploadIdleMs: number
  /** The encoded responses that a handler keeps in memory. Default: 32 MiB. */
  cacheBytes: number
}

/** The limits of a handler that is given none. */
export const defaultLimits: Readonly<Limits> = {
  uploadBytes: 16 * 2 ** 30,
  unpackedBytes: 512 << 20,
  entries: 10_000,
  documentBytes: 4 << 20,
  nesting: 64,
  urlLength: 12_000,
  pageSize: 500,
  uploadIdleMs: 120_000,
  cacheBytes: 32 << 20,
}

/** The defaults, with those that are given in their place. */
export function limitsOf(given: Partial<Limits> | undefined): Limits {
  const limits = { ...defaultLimits }
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = given?.[name] ?? limits[name]
    if (typeof value !== 'number' || !(value >= 0))
      throw new TypeError(`limits.${name} must be a number from 0 up`)
    limits[name] = value
  }
  return limits
}
