/**
 * extframework's documents, its versions, and the bundles in which extensions are published.
 *
 * @module
 */
export {
  type ByteSource,
  type Content,
  type Folder,
  FormatError,
  type HashAlgorithm,
  LimitError,
} from '@registry/bytes'
export { type Bundle, type BundleLimits, openBundle } from './bundle.js'
export { type BundleFile, type Checksums, splitChecksumName, verifyFile } from './checksums.js'
export type {
  Erm,
  Metadata,
  Parent,
  PartitionReference,
  PartitionRepository,
  Prm,
  Settings,
} from './model.js'
export { type PackedBundle, packBundle } from './pack.js'
export {
  ermSchema,
  isInline,
  metadataSchema,
  parentSchema,
  partitionReferenceSchema,
  prmSchema,
} from './schemas.js'
export { compareVersions, type ReleaseType, releaseTypeOf } from './version.js'
