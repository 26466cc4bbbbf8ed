/**
 * A store for Cloudflare Workers: the catalog in a Durable Object's SQLite, and the files in an R2 bucket.
 *
 * @module
 */
export type { Bucket, BucketObject, BucketUpload, SqliteStorage } from './bindings.js'
export { type CloudflareStoreOptions, createCloudflareStore } from './store.js'
