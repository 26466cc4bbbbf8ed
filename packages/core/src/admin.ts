/**
 * Looking after a store: tokens, verification, garbage collection and backup.
 *
 * @module
 */
export {}
