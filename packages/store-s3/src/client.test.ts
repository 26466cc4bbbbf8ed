import { setTimeout as realSleep } from 'node:timers/promises'
import { chunksOf, streamOf } from '@registry/bytes'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createClient } from './client.js'

const [MIB, SECOND] = [2 ** 20, 1000]
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const never = () => new Promise(() => {})
const answer = async () => new Response('<ETag></ETag>')
const part = { method: 'PUT', key: 'part', body: new Uint8Array(8 * MIB) }

/** Makes a call to a stand-in with a timeout of ten seconds, and says how it went on the fake clock. */
async function timed(call, onCall, onProbe = never) {
  const signer = { sign: async ({ key }) => ({ url: key }) }
  const fetch = vi.fn((url, init) => (url === 'probe' ? onProbe() : onCall(init)))
  const transport = { fetch, timeoutMs: 10 * SECOND, probe: { method: 'GET', key: 'probe' } }
  const client = createClient(signer, { get: async () => ({}) }, transport)
  const began = Date.now()
  let outcome: string | undefined
  client.call(call).then(
    () => (outcome = 'done'),
    (error) => (outcome = `${error.code}: ${error.cause.message.replace(/ for .*/, '')}`),
  )
  while (!outcome) await Promise.all([vi.advanceTimersByTimeAsync(SECOND), realSleep(0)])
  const attempts = fetch.mock.calls.filter(([url]) => url !== 'probe').length
  return { outcome, attempts, seconds: (Date.now() - began) / SECOND }
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] }))
afterEach(() => void vi.useRealTimers())

describe('a request may take any time', () => {
  it('while its body is being taken', async () => {
    async function slowLink({ body }) {
      for await (const _slice of chunksOf(body.stream())) await sleep(4 * SECOND)
      return answer()
    }
    expect(await timed({ ...part, body: new Uint8Array(4 * MIB) }, slowLink)).toMatchObject({
      outcome: 'done',
      attempts: 1,
    })
  })

  it('while its answer sends spaces', async () => {
    async function* spaces() {
      for (let n = 0; n < 60; n++) yield sleep(SECOND).then(() => Buffer.from(' '))
      yield Buffer.from('<ETag></ETag>')
    }
    const completion = { method: 'POST', key: 'upload', expect: 'ETag' }
    expect(await timed(completion, async () => new Response(streamOf(spaces())))).toMatchObject({
      outcome: 'done',
      attempts: 1,
    })
  })

  it.each([
    ['a body drains from buffers', part],
    ['the object store copies', { method: 'PUT', key: 'copy', effort: 8 * MIB }],
  ])('while %s unseen, and other requests are answered', async (_, call) => {
    const late = () => sleep(60 * SECOND).then(answer)
    expect(await timed(call, late, answer)).toMatchObject({ outcome: 'done', attempts: 1 })
  })
})

describe('a request is given up, after a second attempt,', () => {
  it.each([
    ['that gets no answer', { method: 'GET', key: 'blob' }, never, answer, 23],
    [
      'whose answer stops',
      { method: 'GET', key: 'blob' },
      async () => new Response(new ReadableStream()),
      answer,
      23,
    ],
    ['with a large body, when nothing else is answered either', part, never, never, 43],
    [
      'with a body, once the slowest link would have carried it',
      { ...part, body: new Uint8Array(MIB) },
      never,
      answer,
      83,
    ],
  ])('%s', async (_, call, onCall, onProbe, mostSeconds) => {
    const { seconds, ...result } = await timed(call, onCall, onProbe)
    expect(result).toEqual({ outcome: 'unavailable: the object store was silent', attempts: 2 })
    expect(seconds).toBeLessThanOrEqual(mostSeconds)
  })
})
