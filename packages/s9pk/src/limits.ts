/** How much of a package a reader will take on trust. */
export interface S9pkLimits {
  /** The size of the manifest. Default: 4 MiB. */
  documentBytes?: number
  /** How deep the manifest, and the directories of format 2, may nest. Default: 64. */
  nesting?: number
  /** The members of one image archive in format 1, or of the whole package in format 2. Default: 10,000. */
  entries?: number
}

export const DEFAULT_LIMITS: Required<S9pkLimits> = { documentBytes: 4 << 20, nesting: 64, entries: 10_000 }
