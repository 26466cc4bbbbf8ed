import type { Signature } from '@registry/bpkg'
import type { Content, FolderEntry } from '@registry/bytes'
import type {
  CallOptions,
  ClientOptions,
  DeleteOptions,
  RegistryError,
  TransferOptions,
  YankOptions,
} from '@registry/core'
import type { VerifyOptions } from './bundles.js'
import type { Manifest } from './generated/manifest.js'
import type { Metadata } from './generated/metadata.js'
import type { PlatformVersion } from './generated/platform-version.js'
import type { Synopsis } from './generated/synopsis.js'
import type { PlannedService, PlanOptions } from './plan.js'
import type { LocalizedPermissions, Platform, ServicePlatform } from './schemas.js'
import type { Requirement, ServiceVersion } from './versions.js'

/** What {@link createBrowserPlusClient} takes. `baseUrl` and `token` are those of the primary server. */
export interface BrowserPlusClientOptions extends ClientOptions, VerifyOptions {
  /** Further servers of services, in order of preference. They never get the primary's token. */
  secondaries?: readonly (string | URL | ClientOptions)[] | undefined
  /** Whose services and updates to ask for. Default: `osx`. */
  platform?: ServicePlatform | undefined
  /** The version of BrowserPlus in use. If the permissions ban it, the client gives it no service. */
  platformVersion?: string | undefined
  /** The `signedAt` of the last permissions that an earlier run accepted. Older ones are refused. */
  permissionsSignedAt?: Date | undefined
  /** Hears of each server whose listing is left out because it failed. */
  onSkip?: ((server: string, error: RegistryError) => void) | undefined
}

/** A service on a server. */
export interface ServiceLocation extends ServiceVersion {
  /** The base URL of the server that listed it. Default: the primary. */
  readonly server?: string | undefined
}

/** A service in a listing. */
export interface ListedService extends PlannedService {
  /** The base URL of the server that listed it. */
  readonly server: string
  /** What it was built for, if the server said. */
  readonly platform: ServicePlatform | undefined
  /** The bytes of its package. */
  readonly size: number
  /** What it does. May be empty. */
  readonly documentation: string
}

/** Which services to list. */
export interface ListOptions extends CallOptions {
  /** The builds for every platform, and not only the client's. Default: no. */
  allPlatforms?: boolean | undefined
}

/** Permissions that have been verified. */
export interface SignedPermissions extends LocalizedPermissions {
  /** Keep this for the `permissionsSignedAt` of the next run. */
  readonly signedAt: Date
}

/** What to ask a user before installing a service, in their language. */
export interface InstallPrompt {
  /** The service's name for people. */
  readonly title: string
  /** A line about it. */
  readonly summary: string
  /** What it may do. A permission without a translation is given by its key. */
  readonly permissions: string[]
}

/** A directory bundle that has been verified. */
export interface VerifiedBundle {
  /** The bundle as it was served. */
  readonly file: Uint8Array
  /** What is in it, for `unpackEntries` of `@registry/bpkg/node`. */
  readonly entries: readonly FolderEntry[]
  /** Who signed it, and when. */
  readonly signature: Signature
}

/** The outcome of an upload. */
export interface Receipt {
  /** False if the same content was there already. */
  readonly created: boolean
  /** Set if the version is yanked, which publishing it again does not undo. */
  readonly yanked?: true | undefined
}

/** A primary server and its secondaries. Every method rejects with a `RegistryError`. */
export interface BrowserPlusClient {
  /** The primary's permissions. Any that are older than the last accepted are refused. */
  permissions(options?: CallOptions): Promise<SignedPermissions>
  /** What the servers list, unsigned and with no blacklist applied. Of two alike, the earlier server's counts. */
  listing(options?: ListOptions): Promise<ListedService[]>
  /** The listing, less the services that the permissions ban. */
  available(options?: ListOptions): Promise<ListedService[]>
  /** The highest available version that meets a requirement. */
  find(requirement: Requirement, options?: CallOptions): Promise<ListedService>
  /** What to download so that every requirement is met, each provider before the services that it runs. */
  plan(requirements: readonly Requirement[], options?: PlanOptions & CallOptions): Promise<ListedService[]>
  /** A service's functions. They are not signed. */
  metadata(service: ServiceLocation, options?: CallOptions): Promise<Metadata>
  /** Its verified synopsis, in every locale. */
  synopsis(service: ServiceLocation, options?: CallOptions): Promise<Synopsis>
  /** Its synopsis and its permissions, in one locale such as `de-AT`. */
  prompt(service: ServiceLocation, locale: string, options?: CallOptions): Promise<InstallPrompt>
  /** Its verified package, unless the permissions ban it. */
  download(
    service: ServiceLocation,
    options?: TransferOptions,
  ): Promise<VerifiedBundle & { manifest: Manifest }>
  /** The newest BrowserPlus on the primary. */
  latestUpdate(options?: CallOptions): Promise<PlatformVersion>
  /** Its verified bundle, unless the permissions ban that version. */
  downloadUpdate(options?: TransferOptions): Promise<VerifiedBundle & PlatformVersion>
  /** Sends an upload to the primary. A native service needs a `platform`; for a dependent one it is `ind`. */
  publish(
    file: Content,
    options?: TransferOptions & { platform?: ServicePlatform | undefined },
  ): Promise<ServiceVersion & Receipt>
  /** Replaces the permissions with a data bundle that was signed no earlier. */
  publishPermissions(file: Content, options?: TransferOptions): Promise<Receipt>
  /** Makes a directory bundle the newest BrowserPlus for a platform. */
  publishUpdate(
    file: Content,
    version: string,
    platform: Platform,
    options?: TransferOptions,
  ): Promise<Receipt>
  /** Stops offering a platform's update. */
  withdrawUpdate(platform: Platform, options?: CallOptions): Promise<void>
  /** Hides a version from the listings, or undoes that. A `variant` is a platform. */
  yank(name: string, version: string, options?: YankOptions): Promise<void>
  /** Removes a version for good. A `variant` is a platform. */
  delete(name: string, version: string, options?: DeleteOptions): Promise<void>
}
