/**
 * Several protocols behind one handler, with the routes that an operator needs.
 *
 * @module
 */
export type { RegistryOptions, RequestLog } from './options.js'
export { createRegistry } from './registry.js'
