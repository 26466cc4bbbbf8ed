/**
 * Registry blobs in S3 or a compatible object store, on web standards alone.
 *
 * @module
 */
export { openS3Blobs } from './open.js'
export type { S3Options } from './options.js'
