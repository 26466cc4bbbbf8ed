/**
 * Packs, verifies and unpacks the signed bundles of BrowserPlus, on web standards alone. Unpacking to disk
 * is in `@registry/bpkg/node`.
 *
 * @module
 */
export { type Content, type Folder, type FolderEntry, FormatError, LimitError } from '@registry/bytes'
export { parseClientJson, toClientJson } from './json.js'
export { isBpkg } from './lzip/container.js'
export {
  type BpkgLimits,
  type DataBundle,
  type DirectoryBundle,
  type OpenOptions,
  openBpkg,
  openData,
  openDirectory,
} from './open.js'
export { packData, packDirectory } from './pack.js'
export type { ServiceIdentity } from './service.js'
export {
  type Certificate,
  checkCertificates,
  formatCertificate,
  parseCertificates,
} from './signing/certificate.js'
export type { KeyFile } from './signing/key-file.js'
export type { DigestAlgorithm } from './signing/rsa.js'
export { type Signature, SignatureError, type SignOptions, type TrustOptions } from './signing/signature.js'
export {
  formatSigner,
  generateSigner,
  parseSigner,
  type Signer,
  type SignerOptions,
} from './signing/signer.js'
export { openService, openUpload, type PackedUpload, packUpload, type Upload } from './upload.js'
