import type { Certificate, OpenOptions } from '@registry/bpkg'
import type { Content } from '@registry/bytes'
import { RegistryError, type StagedBlob, type Writer, withinLimit, withStaging } from '@registry/core'
import type { BrowserPlusRepository } from './repository.js'

/** Whose bundles a server takes. */
export interface Trust {
  readonly certificates: readonly Certificate[]
  now(): Date
}

/** Where a bundle goes, on whose behalf, and who may have signed it. */
export interface Destination {
  readonly repository: BrowserPlusRepository
  readonly writer: Writer
  readonly trust: Trust
}

export type Incoming = Content | AsyncIterable<Uint8Array>

/** Stages a file of at most `maxBytes`. Default: the writer's limit on an upload that must be unpacked. */
type StageWithin = (file: Incoming, maxBytes?: number) => Promise<StagedBlob>

/** Gives `work` what it needs to stage bundles and to verify them. */
export async function withTrust<T>(
  { repository, writer: { limits }, trust }: Destination,
  work: (stage: StageWithin, options: OpenOptions) => Promise<T>,
): Promise<T> {
  if (trust.certificates.length === 0) {
    throw new RegistryError(
      'forbidden',
      'This server trusts no signer, so it takes no bundle. Start it with --trust CERT (the trust option of ' +
        'the handler); "registry keygen bpkg" makes a key and its certificate',
    )
  }
  const uploadBytes = Math.min(limits.uploadBytes, limits.unpackedBytes)
  return withStaging(repository.store, (stage) =>
    work((file, maxBytes = uploadBytes) => stage(withinLimit(file, maxBytes)), {
      trust: trust.certificates,
      now: trust.now(),
      limits,
    }),
  )
}
