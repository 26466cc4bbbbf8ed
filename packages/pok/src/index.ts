/**
 * POK, as its specification has it and as its original clients and servers use it.
 *
 * @module
 */
export type { Content, Folder } from '@registry/bytes'
export {
  type CallOptions,
  type ClientOptions,
  type Download,
  type Handler,
  type HandlerOptions,
  type Protocol,
  RegistryError,
  type Remote,
  type Store,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
export {
  createPokClient,
  type PokClient,
  type PokDownloadOptions,
  type PokPublished,
  type PokPublishOptions,
} from './client.js'
export { createPokHandler } from './handler.js'
export { importPokFolder, type PokImportEvent } from './import.js'
export { pokIdOf } from './names.js'
export { pokProtocol } from './protocol.js'
export { createPokRemote, type PokRemoteOptions } from './remote.js'
export { type PokPackage, pokPackageSchema } from './schemas.js'
