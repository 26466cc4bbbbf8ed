import { blake3 } from '@noble/hashes/blake3.js'
import { createBLAKE3 } from 'hash-wasm'

/** Hashes one file after another. */
export interface Blake3 {
  update(chunk: Uint8Array): void
  /** Ends a file, and starts the next. */
  digest(): Uint8Array
}

/** For less than this, starting WebAssembly takes longer than it saves. */
const WORTHWHILE_BYTES = 1 << 20

/** BLAKE3 in WebAssembly, or in JavaScript where none may be compiled, as on Cloudflare Workers. */
export async function createBlake3(expectedBytes = Number.POSITIVE_INFINITY): Promise<Blake3> {
  const fast = expectedBytes >= WORTHWHILE_BYTES && (await createBLAKE3().catch(() => undefined))
  const start = () => (fast ? fast.init() : blake3.create())
  let hasher = start()
  return {
    update: (chunk) => hasher.update(chunk),
    digest() {
      const digest = hasher.digest('binary')
      hasher = start()
      return digest
    },
  }
}
