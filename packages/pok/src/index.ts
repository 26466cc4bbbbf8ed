/**
 * POK, as its specification has it and as its original clients and servers use it.
 *
 * @module
 */
export { createPokClient, type PokClient, type PokDownloadOptions, type PokPublishOptions } from './client.js'
export { createPokHandler } from './handler.js'
export { importPokFolder, type PokImportEvent } from './import.js'
export { pokIdOf } from './names.js'
export { pokProtocol } from './protocol.js'
export { type PokPackage, pokPackageSchema } from './schemas.js'
