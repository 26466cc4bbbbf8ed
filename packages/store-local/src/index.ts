/**
 * A store in one folder, for Node, Deno and Bun. Several processes on one machine may share it.
 *
 * @module
 */
export { type LocalStoreOptions, openStore } from './store.js'
