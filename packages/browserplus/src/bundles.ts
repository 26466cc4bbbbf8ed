import { type Certificate, checkCertificates, type OpenOptions } from '@registry/bpkg'
import { checkArgument, chunksOf, concatBytes, FormatError, LimitError } from '@registry/bytes'
import { type HttpClient, RegistryError, type TransferOptions } from '@registry/core'

/** How a client verifies bundles. */
export interface VerifyOptions {
  /** The certificates that may sign. Without them, whatever needs a bundle is refused. */
  trust?: readonly Certificate[] | undefined
  /** The clock against which the certificates' dates are checked. Default: the system's. */
  now?: (() => Date) | undefined
  /** The most that a bundle may be, packed or unpacked. It is held in memory. Default: 512 MiB. */
  maxBundleBytes?: number | undefined
}

/** Downloads a bundle whole, since nothing in it counts before it is verified, and has `open` do that. */
export async function fetchBundle<T>(
  http: HttpClient,
  path: string,
  { trust = [], now, maxBundleBytes = 512 * 2 ** 20, signal, onProgress }: VerifyOptions & TransferOptions,
  open: (file: Uint8Array, options: OpenOptions) => Promise<T>,
): Promise<T> {
  const { body } = await http.download(path, { signal, onProgress })
  if (trust.length === 0) {
    await body.cancel()
    throw new RegistryError(
      'forbidden',
      `No signer is trusted, so ${path} cannot be verified. Give --trust CERT (the trust option of the client)`,
    )
  }
  try {
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of chunksOf(body)) {
      size += chunk.length
      if (size > maxBundleBytes)
        throw new LimitError(`The file is larger than the limit of ${maxBundleBytes} bytes`)
      chunks.push(chunk)
    }
    return await open(concatBytes(chunks), { trust, now: now?.(), limits: { unpackedBytes: maxBundleBytes } })
  } catch (cause) {
    if (!(cause instanceof FormatError)) throw cause
    throw new RegistryError('bad_response', `${path}: ${cause.message}`, { cause })
  }
}

/** Refuses a `trust` or a `now` that plain JavaScript got wrong, such as the text of a certificate's file. */
export function checkVerifyOptions(options: VerifyOptions): void {
  checkArgument('options', options, 'object')
  if (options.trust !== undefined) checkCertificates('options.trust', options.trust)
  checkArgument('options.now', options.now, 'function?')
  checkArgument('options.maxBundleBytes', options.maxBundleBytes, 'number?')
}
