/**
 * The extframework repository protocol: a Request to Response handler and a typed client.
 *
 * @module
 */
export {}
