import type { ClientOptions } from '../client/http-client.js'
import type { Progress } from '../client/request.js'
import type { Limits } from '../http/limits.js'
import type { Change } from '../repository/changes.js'
import type { ReleaseId } from '../repository/records.js'

/** What a mirror did, or in a dry run would do. */
export interface MirrorEvent {
  /**
   * A release is `copied`, `yanked` because upstream has withdrawn it, or `restored` because it is back. What is
   * `skipped` is left alone on purpose. What has `failed` is tried again in the next run.
   */
  readonly type: 'copied' | 'yanked' | 'restored' | 'skipped' | 'failed'
  /** The package, or the protocol if it concerns no single one. */
  readonly name: string
  /** The version, unless it concerns the whole package. */
  readonly version?: string | undefined
  /** The build, in protocols that have several. */
  readonly variant?: string | undefined
  /** Why it was skipped, or failed. */
  readonly reason?: string | undefined
}

/** What to mirror. */
export interface MirrorOptions {
  /** The upstream server, and its token if it needs one. */
  from: ClientOptions
  /** Names, in which `*` stands for any run of characters. Default: all, where the protocol can list them. */
  packages?: readonly string[] | undefined
  /** Copies only so many of each package's newest versions. Those that were copied before stay. Default: all. */
  keep?: number | undefined
  /** Also copies the releases that installing the chosen ones would need. Default: no. */
  withDependencies?: boolean | undefined
  /** Only finds out what would be done. Default: no. */
  dryRun?: boolean | undefined
  /** Limits other than the defaults. They hold as for an upload. */
  limits?: Partial<Limits> | undefined
  /** Stops the run, leaving everything in order. */
  signal?: AbortSignal | undefined
  /** Hears of each event as it happens. */
  onEvent?: ((event: MirrorEvent) => void) | undefined
  /** Hears how far a download has come. */
  onProgress?: ((release: ReleaseId, progress: Progress) => void) | undefined
  /** Hears of each change to the store, as a handler's `onChange` does. */
  onChange?: ((change: Change) => void) | undefined
}
