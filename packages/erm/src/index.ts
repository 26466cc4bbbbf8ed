/**
 * extframework's documents, its versions, and the bundles in which extensions are published.
 *
 * @module
 */
export { type Bundle, type BundleLimits, openBundle } from './bundle.js'
export { type BundleFile, type Checksums, splitChecksumName, verifyFile } from './checksums.js'
export { type PackedBundle, packBundle } from './pack.js'
export {
  type Erm,
  ermSchema,
  isInline,
  type Metadata,
  metadataSchema,
  type Parent,
  type PartitionReference,
  type Prm,
  parentSchema,
  partitionReferenceSchema,
  prmSchema,
} from './schemas.js'
export { compareVersions, type ReleaseType, releaseTypeOf } from './version.js'
