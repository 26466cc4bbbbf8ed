/**
 * Start9's package file: read any part of one, verify its signature, validate it as StartOS does, and
 * pack one from a folder. Names with `V2` are for format 2 (StartOS 0.4), and the others for format 1
 * (StartOS 0.3). Runs in browsers too.
 *
 * @module
 */
export {
  type ByteSource,
  type Content,
  type Folder,
  type FolderEntry,
  FormatError,
  LimitError,
} from '@registry/bytes'
export type { PkgId } from '@registry/ids'
export { translateDevicePattern } from './device-pattern.js'
export { formatKey, generateKey, parseKey, type SigningKey } from './keys.js'
export type { S9pkLimits } from './limits.js'
export { detectS9pkFormat } from './preamble.js'
export { SECTION_NAMES, type SectionName } from './v1/header.js'
export { iconType, manifestSchema } from './v1/manifest.js'
export type {
  CertificateVolume,
  Dependency,
  DockerProcedure,
  HardwareRequirements,
  HealthCheck,
  LanPort,
  Manifest,
  NetworkInterface,
  PlainVolume,
  PointerVolume,
  Procedure,
  ScriptProcedure,
  ServiceAction,
  Volume,
} from './v1/manifest-types.js'
export { openS9pk, type S9pk } from './v1/open.js'
export { type PackedS9pk, type PackS9pkOptions, packS9pk } from './v1/pack.js'
export { validateS9pk } from './v1/validate.js'
export { createS9pkVerifier, type S9pkVerifier, type VerifiedS9pk, verifyS9pk } from './v1/verify.js'
export { type S9pkSections, writeS9pk } from './v1/write.js'
export {
  type S9pkCommitment,
  type S9pkSignature,
  signCommitment,
  verifyCommitment,
} from './v2/commitment.js'
export type { S9pkV2Entry, S9pkV2Options, VerifiedS9pkV2 } from './v2/contents.js'
export {
  type DependencyV2,
  type DeviceFilterV2,
  type HardwareRequirementsV2,
  type ImageV2,
  type LocalizedText,
  type ManifestV2,
  manifestV2Schema,
} from './v2/manifest.js'
export { openS9pkV2, type S9pkV2, verifyS9pkV2 } from './v2/open.js'
export { type PackedS9pkV2, packS9pkV2 } from './v2/pack.js'
export { findIconV2, type IconV2, validateS9pkV2 } from './v2/validate.js'
export { createS9pkV2Verifier, type S9pkV2Verifier } from './v2/verify.js'
export { type WriteS9pkV2Options, writeS9pkV2 } from './v2/write.js'
