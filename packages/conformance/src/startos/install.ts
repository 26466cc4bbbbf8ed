import { fromBase64, toHex } from '@registry/bytes'
import { eq } from '@registry/exver'
import { createS9pkV2Verifier, verifyCommitment } from '@registry/s9pk'
import type { Answer } from '../answer.js'
import { each, given, need, SAMPLE_SIZE } from '../cases.js'
import { type Check, client, must } from '../check.js'
import type { Server } from '../server.js'
import { type Asset, eachPackage } from './rpc.js'

/** A larger package is judged by this much of it. */
const HEAD_BYTES = 2 << 20
const RESUMED_AT = 100

/** One file of a listing, and the answer that listed it. */
interface Offer {
  readonly id: string
  readonly version: string
  readonly asset: Asset
  readonly listing: Answer
}

function eachOffer(server: Server, judge: (offer: Offer) => unknown): Promise<void> {
  return eachPackage(server, ({ id, answer: listing, best }) => {
    const offers = Object.entries(best).flatMap(([version, { s9pks }]) =>
      s9pks.map(([, asset]) => ({ id, version, asset, listing })),
    )
    return each(offers.slice(0, SAMPLE_SIZE), 'a version with a file', judge)
  })
}

function urlOf({ asset, listing }: Offer): string {
  const [url = ''] = asset.urls
  listing.expect(/^https?:\/\//.test(url) && URL.canParse(url), 'an HTTP URL for each file', asset.urls)
  return url
}

async function download(server: Server, offer: Offer): Promise<Answer> {
  return (await server.get(urlOf(offer), {}, { maxBytes: HEAD_BYTES })).ok()
}

/** In a key or a signature, the bytes come last. */
function hexOf(pem: string, length: number): string {
  try {
    return toHex(fromBase64(pem.replace(/-----[A-Z ]+-----|\s/g, '')).subarray(-length))
  } catch {
    return ''
  }
}

export const installChecks: Check[] = [
  must(
    'install.signatures',
    'Each file has a signature of its commitment, and none that is wrong',
    (server) =>
      eachOffer(server, ({ asset: { commitment, signatures }, listing }) => {
        listing.expect(Object.keys(signatures).length > 0, 'a signature', 'none')
        for (const [key, signature] of Object.entries(signatures)) {
          const signed = { publicKey: hexOf(key, 32), signature: hexOf(signature, 64) }
          listing.expect(verifyCommitment(commitment, signed), 'a valid signature', signature)
        }
      }),
  ),

  must('install.file', 'The first URL serves the package of that commitment, id and version', (server) =>
    eachOffer(server, async (offer) => {
      const answer = await download(server, offer)
      const found = await answer.read('the package that was listed', async ({ head, isWhole }) => {
        const verifier = await createS9pkV2Verifier({ commitment: offer.asset.commitment })
        verifier.update(head)
        return (isWhole ? verifier.finish() : verifier).manifest
      })
      const { id, version } = need(found, 'a package whose manifest is near its start')
      const isListed = id === offer.id && eq(version, offer.version)
      answer.expect(isListed, `${offer.id} ${offer.version}`, `${id} ${version}`)
    }),
  ),

  must('install.head', 'A HEAD of it succeeds, as a device needs to show the licence', (server) =>
    eachOffer(server, async (offer) => (await server.head(urlOf(offer))).ok()),
  ),

  client('install.length', 'It has a Content-Length, without which a device cannot resume', (server) =>
    eachOffer(server, async (offer) => (await given(download(server, offer))).expectLength()),
  ),

  client('install.range', 'A download can be resumed with Range', (server) =>
    eachOffer(server, async (offer) => {
      const whole = await given(download(server, offer))
      const sending = { headers: { Range: `bytes=${RESUMED_AT}-` }, maxBytes: HEAD_BYTES }
      const answer = (await server.get(urlOf(offer), {}, sending)).expectStatus(206)
      const sample = (bytes: Uint8Array, start: number): string => toHex(bytes.subarray(start, start + 32))
      answer.expectEqual(sample(answer.head, 0), sample(whole.head, RESUMED_AT), 'the first bytes')
    }),
  ),
]
