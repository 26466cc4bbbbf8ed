import {
  checkArgument,
  concatBytes,
  describeContent,
  encodeText,
  FormatError,
  fromHex,
  toHex,
} from '@registry/bytes'

// An .mpk is "MPK", its format number, a BSON array that holds the IV, and then AES-256-CBC. The key comes
// from the package's ID, so this hides nothing from anyone who knows what the file is.
const MAGIC = '4d504b'
const FORMAT = 2
const BSON_START = '1d0000000530001000000000'
const IV_START = 16
const BLOCK_BYTES = 16
const HEADER_BYTES = 33

/** Whether a file that starts with these bytes claims to be an `.mpk`. */
export function isMpk(head: Uint8Array): boolean {
  checkArgument('head', head, 'bytes')
  return toHex(head.subarray(0, 3)) === MAGIC
}

/**
 * Wraps bytes as an `.mpk` of the package `id`.
 *
 * @param iv - 16 bytes, which MPM picks at random. By default they spell the ID, as far as it fits, so that
 * the same content gives the same file and `openMpk` can open it under any name.
 */
export async function encryptMpk(
  content: Uint8Array,
  id: string,
  iv: Uint8Array = encodeText(id.padEnd(BLOCK_BYTES)).subarray(0, BLOCK_BYTES),
): Promise<Uint8Array> {
  const ciphertext = await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, await keyOf(id, iv), content)
  const header = [...fromHex(MAGIC), FORMAT, ...fromHex(BSON_START), ...iv, 0]
  return concatBytes([Uint8Array.from(header), new Uint8Array(ciphertext)])
}

/** The ID that the IV spells, if it is one of ours. */
export function idInHeader(file: Uint8Array): string | undefined {
  return /^([\w.+-]+) *$/.exec(String.fromCharCode(...file.subarray(IV_START, IV_START + BLOCK_BYTES)))?.[1]
}

/**
 * The bytes inside an `.mpk` of the package `id`, or nothing if they do not decrypt under that ID. One wrong
 * ID in 256 gives noise instead.
 *
 * @throws `FormatError` if the file is not an `.mpk`, or is cut short.
 */
export async function decryptMpk(file: Uint8Array, id: string): Promise<Uint8Array | undefined> {
  if (!isMpk(file)) {
    throw new FormatError(`The file is ${describeContent(file) ?? 'of an unknown format'}, not an .mpk`)
  }
  if (file.length > 3 && file[3] !== FORMAT) {
    throw new FormatError(`The .mpk is of format ${file[3]}; only format ${FORMAT} is known`)
  }
  const ciphertext = file.subarray(HEADER_BYTES)
  if (ciphertext.length === 0 || ciphertext.length % BLOCK_BYTES !== 0) {
    throw new FormatError('The .mpk is cut short, or has bytes added')
  }
  if (toHex(file.subarray(4, IV_START)) !== BSON_START || file[HEADER_BYTES - 1] !== 0) {
    throw new FormatError('The header of the .mpk is damaged')
  }
  const iv = file.subarray(IV_START, IV_START + BLOCK_BYTES)
  return crypto.subtle.decrypt({ name: 'AES-CBC', iv }, await keyOf(id, iv), ciphertext).then(
    (content) => new Uint8Array(content),
    () => undefined,
  )
}

async function keyOf(id: string, salt: Uint8Array): ReturnType<typeof crypto.subtle.deriveKey> {
  const password = await crypto.subtle.importKey('raw', encodeText(id), 'PBKDF2', false, ['deriveKey'])
  const derivation = { name: 'PBKDF2', hash: 'SHA-1', salt, iterations: 1000 }
  return crypto.subtle.deriveKey(derivation, password, { name: 'AES-CBC', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ])
}
