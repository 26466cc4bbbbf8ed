/**
 * Catalogue pages for a registry, rendered on the server.
 *
 * @module
 */
export {}
