import { readFileSync } from 'node:fs'
import { toSource } from '@registry/bytes'
import { RegistryError } from '@registry/core'
import { describe, expect, test } from 'vitest'
import { serviceFiles, stranger, trust, uploadOf } from '../../../tests/support/bpkg.js'
import {
  dependentOn,
  directoryOf,
  distributionServer,
  permissionsOf,
} from '../../../tests/support/browserplus.js'
import { connect, TOKEN } from '../../../tests/support/connect.js'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedJson } from '../../../tests/support/mutate.js'
import { createBrowserPlusClient } from '../src/index.js'

const TIDES = { name: 'Tides', version: '1.0.0' }
const ids = (services) => services.map(({ name, version }) => `${name} ${version}`)

/** A client of a server that answers by a word in the path, and otherwise with 404. */
function clientOf(answers, options = {}) {
  const handler = async ({ url }) => {
    const answer = Object.entries(answers).find(([word]) => url.includes(word))?.[1]
    if (answer === undefined) return new Response(null, { status: 404 })
    return answer instanceof Uint8Array ? new Response(answer) : Response.json(answer)
  }
  return createBrowserPlusClient({ ...connect(handler), trust, ...options })
}

describe('with secondaries', () => {
  async function network() {
    const [primary, secondary] = [distributionServer(), distributionServer({ role: 'secondary' })]
    const requests = []
    const skipped = []
    const client = primary.clientWith({
      secondaries: ['http://down.test', 'http://mirror.test/'],
      onSkip: (server, error) => skipped.push([server, error.code]),
      fetch: (url, init) => {
        const request = new Request(url, init)
        const { host, pathname } = new URL(url)
        requests.push({ host, pathname, token: request.headers.get('authorization') })
        if (host === 'down.test') throw new Error('refused')
        return (host === 'mirror.test' ? secondary : primary).handler(request)
      },
    })
    await primary.add('Tides', '1.0.0', { manifest: dependentOn('Host', { version: '4' }) })
    await secondary.add('Tides', '1.0.0')
    await primary.add('Host', '4.9.0')
    for (const version of ['4.10.0', '5.0.0']) await secondary.add('Host', version)
    return { primary, client, requests, skipped }
  }

  test('the higher version wins, and of equals the earlier server', async () => {
    const { client, skipped } = await network()
    const plan = await client.plan([{ name: 'Tides' }])
    expect(plan).toMatchObject([
      { name: 'Host', version: '4.10.0', server: 'http://mirror.test' },
      { ...TIDES, server: 'http://registry.test' },
    ])
    expect(skipped).toEqual([['http://down.test', 'unreachable']])
    for (const service of plan) expect((await client.download(service)).file).toHaveLength(service.size)
  })

  test('they are asked only for services, and never get the token', async () => {
    const { client, requests } = await network()
    await client.download(await client.find({ name: 'Host' }))
    await client.latestUpdate().catch(() => {})
    expect(requests.some(({ host }) => host === 'mirror.test')).toBe(true)
    for (const { host, pathname, token } of requests) {
      if (host === 'registry.test') expect(token).toBe(`Bearer ${TOKEN}`)
      else expect({ token, pathname }).toEqual({ token: null, pathname: expect.stringContaining('/corelet') })
    }
    await expect(client.metadata({ ...TIDES, server: 'http://other.test' })).rejects.toThrow('not one of')
  })

  test("the primary's blacklist applies to all, and to what is installed", async () => {
    const { primary, client } = await network()
    await primary.permit({ blacklist: [['Host', '4.10']] })
    const installed = [{ name: 'Host', version: '4.10.0' }]
    expect(ids(await client.plan([TIDES], { installed }))).toEqual(['Host 4.9.0', 'Tides 1.0.0'])
    expect(ids(await client.listing())).toContain('Host 4.10.0')
    expect(ids(await client.available())).not.toContain('Host 4.10.0')
    await expect(client.download(installed[0])).rejects.toThrow('Host 4.10.0 is blacklisted')
  })
})

test('the platform blacklist stops a banned client, and a banned update', async () => {
  const server = distributionServer()
  const update = await directoryOf()
  await server.add('Tides', '1.0.0')
  await server.client.publishUpdate(toSource(update), '2.9.9', 'osx')
  await server.permit({ platformBlacklist: ['2.8'] })
  const old = server.clientWith({ platformVersion: '2.8.1' })
  for (const attempt of [() => old.plan([TIDES]), () => old.download(TIDES)])
    await expect(attempt()).rejects.toThrow('BrowserPlus 2.8.1 is blacklisted')
  expect(await old.downloadUpdate()).toMatchObject({ version: '2.9.9', file: update })
  await server.permit({ platformBlacklist: ['2.9.9'] })
  expect(ids(await old.available())).toEqual(['Tides 1.0.0'])
  await expect(old.downloadUpdate()).rejects.toThrow('BrowserPlus 2.9.9 is blacklisted')
})

test('permissions may not get older, or vanish', async () => {
  const at = (day) => permissionsOf({}, { signedAt: new Date(`2020-01-0${day}`) })
  const answers = { corelets: [], permissions: await at(2) }
  const client = clientOf(answers)
  const { signedAt } = await client.permissions()
  expect(await client.available()).toEqual([])
  answers.permissions = await at(1)
  for (const refusing of [client, clientOf(answers, { permissionsSignedAt: signedAt })])
    await expect(refusing.available()).rejects.toThrow('older than the last')
  answers.permissions = undefined
  await expect(client.available()).rejects.toMatchObject({ code: 'not_found' })
  expect(await clientOf(answers).available()).toEqual([])
})

describe.each([
  ['permissions', permissionsOf, (client) => client.permissions()],
  ['synopsis', permissionsOf, (client) => client.synopsis(TIDES)],
  ['package', (_, options) => directoryOf(serviceFiles(), options), (client) => client.download(TIDES)],
  ['update', directoryOf, (client) => client.downloadUpdate()],
])('the %s bundle', (word, make, fetch) => {
  test.each([
    ['from a stranger', { signer: stranger }, {}, 'bad_response', 'not trusted'],
    ['after the certificate expired', {}, { now: () => new Date('2070-01-01') }, 'bad_response', 'expired'],
    ['past the limit', {}, { maxBundleBytes: 100 }, 'bad_response', 'limit of 100'],
    ['when nobody is trusted', {}, { trust: undefined }, 'forbidden', '--trust'],
  ])('is refused %s', async (_, signing, options, code, message) => {
    const answers = { version: { version: '1.0.0', size: 1 }, [word]: await make(undefined, signing) }
    await expect(fetch(clientOf(answers, options))).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
    })
  })
})

test("a prompt is in the user's language, as far as there is one", async () => {
  const server = distributionServer()
  const strings = { en: { title: 'Tides', summary: 'en' }, 'zh-Hant': { title: '潮汐', summary: 'zh' } }
  await server.add('Tides', '1.0.0', { manifest: { strings, permissions: ['Bell', 'Net', 'constructor'] } })
  await server.permit({
    servicePermissionLocalizations: { Bell: { zh: '鈴', en: 'Ring' }, Net: { en: 'Connect' } },
  })
  expect(await server.client.prompt(TIDES, 'zh_Hant_TW')).toEqual({
    title: '潮汐',
    summary: 'zh',
    permissions: ['鈴', 'Connect', 'constructor'],
  })
})

test.each([
  ['a sign-in page', () => new Response('<html>Sign in</html>'), false],
  ["a proxy's JSON", () => Response.json({ login: true }), false],
  ['a bare 200', () => new Response(null), true],
])('%s as the answer to an upload', async (_, answer, counts) => {
  const client = createBrowserPlusClient(connect(answer))
  const file = await uploadOf()
  const outcomes = await Promise.allSettled([
    client.publish(file, { platform: 'osx' }),
    client.publishPermissions(file),
    client.publishUpdate(file, '2.9.9', 'osx'),
    client.withdrawUpdate('osx'),
  ])
  // Only the first has a route that the original server had.
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
    counts ? undefined : 'bad_response',
    ...Array(3).fill('bad_response'),
  ])
})

test('a native service is not published without its platform', async () => {
  await expect(distributionServer().client.publish(toSource(await uploadOf()))).rejects.toThrow(
    'give its platform',
  )
})

describe('a listing', () => {
  const entry = { name: 'Tides', versionString: '1.0.0', size: 1 }

  test('loses only its malformed elements', async () => {
    const corelets = [
      null,
      { name: 'A' },
      { ...entry, name: 'B', CoreletType: 'dependent' },
      { ...entry, more: 1 },
    ]
    expect(ids(await clientOf({ corelets }).listing())).toEqual(['Tides 1.0.0'])
  })

  test('fails if every server does', async () => {
    await expect(clientOf({ corelets: {} }).listing()).rejects.toMatchObject({ code: 'bad_response' })
  })

  test('gives a plan or a RegistryError, however it is mutated', () => {
    const dependent = {
      ...entry,
      CoreletType: 'dependent',
      CoreletRequires: { Name: 'Host', Version: '1', Minversion: '' },
    }
    return assertTypedFailures(
      mutatedJson([dependent, { ...entry, name: 'Host' }]),
      (corelets) => clientOf({ corelets }).plan([TIDES]),
      [RegistryError],
    )
  })

  test.skipIf(!hasCorpus)('of the real server gives a plan', async () => {
    const client = clientOf({ corelets: readFileSync(corpusPath('browserplus/responses/corelets-osx.json')) })
    expect(await client.available()).toHaveLength(49)
    expect(
      ids(await client.plan([{ name: 'PStore', version: '1.0' }, { name: 'PublishSubscribe' }])),
    ).toEqual([expect.stringMatching(/^RubyInterpreter 4\./), 'PStore 1.0.10', 'PublishSubscribe 1.0.0'])
  })
})
