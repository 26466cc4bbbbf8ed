/**
 * Catalogue pages for a registry, rendered on the server.
 *
 * @module
 */
export { createWebHandler, type WebHandlerOptions, type WebMount } from './handler.js'
