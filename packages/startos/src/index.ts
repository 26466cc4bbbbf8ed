/**
 * The registry protocol of StartOS 0.4, as its devices and start-cli use it.
 *
 * @module
 */
export type { Content } from '@registry/bytes'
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
export type { RangeLike, VersionLike } from '@registry/exver'
export type { LocalizedText, S9pkCommitment, SigningKey } from '@registry/s9pk'
export {
  createStartOsClient,
  type StartOsClient,
  type StartOsClientOptions,
  type StartOsDownload,
  type StartOsListOptions,
  type StartOsPickOptions,
} from './client.js'
export { createStartOsHandler, type StartOsHandlerOptions, type StartOsOptions } from './handler.js'
export { formatPublicKey, parsePublicKeys } from './pem.js'
export type { StartOsDevice, StartOsPick } from './pick.js'
export { startosProtocol } from './protocol.js'
export { createStartOsRemote, type StartOsRemoteOptions } from './remote.js'
export type {
  Asset,
  Category,
  DependencyMetadata,
  DeviceFilter,
  Hardware,
  PackageListing,
  PackageVersion,
  RegistryInfo,
  Uploaded,
  VersionNotes,
} from './schemas.js'
export { localize } from './text.js'
