/**
 * The extframework extension repository, as its Gradle plugin, loader and launcher use it, and as plain
 * Maven does.
 *
 * @module
 */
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
export { type Extension, extensionSchema, type Info, infoSchema, searchResultSchema } from './schemas.js'
