/**
 * A registry catalog in PostgreSQL, which any number of servers may share.
 *
 * @module
 */
export { openPostgresCatalog, type PostgresCatalog, type PostgresOptions } from './open.js'
