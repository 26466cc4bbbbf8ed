/**
 * A registry catalog in PostgreSQL.
 *
 * @module
 */
export {}
