/**
 * Start9's package file: read any part of one, verify its signature, validate it as StartOS does, and
 * pack one from a folder. Runs in browsers too.
 *
 * @module
 */
export { formatKey, generateKey, parseKey, type SigningKey } from './keys.js'
export type { SectionName } from './v1/header.js'
export { iconType, type Manifest, manifestSchema } from './v1/manifest.js'
export { openS9pk, type S9pk, type S9pkLimits } from './v1/open.js'
export { type PackedS9pk, type PackS9pkOptions, packS9pk } from './v1/pack.js'
export { validateS9pk } from './v1/validate.js'
export { createS9pkVerifier, type S9pkVerifier, type VerifiedS9pk, verifyS9pk } from './v1/verify.js'
export { type S9pkSections, writeS9pk } from './v1/write.js'
