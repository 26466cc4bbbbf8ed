import { argumentError } from './arguments.js'

/** A timer takes a millisecond or more, so without `setImmediate` turns are longer. */
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void }
const TURN_MS = setImmediate ? 2 : 10
const SLICE_BYTES = 1 << 20

let turnBegan = 0
let turnMs = TURN_MS
let pausing = 0

/**
 * Lets timers and I/O run, if the last pause was more than a moment ago. Long work awaits this between
 * its steps: awaiting promises that are already settled gives nothing else a turn.
 */
export async function pause(): Promise<void> {
  // A test's fake clock may have gone back.
  if (Math.abs(performance.now() - turnBegan) < turnMs) return
  pausing++
  await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve))
  // All who have paused go on before any I/O does, so they share the time.
  turnMs = Math.max(TURN_MS / pausing--, 0.5)
  turnBegan = performance.now()
}

/** The same bytes in slices of at most `maxBytes`, with a {@link pause} before each. */
export async function* paced(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  maxBytes = SLICE_BYTES,
): AsyncGenerator<Uint8Array> {
  if (!(Symbol.asyncIterator in Object(chunks)) && !(Symbol.iterator in Object(chunks)))
    throw argumentError('chunks', 'an iterable', chunks)
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; offset += maxBytes) {
      await pause()
      yield chunk.subarray(offset, offset + maxBytes)
    }
  }
}
