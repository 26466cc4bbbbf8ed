import { describe, expect, it } from 'vitest'
import { bytesOf, connect } from '../../../tests/support/connect.js'
import { s9pkOf } from '../../../tests/support/start9.js'
import { createStart9Client } from '../src/index.js'
import { marketplace, required } from './marketplace.js'

const bytes = await s9pkOf()

it.each(['spec', 'v0', 'v1'])('reads every route in the %s dialect', async (dialect) => {
  const { handler } = await marketplace([
    {},
    { version: '2.0.0', dependencies: { gone: required() } },
    { version: '3.0.0', 'hardware-requirements': { arch: ['x86_64'] } },
  ])
  const client = createStart9Client({ ...connect(handler), dialect, device: { arch: 'aarch64' } })
  const lowest = { priority: 'min' }
  expect(await client.info()).toEqual({ name: 'Marketplace', categories: [] })
  expect(await client.index({ ids: ['tides'] })).toMatchObject([
    {
      icon: `data:image/png;base64,${btoa('Icon of tides 2.0.0')}`,
      versions: ['1.0.0', '2.0.0'],
      'dependency-metadata': { gone: { icon: expect.stringMatching(/^data:image\/png;base64,/) } },
    },
  ])
  expect(await client.latest(['tides', 'gone'])).toEqual({ tides: '2.0.0', gone: null })
  expect(await client.releaseNotes('tides')).toEqual({ '1.0.0': 'Notes', '2.0.0': 'Notes' })
  expect(await client.version('tides', { range: '>=1 <2' })).toBe('1.0.0')
  expect((await client.manifest('tides', lowest)).version).toBe('1.0.0')
  expect(await (await client.icon('tides', lowest)).text()).toBe('Icon of tides 1.0.0')
  expect(await client.license('tides')).toBe('Licence of tides 2.0.0')
  expect(await bytesOf((await client.download('tides', lowest)).body)).toEqual(bytes)
})

it('says whether a package is new, and leaves a yanked one yanked', async () => {
  const { client } = await marketplace()
  expect(await client.publish(new Blob([bytes]))).toEqual({ id: 'tides', version: '1.0.0', created: true })
  await client.yank('tides', '1.0')
  expect((await client.publish(new Blob([bytes]))).created).toBe(false)
  await expect(client.version('tides')).rejects.toMatchObject({ code: 'not_found' })
})

describe('against another server', () => {
  const clientOf = (respond) => createStart9Client(connect(async () => respond()))

  it('takes a 400 with NOT_FOUND as not found', async () => {
    const client = clientOf(() => Response.json({ code: 'NOT_FOUND', message: 'None' }, { status: 400 }))
    await expect(client.icon('tides')).rejects.toMatchObject({ code: 'not_found', message: 'None' })
  })

  it.each([
    ['altered', 'tides', '*', () => new Response(bytes.with(-1, 1)), 'signature'],
    ['another package', 'log', '*', () => new Response(bytes), 'Asked for log *, but was sent tides 1.0.0'],
    ['another version', 'tides', '>1', () => new Response(bytes), 'but was sent tides 1.0.0'],
    [
      'not the announced one',
      'tides',
      '*',
      () => new Response(bytes, { headers: { 'X-S9PK-HASH': 'A' } }),
      'X-S9PK-HASH',
    ],
  ])('fails a download that is %s', async (_, id, range, respond, message) => {
    const { body } = await clientOf(respond).download(id, { range })
    await expect(bytesOf(body)).rejects.toMatchObject({
      code: 'bad_response',
      message: expect.stringContaining(message),
    })
  })
})
