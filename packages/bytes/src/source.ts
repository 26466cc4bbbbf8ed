import { argumentError, checkArgument, hasMethods, tagOf } from './arguments.js'
import { FormatError, LimitError } from './errors.js'
import { chunksOf, streamOf } from './stream.js'
import { encodeText } from './text.js'

/** Bytes of known size, of which any part can be read without the rest. Every `Blob` and `File` is one. */
export interface ByteSource {
  /** The number of bytes. */
  readonly size: number
  /** The bytes from `start` up to but not including `end`. Nothing is read yet. */
  slice(start?: number, end?: number): ByteSource
  /**
   * Reads it from the start. With `reuse`, the reader promises to be done with each chunk before it asks for the
   * next, so a source may fill the same memory again.
   */
  stream(options?: { reuse?: boolean | undefined }): ReadableStream<Uint8Array>
}

/** What can stand for a file's content. Text means its UTF-8. */
export type Content = ByteSource | Uint8Array | ArrayBufferView | ArrayBufferLike | string

/** What feeds the streams of the sources that are made here. */
const readers = new WeakMap<ByteSource['stream'], (reuse: boolean) => AsyncIterable<Uint8Array>>()

/** Goes round the stream where it can: on Node, making one costs as much as reading a small file. */
function chunksIn(source: ByteSource): AsyncIterable<Uint8Array> {
  return readers.get(source.stream)?.(false) ?? chunksOf(source.stream())
}

/** Makes a source from a function that reads the non-empty range from `start` up to `end`. */
export function createSource(
  size: number,
  read: (start: number, end: number) => AsyncIterable<Uint8Array>,
): ByteSource {
  checkArgument('size', size, 'number')
  checkArgument('read', read, 'function')
  return createReusingSource(size, (start, end) => read(start, end))
}

/** The same, for a function that can fill one piece of memory again if the reader allows it. */
export function createReusingSource(
  size: number,
  read: (start: number, end: number, reuse: boolean) => AsyncIterable<Uint8Array>,
): ByteSource {
  async function* whole(reuse: boolean): AsyncGenerator<Uint8Array> {
    if (size > 0) yield* read(0, size, reuse)
  }
  const clamp = (offset: number): number => Math.min(offset < 0 ? Math.max(size + offset, 0) : offset, size)
  const stream: ByteSource['stream'] = (options) => streamOf(whole(options?.reuse === true))
  readers.set(stream, whole)
  return {
    size,
    stream,
    slice(start = 0, end = size) {
      const offset = clamp(start)
      return createReusingSource(Math.max(clamp(end) - offset, 0), (from, to, reuse) =>
        read(offset + from, offset + to, reuse),
      )
    },
  }
}

/**
 * Views any content as a source, without copying it.
 *
 * @param argumentName - What to call the content if it is refused.
 * @throws `TypeError` for anything that is not content.
 */
export function toSource(content: Content, argumentName?: string): ByteSource
/** The same, as a callback for `map`. */
export function toSource(content: Content, index: number): ByteSource
export function toSource(content: Content, argumentName?: string | number): ByteSource {
  if (isSource(content)) return content
  const bytes = typeof content === 'string' ? encodeText(content) : viewOf(content)
  if (!bytes) {
    const name = typeof argumentName === 'string' ? argumentName : 'content'
    throw argumentError(name, 'bytes, a Blob, a ByteSource or a string', content)
  }
  return createSource(bytes.length, async function* (start, end) {
    yield bytes.subarray(start, end)
  })
}

function isSource(content: Content): content is ByteSource {
  return hasMethods(content, 'slice', 'stream') && typeof (content as ByteSource).size === 'number'
}

function viewOf(content: ArrayBufferView | ArrayBufferLike): Uint8Array | undefined {
  if (content instanceof Uint8Array) return content
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
  return tagOf(content).endsWith('ArrayBuffer') ? new Uint8Array(content) : undefined
}

/** Stands for a file that cannot be read, such as a link to nothing. Only those who read it fail. */
export function unreadableSource(reason: string): ByteSource {
  return createSource(1, () => {
    throw new FormatError(reason)
  })
}

/** Views several parts as one source, without reading them. */
export function concatSources(parts: readonly Content[]): ByteSource {
  checkArgument('parts', parts, 'array')
  const sources = parts.map((part) => toSource(part, 'Each of parts'))
  const size = sources.reduce((sum, source) => sum + source.size, 0)
  return createSource(size, async function* (start, end) {
    let offset = 0
    for (const source of sources) {
      if (offset < end && offset + source.size > start) {
        yield* chunksIn(source.slice(Math.max(start - offset, 0), end - offset))
      }
      offset += source.size
    }
  })
}

/**
 * Reads all of some content into memory.
 *
 * @param limit - The most that may be read, and what to call the source when it is larger.
 * @throws {@link LimitError} before reading anything, if the source is past the limit.
 */
export async function readBytes(
  content: Content,
  limit?: { name: string; maxBytes: number },
): Promise<Uint8Array> {
  const source = toSource(content)
  if (limit && source.size > limit.maxBytes) {
    throw new LimitError(`${limit.name} is ${source.size} bytes; the limit is ${limit.maxBytes}`)
  }
  // Copied as they come, since joining many megabytes at the end would hold up everything else.
  let whole: Uint8Array | undefined
  let length = 0
  for await (const chunk of chunksIn(source)) {
    if (chunk.length === source.size) whole = chunk
    else {
      whole ??= new Uint8Array(source.size)
      whole.set(chunk, length)
    }
    length += chunk.length
  }
  return whole?.subarray(0, length) ?? new Uint8Array()
}
