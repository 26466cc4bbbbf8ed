/**
 * extframework's extension runtime model: schemas, and reading and writing bundles.
 *
 * @module
 */
export {}
