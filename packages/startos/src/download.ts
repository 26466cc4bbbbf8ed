import { chunksOf, FormatError, streamOf } from '@registry/bytes'
import {
  blameServer,
  type ClientOptions,
  createHttpClient,
  type Download,
  RegistryError,
  type TransferOptions,
} from '@registry/core'
import { eq } from '@registry/exver'
import { createS9pkV2Verifier, type S9pkV2Verifier, verifyCommitment } from '@registry/s9pk'
import { KEY, SIGNATURE } from './pem.js'
import { readFault } from './rpc-error.js'
import type { Asset } from './schemas.js'

/** Nothing is passed on before the header has been checked, so that a URL with a wrong file can be given up. */
const HELD_BYTES = 256

/** One file of a listing, with what it must turn out to be. */
export interface Offer {
  readonly id: string
  readonly version: string
  readonly asset: Asset
}

/** The signatures in hex, by key. As on a device, there must be one, and all must verify. */
export function verifiedSignatures({ id, version, asset }: Offer): Record<string, string> {
  const entries = Object.entries(asset.signatures).map(([key, text]) => {
    const [publicKey, signature] = [KEY.read(key), SIGNATURE.read(text)]
    if (publicKey && signature && verifyCommitment(asset.commitment, { publicKey, signature }))
      return [publicKey, signature]
    throw new RegistryError(
      'bad_response',
      `A signature that the registry lists for ${id} ${version} is not valid`,
    )
  })
  if (entries.length === 0)
    throw new RegistryError('bad_response', `The registry lists no signature for ${id} ${version}`)
  return Object.fromEntries(entries)
}

/** Starts to download from the first URL that answers. If one fails for good, the next takes over. */
export async function downloadOffer(
  client: ClientOptions,
  offer: Offer,
  { signal, onProgress }: TransferOptions,
): Promise<Download> {
  const { id, version, asset } = offer
  verifiedSignatures(offer)
  const urls = asset.urls.filter((url) => /^https?:\/\//i.test(url) && URL.canParse(url))
  let transferred = 0
  let total: number | undefined
  let failure: FormatError | RegistryError | undefined

  function giveUpUrl(error: unknown): void {
    if (!(error instanceof FormatError || error instanceof RegistryError)) throw error
    failure ??= error
  }

  async function openNext(): Promise<Download> {
    for (let url = urls.shift(); url; url = urls.shift()) {
      const download = await open(client, new URL(url), signal).catch(giveUpUrl)
      if (transferred === 0) total = download?.size
      if (download && download.size === total) return download
      await download?.body.cancel()
    }
    if (failure) blameServer(failure)
    throw new RegistryError('bad_response', `The registry lists no HTTP URL for ${id} ${version}`)
  }

  async function* chunks(first: Download): AsyncGenerator<Uint8Array> {
    let check = await Check.of(offer)
    for (let download = first; ; download = await openNext()) {
      try {
        for await (const chunk of check.pass(download.body)) {
          transferred += chunk.length
          onProgress?.({ transferred, total })
          yield chunk
        }
        return
      } catch (error) {
        giveUpUrl(error)
        // Wrong bytes that have been passed on cannot be taken back.
        if (transferred === 0) check = await Check.of(offer)
        else if (error instanceof FormatError) blameServer(error)
      }
    }
  }

  const first = await openNext()
  return { size: first.size, body: streamOf(chunks(first)) }
}

/** Verifies one file, which may come from one URL after another. */
class Check {
  readonly #offer: Offer
  readonly #verifier: S9pkV2Verifier
  readonly #held: Uint8Array[] = []
  #size = 0

  static async of(offer: Offer): Promise<Check> {
    return new Check(offer, await createS9pkV2Verifier({ commitment: offer.asset.commitment }))
  }

  constructor(offer: Offer, verifier: S9pkV2Verifier) {
    this.#offer = offer
    this.#verifier = verifier
  }

  /** Gives those bytes of the whole file that it has not seen yet. */
  async *pass(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
    let position = 0
    for await (const chunk of chunksOf(body)) {
      const fresh = chunk.subarray(this.#size - position)
      position += chunk.length
      if (fresh.length === 0) continue
      this.#verifier.update(fresh)
      this.#held.push(fresh)
      this.#size += fresh.length
      if (this.#size >= HELD_BYTES) yield* this.#held.splice(0)
    }
    const [{ id, version }, { manifest }] = [this.#offer, this.#verifier.finish()]
    if (manifest.id !== id || !eq(manifest.version, version))
      throw new FormatError(`Asked for ${id} ${version}, but was sent ${manifest.id} ${manifest.version}`)
    yield* this.#held.splice(0)
  }
}

/** The token goes to the registry's own origin and to no other. */
async function open(client: ClientOptions, url: URL, signal: AbortSignal | undefined): Promise<Download> {
  const registry = new URL(client.baseUrl)
  const options =
    url.origin === registry.origin
      ? { ...client, baseUrl: new URL('/', registry) }
      : { baseUrl: url.origin, fetch: client.fetch }
  return createHttpClient(options, readFault).download(url.pathname + url.search, { signal })
}
