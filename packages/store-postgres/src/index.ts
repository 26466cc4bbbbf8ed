/**
 * A registry catalog in PostgreSQL, which any number of servers may share.
 *
 * @module
 */
export { type Catalog, RegistryError } from '@registry/core'
export { openPostgresCatalog, type PostgresCatalog, type PostgresOptions } from './open.js'
