import type { Content } from '@registry/bytes'
import type { Download } from './client/download.js'
import type { ClientOptions, DeleteOptions, YankOptions } from './client/http-client.js'
import type { CallOptions, TransferOptions } from './client/request.js'
import type { PackageSummary } from './directory.js'
import type { ReleaseId } from './repository/records.js'
import type { Repository } from './repository/repository.js'
import type { Writer } from './writer.js'

/** A release that a server offers. Each part is spelled as a store would keep it. */
export interface RemoteRelease extends ReleaseId {
  /** When it was published, in milliseconds since 1970, if the server says. */
  readonly publishedAt?: number | undefined
}

/** A package that is wanted. */
export interface Wanted {
  /** The package. */
  readonly name: string
  /** A version, which means exactly that one, or a range where the protocol has them. Default: the latest. */
  readonly range?: string | undefined
  /** Which build, in protocols that have several. Default: the one that the remote's own options choose. */
  readonly variant?: string | undefined
}

/** Which release to download. */
export interface RemoteDownloadOptions extends Omit<Wanted, 'name'>, TransferOptions {}

/** A release on its way. It says which version was picked. */
export interface RemoteDownload extends Download, ReleaseId {
  /** A name to save it under. Part of it may come from the server. */
  readonly fileName: string
}

/** What a file is, for the protocols whose files do not say. */
export interface UploadOptions {
  /** The package. */
  name?: string | undefined
  /** The version. */
  version?: string | undefined
  /** The build. */
  variant?: string | undefined
  /** What the file is called. */
  fileName?: string | undefined
}

/** A release that was published. */
export interface Published extends ReleaseId {
  /** False if the same content was there already. */
  readonly created: boolean
  /** What the publisher should know, such as that the version stays yanked. Each is a sentence. */
  readonly warnings: readonly string[]
}

/** One release of an installation plan. */
export interface PlanStep extends ReleaseId {
  /** The installed version that gives way to it. */
  readonly replaces?: string | undefined
}

/**
 * A server of any protocol, in neutral words. Every method rejects with a `RegistryError`. A package or
 * version that the server does not offer gives the code `not_found`, with a message that says so if it is
 * yanked.
 */
export interface Remote {
  /**
   * The packages that have every word of `query`, in any order. An empty query lists all packages, or gives
   * the code `bad_request` where the protocol cannot list them.
   */
  search(query: string, options?: CallOptions): Promise<PackageSummary[]>
  /** A package's listed releases, lowest first, with one item for each build. */
  versions(name: string, options?: CallOptions): Promise<RemoteRelease[]>
  /** Starts a verified download. A yanked release is found only by its exact version. */
  download(name: string, options?: RemoteDownloadOptions): Promise<RemoteDownload>
  /** Uploads a package and lists it. A version that is yanked stays yanked. */
  publish(file: Content, options?: UploadOptions & TransferOptions): Promise<Published>
  /** Hides a version from listings and picks, or undoes that. */
  yank(name: string, version: string, options?: YankOptions): Promise<void>
  /** Removes a version for good. */
  delete(name: string, version: string, options?: DeleteOptions): Promise<void>
  /**
   * What to install, dependencies first. Each wanted package gets the version that `download` would pick,
   * unless another's needs rule that out. If the needs cannot all be met, the code is `conflict`.
   */
  plan(wanted: readonly Wanted[], options?: CallOptions): Promise<PlanStep[]>
  /** A text that changes whenever the release's bytes do, if one can be had without downloading them. */
  fingerprint?(release: RemoteRelease, options?: CallOptions): Promise<string | undefined>
}

/** A file to take into a store. */
export interface TakeOptions extends UploadOptions {
  /** On whose behalf. Default: nobody in particular, with the default limits. */
  writer?: Writer | undefined
}

/** What a mirror gives a protocol that copies for it. */
export interface CopyOptions extends TransferOptions {
  /** The server to copy from. */
  readonly upstream: ClientOptions
  /** Makes every change. It records where new releases came from. */
  readonly writer: Writer
}

/** Takes a protocol's packages into one store without HTTP. */
export interface Intake {
  /** Where they go. */
  readonly repository: Pick<Repository, 'name' | 'refresh' | 'names' | 'releases' | 'isDeleted' | 'update'>
  /**
   * Checks a file as an upload is checked, stores it and lists it. A version that is yanked stays yanked. A
   * faulty file gives the `RegistryError` that its upload would.
   */
  take(file: Content | AsyncIterable<Uint8Array>, options?: TakeOptions): Promise<Published>
  /** Copies one release for a mirror. Default: `take` is given what the remote downloads. */
  copy?(release: RemoteRelease, options: CopyOptions): Promise<void>
  /** Copies what goes with the mirrored packages, such as their categories. It leaves other packages alone. */
  copySettings?(names: readonly string[], options: CopyOptions): Promise<void>
}
