/**
 * Catalogue pages for a registry, rendered on the server.
 *
 * @module
 */
export type { Handler, HandlerOptions, Protocol } from '@registry/core'
export { createWebHandler, type WebHandlerOptions, type WebMount } from './handler.js'
