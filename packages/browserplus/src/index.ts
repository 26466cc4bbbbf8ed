/**
 * The BrowserPlus distribution protocol, version 3: a server of signed services, permissions and platform
 * updates, and a client that verifies them. The bundles themselves are in `@registry/bpkg`.
 *
 * @module
 */
export type { Certificate, Signature } from '@registry/bpkg'
export { type Content, type FolderEntry, FormatError } from '@registry/bytes'
export {
  type CallOptions,
  type ClientOptions,
  type DeleteOptions,
  type Handler,
  type HandlerOptions,
  type Protocol,
  RegistryError,
  type Remote,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
export type { VerifyOptions } from './bundles.js'
export { createBrowserPlusClient } from './client.js'
export type {
  BrowserPlusClient,
  BrowserPlusClientOptions,
  InstallPrompt,
  ListedService,
  ListOptions,
  Receipt,
  ServiceLocation,
  SignedPermissions,
  VerifiedBundle,
} from './client-types.js'
export { type Listing, listingSchema } from './generated/listing.js'
export { type Manifest, manifestSchema } from './generated/manifest.js'
export { type Metadata, metadataSchema } from './generated/metadata.js'
export { type Permissions, permissionsSchema } from './generated/permissions.js'
export { type PlatformVersion, platformVersionSchema } from './generated/platform-version.js'
export { type Synopsis, synopsisSchema } from './generated/synopsis.js'
export {
  type BrowserPlusHandlerOptions,
  type BrowserPlusOptions,
  createBrowserPlusHandler,
} from './handler.js'
export { localize } from './locale.js'
export type { PlannedService, PlanOptions } from './plan.js'
export { browserplusProtocol } from './protocol.js'
export { type BrowserPlusRemoteOptions, createBrowserPlusRemote } from './remote.js'
export {
  type LocalizedPermissions,
  type Platform,
  parsePermissions,
  type ServicePlatform,
} from './schemas.js'
export {
  isBlacklisted,
  isPlatformBlacklisted,
  type Requirement,
  type ServiceVersion,
  satisfies,
} from './versions.js'
