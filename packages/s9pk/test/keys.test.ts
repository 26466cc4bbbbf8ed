import { generateKeyPairSync } from 'node:crypto'
import { ed25519 } from '@noble/curves/ed25519.js'
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js'
import { concatBytes, encodeText, FormatError, fromBase64, hash, toHex } from '@registry/bytes'
import { expect, test } from 'vitest'
import { assertTypedFailures, mutatedText } from '../../../tests/support/mutate.js'
import { formatKey, generateKey, parseKey } from '../src/index.js'
import { checkSignature } from '../src/signature.js'
import { sampleKey } from './support.js'

const pem = formatKey(sampleKey)
const exported = ({ privateKey }, options = {}) =>
  privateKey.export({ type: 'pkcs8', format: 'pem', ...options })

test('a key is PKCS#8 that also carries the public key', () => {
  const der = toHex(fromBase64(pem.replace(/-----.*-----/g, '')))
  expect(der).toBe(`3051020101300506032b657004220420${'01'.repeat(32)}812100${toHex(sampleKey.publicKey)}`)
})

test.each([pem, pem.replaceAll('\n', '\r\n'), Buffer.from(`\uFEFF${pem}`, 'utf16le')])(
  'a key is read back however it was saved (%#)',
  (saved) => expect(parseKey(saved)).toEqual(sampleKey),
)

test("OpenSSL's form of a key is read too", () => {
  const pair = generateKeyPairSync('ed25519')
  expect(parseKey(exported(pair)).publicKey).toEqual(fromBase64(pair.publicKey.export({ format: 'jwk' }).x))
})

test.each([
  ['not an Ed25519 key', exported(generateKeyPairSync('x25519'))],
  ['unencrypted', exported(generateKeyPairSync('ed25519'), { cipher: 'aes-128-cbc', passphrase: 'word' })],
  ['halves do not match', formatKey({ ...sampleKey, publicKey: generateKey().publicKey })],
])('another key is refused: %s', (message, text) => expect(() => parseKey(text)).toThrow(message))

test('a mutated key is a key or a FormatError', () =>
  assertTypedFailures(mutatedText(pem), parseKey, [FormatError]))

test('a signature that fits the equation is refused if its point is of small order', () => {
  const { BASE, ZERO, Fn } = ed25519.Point
  const { scalar, pointBytes: publicKey } = ed25519.utils.getExtendedPublicKey(sampleKey.secretKey)
  const digest = new Uint8Array(64)
  const domain = encodeText('SigEd25519 no Ed25519 collisions\x01\x04s9pk')
  const signedWith = (nonce: bigint) => {
    const point = (nonce ? BASE.multiply(nonce) : ZERO).toBytes()
    const challenge = bytesToNumberLE(hash('sha512', concatBytes([domain, point, publicKey, digest])))
    return {
      publicKey,
      signature: concatBytes([point, numberToBytesLE(Fn.create(nonce + challenge * scalar), 32)]),
    }
  }
  expect(() => checkSignature(digest, signedWith(5n))).not.toThrow()
  expect(() => checkSignature(digest, signedWith(0n))).toThrow('signature does not match')
})
