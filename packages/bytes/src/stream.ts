import { argumentError } from './arguments.js'

/** Iterates a stream, also where streams are not iterable. Leaving the loop early cancels it. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  if (typeof stream?.getReader !== 'function') throw argumentError('stream', 'a ReadableStream', stream)
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    // A stream that failed rejects this with the error that is already on its way to the caller.
    await reader.cancel().catch(() => {})
  }
}

/** A stream that takes each chunk from `chunks` only when its reader asks for one. */
export function streamOf(chunks: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  if (!(Symbol.asyncIterator in Object(chunks))) throw argumentError('chunks', 'an async iterable', chunks)
  const iterator = chunks[Symbol.asyncIterator]()
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await iterator.next()
        if (next.done) controller.close()
        else controller.enqueue(next.value)
      },
      async cancel() {
        await iterator.return?.()
      },
    },
    { highWaterMark: 0 },
  )
}
