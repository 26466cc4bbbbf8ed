// The object store and every provider here are stand-ins: no request leaves the process.
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { openS3Blobs } from '../src/index.js'
import { refusal } from './support.js'

const [URL, MINUTE] = ['s3://files?endpoint=http://127.0.0.1', 60_000]

/** Keys numbered from 1 that last an hour, and an object store that notes which it is shown. */
function role() {
  const [seen, revoked] = [[], new Set()]
  const credentials = vi.fn(async () => {
    const n = credentials.mock.calls.length
    const expiration = new Date(Date.now() + 60 * MINUTE)
    return { accessKeyId: `id${n}`, secretAccessKey: 's3cret', sessionToken: `${n}`, expiration }
  })
  async function fetch(_url, { headers }) {
    const token = headers.get('x-amz-security-token')
    seen.push(token)
    return revoked.has(token) ? refusal(400, 'ExpiredToken') : new Response('</ListBucketResult>')
  }
  return { credentials, fetch, seen, revoked }
}

const after = (minutes) => vi.setSystemTime(Date.now() + minutes * MINUTE)
afterEach(() => void vi.useRealTimers())

describe('a provider of credentials', () => {
  it('is asked once, and again shortly before they expire', async () => {
    const { seen, ...options } = role()
    const blobs = await openS3Blobs(URL, options)
    for (const minutes of [54, 2, 1]) {
      after(minutes)
      await blobs.readMark()
    }
    expect(seen).toEqual(['1', '1', '2', '2'])
  })

  it('is asked once for all requests that find them expired or refused', async () => {
    const { credentials, fetch, seen, revoked } = role()
    const blobs = await openS3Blobs(URL, { credentials, fetch })
    const readMany = () => Promise.all(Array.from({ length: 5 }, () => blobs.readMark()))
    after(61)
    await readMany()
    revoked.add('2')
    await readMany()
    expect(credentials.mock.calls.map(([{ forceRefresh }]) => forceRefresh)).toEqual([false, false, true])
    expect(seen.filter((token) => token === '3')).toHaveLength(5)
  })

  it('may fail while the old ones last, is named as the cause after that, and may recover', async () => {
    const { credentials, fetch, seen } = role()
    const blobs = await openS3Blobs(URL, { credentials, fetch })
    const failure = new Error('the role cannot be assumed')
    credentials.mockRejectedValueOnce(failure).mockRejectedValueOnce(failure)
    after(56)
    await blobs.readMark()
    after(5)
    await expect(blobs.readMark()).rejects.toMatchObject({ code: 'unavailable', cause: failure })
    await blobs.readMark()
    expect(seen).toEqual(['1', '1', '4'])
  })

  it('also signs URLs', async () => {
    const blobs = await openS3Blobs(`${URL}&downloads=redirect`, role())
    after(56)
    expect(await blobs.signUrl('a'.repeat(64), {})).toMatch(/X-Amz-Security-Token=2&.*Credential=id2/)
  })

  it.each([
    [() => ({ accessKeyId: 'id' }), 'must give an accessKeyId and a secretAccessKey'],
    [() => ({ accessKeyId: 'id', secretAccessKey: 'key', expiration: 'soon' }), 'expiration as a Date'],
    [() => ({ accessKeyId: 'id', secretAccessKey: 'key', sessionToken: 'a\nb' }), 'one line of ASCII'],
    [() => new Promise(() => {}), 'the credentials provider was silent'],
    [{ accessKeyId: 'id', secretAccessKey: 'key' }, 'credentials must be a function'],
  ])('is refused with its fault: %#', async (credentials, message) => {
    await expect(openS3Blobs(URL, { ...role(), credentials, timeoutMs: 50 })).rejects.toThrow(message)
  })
})

describe('credentials from the environment', () => {
  it('lose the line end of a file, and are named as the cause once they have expired', async () => {
    const { fetch, revoked, seen } = role()
    const env = { AWS_ACCESS_KEY_ID: 'id\r\n', AWS_SECRET_ACCESS_KEY: 'key\n', AWS_SESSION_TOKEN: '1\n' }
    const blobs = await openS3Blobs(URL, { env, fetch })
    revoked.add('1')
    const cause = { message: 'the object store answered 400 ExpiredToken' }
    await expect(blobs.open('a'.repeat(64))).rejects.toMatchObject({ code: 'unavailable', cause })
    expect(seen).toEqual(['1', '1'])
  })
})

describe("Amazon's provider chain", () => {
  function replaceChain(load) {
    vi.doMock('@aws-sdk/credential-provider-node', load)
    onTestFinished(() => vi.doUnmock('@aws-sdk/credential-provider-node'))
  }

  it('is used only when the URL asks for it', async () => {
    const { credentials, fetch, seen } = role()
    replaceChain(() => ({ defaultProvider: () => credentials }))
    await expect(openS3Blobs(URL, { env: {}, fetch })).rejects.toThrow('or add credentials=aws')
    await openS3Blobs(`${URL}&credentials=aws`, { env: {}, fetch })
    expect(seen).toEqual(['1'])
  })

  it('is named if it is not installed', async () => {
    replaceChain(() => Promise.reject(new Error('Cannot find package')))
    await expect(openS3Blobs(`${URL}&credentials=aws`, { fetch: role().fetch })).rejects.toThrow(
      'needs the package @aws-sdk/credential-provider-node',
    )
  })
})
