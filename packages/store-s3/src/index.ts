/**
 * Registry blobs in S3 or a compatible object store, on web standards alone.
 *
 * @module
 */
export { type BlobStore, RegistryError } from '@registry/core'
export { openS3Blobs } from './open.js'
export type { S3Credentials, S3CredentialsProvider, S3Options } from './options.js'
