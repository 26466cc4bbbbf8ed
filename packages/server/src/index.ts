/**
 * Several protocols behind one handler, with the routes that an operator needs.
 *
 * @module
 */
export { createRegistry, type RegistryOptions, type RequestLog } from './registry.js'
