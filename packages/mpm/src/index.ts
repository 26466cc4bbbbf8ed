/**
 * The MPM repository protocol: a Request to Response handler, a syncing client and .mpk files.
 *
 * @module
 */
export {}
