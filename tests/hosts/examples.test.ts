import { join } from 'node:path'
import { createStart9Client } from '@registry/start9'
import { expect, it } from 'vitest'
import { AUTH, bytesOf, TOKEN } from '../support/connect.js'
import { listening, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { s9pkOf } from '../support/start9.js'

function startExample(name: string, variables = {}) {
  const env = { PORT: '0', REGISTRY_DATA: scratch(), ...variables }
  return listening(start(process.execPath, ['--import', 'tsx', join('examples', name, 'main.ts')], { env }))
}

it.each(['hono', 'express'])('serves a marketplace under a sub-path of %s', async (name) => {
  const { url } = await startExample(name)
  const client = createStart9Client({ baseUrl: `${url}/market`, token: TOKEN })
  const bytes = await s9pkOf()
  await client.publish(new Blob([bytes]))
  expect(await bytesOf((await client.download('tides')).body)).toEqual(bytes)
  const head = await fetch(`${url}/market//package/v0/tides.s9pk`, { method: 'HEAD' })
  expect([head.status, head.headers.get('content-length')]).toEqual([200, String(bytes.length)])
  expect(await (await fetch(url)).text()).toBe('My site')
})

it("serves a protocol of one's own, with ranges, yanking, catalogue pages and a mirror", async () => {
  const { url } = await startExample('own-protocol')
  const put = async (path, body?) =>
    (await fetch(`${url}/firmware/${path}`, { method: 'PUT', body, headers: AUTH })).status
  const text = async (path, headers?) => (await fetch(url + path, { headers })).text()
  expect([await put('buoy/10.bin?notes=Floats', 'ten'), await put('buoy/9.bin', 'nine')]).toEqual([201, 201])
  expect([
    await put('buoy/9.bin', 'nine'),
    await put('buoy/9.bin', 'other'),
    await put('buoy/x.bin', ''),
  ]).toEqual([200, 409, 400])
  expect(await text('/firmware/buoy')).toBe('["9","10"]')
  expect(await text('/firmware/buoy/9.bin', { Range: 'bytes=1-2' })).toBe('in')
  await put('-/yank/buoy/9')
  expect(await text('/firmware/buoy')).toBe('["10"]')
  expect(await text('/')).toContain('Floats')

  const mirror = await startExample('own-protocol', { UPSTREAM: `${url}/firmware` })
  const copies = ['buoy', 'buoy/10.bin'].map(async (path) =>
    (await fetch(`${mirror.url}/firmware/${path}`)).text(),
  )
  expect(await Promise.all(copies)).toEqual(['["10"]', 'ten'])
})
