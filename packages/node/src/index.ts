/**
 * Serves a `Request` to `Response` handler on Node's HTTP server.
 *
 * @module
 */
export { type ListenerOptions, toNodeListener } from './listener.js'
export { type RunningServer, type ServeOptions, serve } from './serve.js'
