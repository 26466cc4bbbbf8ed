/**
 * The byte handling that package formats share, on web standards alone. Files and folders on disk are
 * in `@registry/bytes/node`.
 *
 * @module
 */
export { type ArgumentKind, argumentError, checkArgument } from './arguments.js'
export { withUnpackingBudget } from './budget.js'
export { describeContent } from './content.js'
export { crc32 } from './crc32.js'
export { concatBytes, fromBase64, fromHex, toBase64, toHex } from './encoding.js'
export { FormatError, type FormatErrorOptions, LimitError } from './errors.js'
export { collectFaults, type Faults } from './faults.js'
export { createMemoryFolder, type Folder, type FolderEntry } from './folder.js'
export { createHasher, type HashAlgorithm, type Hasher, hash, hashToHex } from './hash.js'
export { type DocumentOptions, limitNesting, parseJson } from './json.js'
export { paced, pause } from './pace.js'
export { parseWith } from './schema.js'
export { formatSize } from './size.js'
export {
  type ByteSource,
  type Content,
  concatSources,
  createSource,
  readBytes,
  toSource,
} from './source.js'
export { chunksOf, streamOf } from './stream.js'
export { readTar, type TarEntry } from './tar-read.js'
export { writeTar } from './tar-write.js'
export { decodeProse, decodeText, encodeText } from './text.js'
export { findRoot, isLitter, leaveOutPrivate } from './tidy.js'
export { readZip } from './zip-read.js'
export { writeZip } from './zip-write.js'
