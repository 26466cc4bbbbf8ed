/**
 * The Start9 marketplace, as StartOS 0.3 devices and Start9's publishing tools use it.
 *
 * @module
 */
export { type Content, FormatError } from '@registry/bytes'
export {
  type CallOptions,
  type ClientOptions,
  type Download,
  type Handler,
  type HandlerOptions,
  type Protocol,
  RegistryError,
  type Remote,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
export type { RangeLike } from '@registry/emver'
export type { Manifest } from '@registry/s9pk'
export {
  createStart9Client,
  type Start9Client,
  type Start9IndexOptions,
  type Start9PickOptions,
} from './client.js'
export type { Start9ClientOptions, Start9Device } from './connection.js'
export { createStart9Handler, type Start9HandlerOptions, type Start9Options } from './handler.js'
export type { Start9PlanOptions, Start9Step, Start9Wanted } from './plan.js'
export { start9Protocol } from './protocol.js'
export { createStart9Remote, type Start9RemoteOptions } from './remote.js'
export {
  type Category,
  categorySchema,
  type DependencyMetadata,
  type IndexItem,
  type Info,
  indexItemSchema,
  infoSchema,
} from './schemas.js'
