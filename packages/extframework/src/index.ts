/**
 * The extframework extension repository, as its Gradle plugin, loader and launcher use it, and as plain
 * Maven does.
 *
 * @module
 */
export { type Content, FormatError } from '@registry/bytes'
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
export type { Erm, Metadata, Parent, ReleaseType } from '@registry/erm'
export type { Ancestry } from './ancestry.js'
export {
  createExtframeworkClient,
  type ExtframeworkClient,
  type ExtframeworkSearchOptions,
} from './client.js'
export {
  createExtframeworkHandler,
  type ExtframeworkHandlerOptions,
  type ExtframeworkOptions,
} from './handler.js'
export { extframeworkProtocol } from './protocol.js'
export { createExtframeworkRemote, type ExtframeworkRemoteOptions } from './remote.js'
export {
  type Extension,
  type ExtensionVersion,
  extensionSchema,
  type Info,
  infoSchema,
  searchResultSchema,
} from './schemas.js'
