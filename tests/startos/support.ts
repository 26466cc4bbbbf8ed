import { createRequire } from 'node:module'
import { serve } from '@registry/node'
import { S9pk } from '@start9labs/start-sdk'
import { expect, onTestFinished } from 'vitest'

export const sdkPath = createRequire(import.meta.url).resolve('@start9labs/start-sdk')

/** The SDK bundles its request signer, but does not export it. */
export const { auth } = createRequire(sdkPath)('@start9labs/start-core')

/** The SDK compares the commitment's hash with all the memory behind its `Buffer`, so Node must not pool that. */
export async function openWithSdk(file: Uint8Array, commitment) {
  const { poolSize } = Buffer
  Buffer.poolSize = 0
  return S9pk.deserialize(new Blob([file]), commitment).finally(() => {
    Buffer.poolSize = poolSize
  })
}

/** Makes calls as devices and start-cli do, with the SDK's signer, and gives their results. */
export function sdkCaller(base: string, key, headers = {}) {
  return async (method: string, params = {}) => {
    const body = new TextEncoder().encode(JSON.stringify({ id: 0, method, params }))
    const signature = await auth.signRequest(key, new URL(base).hostname, body)
    const response = await fetch(new URL('/rpc/v0', base), {
      method: 'POST',
      body,
      headers: { ...headers, [auth.AUTH_SIG_HEADER]: signature },
    })
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/json'])
    const answer = await response.json()
    if (answer.error) throw Object.assign(new Error(answer.error.data.details), { code: answer.error.code })
    expect(Object.keys(answer)).toEqual(['jsonrpc', 'result', 'id'])
    return answer.result
  }
}

/** A publisher's file host on the loopback address. `put` gives the URL of a file. */
export async function startFileHost() {
  const files: Uint8Array[] = []
  const server = await serve(
    async ({ url }) => {
      const file = files[Number(new URL(url).pathname.slice(1))]
      return new Response(file, { headers: { 'Content-Length': String(file.length) } })
    },
    { port: 0 },
  )
  onTestFinished(() => server.close())
  return { put: (file: Uint8Array) => new URL(`/${files.push(file) - 1}`, server.url).href }
}

export const derOf = (pem: string) => Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64')

/** The 40 bytes that a signature of a commitment covers. */
export function bytesOfCommitment({ rootSighash, rootMaxsize }) {
  const size = Buffer.alloc(8)
  size.writeBigUInt64BE(BigInt(rootMaxsize))
  return Buffer.concat([Buffer.from(rootSighash, 'base64'), size])
}
