/**
 * Registry blobs in S3 or a compatible object store.
 *
 * @module
 */
export {}
