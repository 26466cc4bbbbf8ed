import { readFileSync } from 'node:fs'
import { encodeText, fromHex } from '@registry/bytes'
import { generateKey } from '@registry/s9pk'
import { createStartOsClient } from '@registry/startos'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { checkSignature, readSignature, signRequest } from '../src/request-signature.js'
import { errorAnswer } from '../src/rpc-error.js'
import { registryOf } from './support.js'

const read = (path) => readFileSync(corpusPath('startos', path))

describe.skipIf(!hasCorpus)('the corpus', () => {
  afterEach(() => vi.useRealTimers())

  test.each(['v1', 'v2', 'beta'])('has requests of the scheme %s, which get their verdicts', (scheme) => {
    const cases = JSON.parse(read('signed-requests.json')).filter((entry) => entry.scheme === scheme)
    expect(new Set(cases.map(({ valid }) => valid))).toEqual(new Set([true, false]))
    for (const { name, headerName, header, body, context, now, code } of cases) {
      vi.setSystemTime(now * 1000)
      let refusal: number | undefined
      try {
        checkSignature(readSignature(new Headers({ [headerName]: header })), encodeText(body), [context])
      } catch (error) {
        refusal = error.kind ? errorAnswer(error).error.code : error
      }
      expect(refusal, name).toBe(code)
    }
  })

  test('has headers that our signer makes byte for byte', () => {
    const cases = JSON.parse(read('signed-requests.json')).filter(
      ({ scheme, valid }) => valid && scheme === 'v1',
    )
    expect(cases.length).toBeGreaterThan(0)
    for (const { header, body, context, secretKey, timestamp, nonce } of cases) {
      const stamp = { timestamp: Number(timestamp), nonce: BigInt(nonce) }
      expect(signRequest(encodeText(body), generateKey(fromHex(secretKey)), context, stamp)).toBe(header)
    }
  })

  test('has two variants, which we list as its answer does and our client reads there', async () => {
    const { client, get } = registryOf()
    for (const arch of ['x86_64', 'aarch64']) await client.publish(read(`s9pk/sample_${arch}.s9pk`))
    const answer = JSON.parse(read('answers/package-get.constructed.json'))
    const [[version, { s9pks, sourceVersion: _, ...expected }]] = Object.entries(answer.result.best)
    const ours = (await get({ id: 'sample' })).best[version]
    expect(ours).toMatchObject(expected)
    for (const [hardware, { commitment, signatures }] of s9pks) {
      const [needs, asset] = ours.s9pks.find(([{ arch }]) => arch[0] === hardware.arch[0])
      expect([needs, asset.commitment]).toEqual([hardware, commitment])
      expect(Object.entries(signatures)).toEqual(expect.arrayContaining(Object.entries(asset.signatures)))
    }

    const fetch = async (url) =>
      url.endsWith('/rpc/v0') ? Response.json(answer) : new Response(read(`s9pk/${url.split('/').at(-1)}`))
    const reader = createStartOsClient({
      baseUrl: 'https://registry.test',
      fetch,
      device: { arch: 'aarch64' },
    })
    const { body } = await reader.download('sample')
    expect(Buffer.from(await new Response(body).arrayBuffer())).toEqual(read('s9pk/sample_aarch64.s9pk'))
  })
})
