import { Buffer } from 'node:buffer'

/** On Cloudflare Workers, one call gives at most this much, even through `node:crypto`. */
const STEP = 65_536

export function randomBytes(size: number): Buffer {
  const bytes = Buffer.alloc(size)
  for (let offset = 0; offset < size; offset += STEP)
    crypto.getRandomValues(bytes.subarray(offset, offset + STEP))
  return bytes
}
