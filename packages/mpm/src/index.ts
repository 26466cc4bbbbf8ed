/**
 * Repositories of MPM, the Minecraft Package Manager: a handler, a client that keeps a local copy and plans
 * installations, and `.mpk` files. The client's storage on disk is in `@registry/mpm/node`.
 *
 * @module
 */

export { type ByteSource, type Content, type Folder, FormatError } from '@registry/bytes'
export {
  type CallOptions,
  type ClientOptions,
  type DeleteOptions,
  type Download,
  type Handler,
  type HandlerOptions,
  type Protocol,
  RegistryError,
  type Remote,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
export { ResolutionError } from '@registry/resolve'
export { isMpk } from './cipher.js'
export {
  createMpmClient,
  type MpmClient,
  type MpmClientOptions,
  type MpmListOptions,
  type MpmPublished,
  type NewPackage,
} from './client.js'
export {
  type Arch,
  archSchema,
  type Instance,
  isCompatible,
  type PackageFilter,
  type PackageKey,
  type Platform,
  platformSchema,
  type Side,
  sideSchema,
} from './coordinates.js'
export {
  type Collection,
  collection,
  collectionSchema,
  type Single,
  single,
  singleSchema,
} from './envelope.js'
export { createMpmHandler } from './handler.js'
export type { SyncResult } from './local-copy.js'
export {
  formatManifest,
  type InstallationStep,
  type Manifest,
  manifestSchema,
  parseManifest,
} from './manifest.js'
export { type Mpk, MpkIdError, type MpkLimits, openMpk, type PackedMpk, packMpk } from './mpk.js'
export type { MpmPickOptions } from './pick.js'
export type { MpmPlanOptions, MpmWanted } from './plan.js'
export { mpmProtocol } from './protocol.js'
export { createMpmRemote, type MpmRemoteOptions } from './remote.js'
export {
  type Condition,
  type Conflict,
  type Dependency,
  type ListingData,
  type Names,
  type Package,
  type PackageListing,
  type PackageMetadata,
  packageListingSchema,
  packageSchema,
  type Resolution,
} from './schemas.js'
export type { MpmStorage } from './storage.js'
