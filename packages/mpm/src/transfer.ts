import { type ByteSource, chunksOf, createHasher, streamOf, toHex } from '@registry/bytes'
import {
  type ClientOptions,
  createHttpClient,
  type Download,
  type DownloadCheck,
  type HttpClient,
  RegistryError,
  type TransferOptions,
} from '@registry/core'
import { chunkPath, hashOf } from './hashes.js'
import { errorSchema } from './schemas.js'

export function connect(options: ClientOptions): HttpClient {
  return createHttpClient(options, (body) => {
    const fault = errorSchema.safeParse(body).data
    return fault && { message: fault.Message }
  })
}

/** Puts a chunk into the hash store, and gives its hash. */
export async function uploadChunk(
  http: HttpClient,
  body: ByteSource,
  options: TransferOptions,
): Promise<string> {
  const hasher = createHasher('sha256')
  for await (const bytes of chunksOf(body.stream())) hasher.update(bytes)
  const hash = hashOf(toHex(hasher.digest()))
  await http.write(chunkPath(hash), { ...options, method: 'PUT', body })
  return hash
}

/** Starts the download of a chunk, which is checked against its hash. */
export function downloadChunk(http: HttpClient, hash: string, options: TransferOptions): Promise<Download> {
  return http.download(chunkPath(hash), options, () => checkChunk(hash))
}

/** Joins one or more chunks from the hash store, each fetched when the one before it has been read. */
export async function downloadChunks(
  http: HttpClient,
  hashes: readonly string[],
  { signal, onProgress }: TransferOptions,
): Promise<Download> {
  const open = (hash: string): Promise<Download> => downloadChunk(http, hash, { signal })
  const first = await open(hashes[0] as string)
  const size = hashes.length === 1 ? first.size : undefined

  async function* joined(): AsyncGenerator<Uint8Array> {
    let transferred = 0
    for (const [index, hash] of hashes.entries()) {
      for await (const bytes of chunksOf((index === 0 ? first : await open(hash)).body)) {
        transferred += bytes.length
        onProgress?.({ transferred, total: size })
        yield bytes
      }
    }
  }

  return { size, body: streamOf(joined()) }
}

function checkChunk(hash: string): DownloadCheck {
  const hasher = createHasher('sha256')
  return {
    update: (bytes) => hasher.update(bytes),
    finish() {
      if (hashOf(toHex(hasher.digest())) === hash) return
      throw new RegistryError('bad_response', `The chunk ${hash} is damaged: it does not match its hash`)
    },
  }
}
