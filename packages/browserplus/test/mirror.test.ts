import { createMemoryStore } from '@registry/core'
import { mirror } from '@registry/core/admin'
import { expect, test } from 'vitest'
import { stranger, trust, uploadOf } from '../../../tests/support/bpkg.js'
import { dependentOn, distributionServer } from '../../../tests/support/browserplus.js'
import { bytesOf, connect } from '../../../tests/support/connect.js'
import { browserplusProtocol } from '../src/index.js'

const served = async (server, path) => bytesOf((await server.call(`/api/v3${path}`)).body)
const signedOn = (day) => ({ signedAt: new Date(`2020-01-0${day}`) })

/** An upstream that knows no query, and a mirror of it. `run` gives what happened, and the bundles fetched. */
async function pair({ role = 'primary', alter = (_path, response) => response } = {}) {
  const upstream = distributionServer({ trust: [...trust, stranger.certificate] })
  await upstream.add('Host', '4.0.0', { platform: 'win32', manifest: { type: 'provider' } })
  await upstream.add('Tides', '1.0.0', { platform: 'ind', manifest: dependentOn('Host') })
  await upstream.permit({}, signedOn(1))
  const copy = distributionServer()

  async function run(options = {}) {
    const fetched = []
    const from = connect(async ({ url, method }) => {
      const { origin, pathname } = new URL(url)
      if (method === 'GET' && pathname.includes('/corelet/')) fetched.push(pathname)
      return alter(pathname, await upstream.handler(new Request(origin + pathname, { method })))
    })
    const events = await mirror(copy.store, browserplusProtocol({ trust, role }), { from, ...options })
    return { events: events.map(({ type, name, reason }) => [type, name, reason].join(' ').trim()), fetched }
  }
  return { upstream, copy, run }
}

test('copies every served file byte for byte, once, with the providers and the permissions', async () => {
  const { upstream, copy, run } = await pair()
  const choice = { packages: ['Tides'], withDependencies: true }
  expect((await run(choice)).events).toEqual(['copied Host', 'copied Tides'])
  const files = ['Host/4.0.0/win32', 'Tides/1.0.0/ind'].flatMap((build) =>
    ['metadata', 'synopsis', 'package'].map((part) => `/corelet/${part}/${build}`),
  )
  for (const path of ['/corelets', '/permissions', ...files])
    expect(await served(copy, path)).toEqual(await served(upstream, path))
  expect(await run(choice)).toEqual({ events: [], fetched: [] })
})

test("follows upstream's permissions until some are published here", async () => {
  const { upstream, copy, run } = await pair()
  await run()
  await upstream.permit({ platformBlacklist: ['2.0.0'] }, signedOn(2))
  await run()
  expect((await copy.client.permissions()).platformBlacklist).toEqual(['2.0.0'])
  await copy.permit({ platformBlacklist: ['2.1.0'] }, signedOn(3))
  await upstream.permit({}, signedOn(4))
  expect((await run()).events).toEqual([])
  expect((await copy.client.permissions()).platformBlacklist).toEqual(['2.1.0'])
})

test('as a secondary, leaves the permissions out', async () => {
  const { copy, run } = await pair({ role: 'secondary' })
  expect((await run()).events).toHaveLength(2)
  await expect(copy.client.permissions()).rejects.toMatchObject({ code: 'not_found' })
})

test('takes nothing from a signer that only upstream trusts', async () => {
  const { upstream, copy, run } = await pair()
  await upstream.add('Other', '1.0.0', { signer: stranger })
  await upstream.permit({}, { signer: stranger })
  expect((await run({ packages: ['Other', 'Tides'] })).events).toEqual([
    expect.stringMatching(/^failed Other .* is not trusted/),
    'copied Tides',
    expect.stringMatching(/^failed browserplus .* is not trusted/),
  ])
  expect((await copy.client.listing({ allPlatforms: true })).map(({ name }) => name)).toEqual(['Tides'])
})

test('stores no package that was altered on the way, and goes on with the rest', async () => {
  async function alter(path, response) {
    if (!path.includes('/package/Host')) return response
    return new Response((await bytesOf(response.body)).fill(0, 100, 104))
  }
  const { run } = await pair({ alter })
  expect((await run()).events).toEqual([expect.stringMatching(/^failed Host corelet.bpkg: /), 'copied Tides'])
})

test('the intake checks a file as an upload is checked', async () => {
  const intakeOf = (options) => browserplusProtocol(options).openIntake(createMemoryStore())
  const [intake, file] = [intakeOf({ trust }), await uploadOf()]
  await expect(intakeOf({}).take(file, { variant: 'osx' })).rejects.toThrow('trusts no signer')
  await expect(intake.take(file)).rejects.toThrow('give its platform')
  await expect(intake.take(await uploadOf({ signer: stranger }), { variant: 'osx' })).rejects.toThrow(
    'not trusted',
  )
  expect(await intake.take(file, { variant: 'osx' })).toMatchObject({ name: 'Tides', created: true })
})
