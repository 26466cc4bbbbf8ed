import { encodeText } from '@registry/bytes'
import { formatKey } from '@registry/s9pk'
import { formatPublicKey, parsePublicKeys } from '@registry/startos'
import { describe, expect, test } from 'vitest'
import { AUTH, snapshotOf } from '../../../tests/support/connect.js'
import { s9pkOf } from '../../../tests/support/startos.js'
import { signRequest } from '../src/request-signature.js'
import { adminKey, keyOf, pemOf, registryOf } from './support.js'

const [ada, bob] = [keyOf(2), keyOf(3)]
const BODY = '{"id":0,"method":"admin.list","params":{}}'

function signed({
  body = BODY,
  key = adminKey,
  host = 'registry.test',
  age = 0,
  nonce = 2n ** 64n - 1n,
} = {}) {
  const timestamp = Math.floor(Date.now() / 1000) - age
  return { 'X-Start-Auth-Sig': signRequest(encodeText(body), key, host, { timestamp, nonce }) }
}

const errorOf = async (response) => (await (await response).json()).error

describe('a request signature', () => {
  test.each([
    [{ host: 'other.test' }, 34, '--public-url'],
    [{ age: 40 }, 31, 'behind'],
    [{ age: -40 }, 31, 'ahead'],
    [{ body: BODY.replace('0', '1') }, 31, 'body'],
    [{ key: ada }, 34, 'no signer'],
  ])('is refused for fault %#, and leaves no trace', async (fault, code, reason) => {
    const { post, store } = registryOf()
    const error = await errorOf(post(BODY, { ...signed(fault), Host: 'other.test' }))
    expect([error.code, error.data.details]).toEqual([code, expect.stringContaining(reason)])
    expect((await snapshotOf(store)).records).toEqual([])
  })

  test('counts once, among all the servers of a store', async () => {
    const first = registryOf()
    const second = registryOf({ store: { ...first.store } })
    const headers = signed()
    const errors = await Promise.all([first, second, first].map(({ post }) => errorOf(post(BODY, headers))))
    expect(errors.map((error) => error?.code).sort()).toEqual([31, 31, undefined])
  })

  test('covers a whole batch', async () => {
    const body = `[${BODY},${BODY}]`
    const answers = await (await registryOf().post(body, signed({ body }))).json()
    expect(answers.map(({ result }) => Object.keys(result).length)).toEqual([1, 1])
  })

  test('is for loopback where no address is configured, whatever the request says', async () => {
    const { post } = registryOf({ publicUrl: undefined })
    expect((await errorOf(post(BODY, signed()))).code).toBe(34)
    expect(await errorOf(post(BODY, signed({ host: '[::1]' })))).toBeUndefined()
  })

  test('is ignored by a public method, and by a call that has a token', async () => {
    const { rpc, store } = registryOf()
    for (const headers of [signed({ age: 99 }), signed({ key: ada }), { 'X-Start-Auth-Sig': '%' }])
      expect(await rpc('info', {}, headers)).toHaveProperty('result')
    expect(await rpc('admin.list', {}, { ...signed({ key: ada }), ...AUTH })).toHaveProperty('result')
    expect((await snapshotOf(store)).records).toEqual([])
  })
})

test('a private registry is read with a token or as a signer, cached or not', async () => {
  const { rpc, client, admin, signedBy, publish, send } = registryOf({ privateReads: true })
  await publish({})
  expect((await rpc('package.get', { id: 'tides' }, AUTH)).result.best).toHaveProperty(['1.0.0:0'])
  expect((await rpc('package.get', { id: 'tides' })).error.code).toBe(34)
  expect(await admin.packages()).toHaveProperty('tides')
  await expect(signedBy(ada).packages()).rejects.toMatchObject({ code: 'unauthorized' })
  expect((await send(new URL((await client.pick('tides')).asset.urls[0]).pathname)).status).toBe(401)
})

test("a token for one package reads no other's, and cannot list them all", async () => {
  const { rpc } = registryOf({ privateReads: true, authorize: ({ name }) => name === 'tides' || 'forbidden' })
  expect(await rpc('package.get', { id: 'tides' })).toHaveProperty('result')
  expect((await rpc('package.get', { id: 'harbour' })).error.code).toBe(34)
  expect((await rpc('package.get', { id: '' })).error.code).toBe(34)
  expect((await rpc('package.index', { id: 'tides' })).error.code).toBe(34)
})

describe('a signer', () => {
  test('publishes and removes within their range, also before there is a version', async () => {
    const { admin, add, addSigner, signedBy, rpc, changes } = registryOf()
    const [signer, client] = [await addSigner('Ada', ada), signedBy(ada)]
    const [one, two] = [await s9pkOf(), await s9pkOf({ version: '2:0' })]
    await expect(add(one, client)).rejects.toThrow('not authorised for any package')
    await admin.call('package.signer.add', { id: 'tides', signer, versions: '^1', merge: false })
    await add(one, client)
    expect(changes.at(-1).by).toBe(`Ada (${signer})`)
    await expect(add(two, client)).rejects.toThrow('leaves out 2:0')
    await expect(add(await s9pkOf({ id: 'harbour' }), client)).rejects.toMatchObject({ code: 'not_found' })

    await add(two)
    for (const params of [{ version: '2:0' }, { force: true }])
      await expect(client.call('package.remove', { id: 'tides', ...params })).rejects.toThrow(
        'leaves out 2:0',
      )
    await admin.call('package.signer.add', { id: 'tides', signer, versions: '=2', merge: true })
    expect(await client.call('package.remove', { id: 'tides', version: '2:0' })).toBe(true)
    expect((await rpc('package.signer.list', { id: 'tides' })).result).toEqual({
      [signer]: [{ name: 'Ada', contact: [], keys: [pemOf(ada)] }, expect.stringContaining('>=1:0')],
    })

    await admin.call('package.signer.remove', { id: 'tides', signer })
    await expect(add(one, client)).rejects.toMatchObject({ code: 'forbidden' })
  })

  test('reads the whole index, and calls no method of an admin', async () => {
    const { admin, addSigner, signedBy } = registryOf()
    const [signer, client] = [await addSigner('Ada', ada), signedBy(ada)]
    await admin.call('package.signer.add', { id: 'tides', signer })
    expect(await client.call('index')).toMatchObject({
      os: { versions: {} },
      signers: { [signer]: { name: 'Ada' } },
      package: { packages: { tides: { authorized: { [signer]: '*' }, versions: {} } } },
    })
    const methods = {
      info: ['set-name', 'set-icon', 'set-description'],
      admin: ['add', 'remove', 'list', 'signer.add', 'signer.edit', 'signer.remove', 'signer.list'],
      'package.category': ['add', 'remove', 'add-package', 'remove-package'],
      'package.signer': ['add', 'remove'],
    }
    for (const [group, names] of Object.entries(methods)) {
      for (const name of names)
        await expect(client.call(`${group}.${name}`, { id: 'tides', signer })).rejects.toThrow(
          'is not an admin',
        )
    }
  })

  test('is edited, has keys of their own, and loses every right when removed', async () => {
    const { admin, addSigner, signedBy, rpc } = registryOf()
    const id = await addSigner('Ada', ada)
    expect(id).toMatch(/^[A-Z2-7]{32}$/)
    for (const key of [ada, adminKey])
      await expect(addSigner('Bob', key)).rejects.toThrow('belongs to the signer')
    const contact = [{ email: 'ada@example.com' }]
    await admin.call('admin.signer.edit', {
      id,
      setName: 'A',
      addContact: contact,
      addKey: [pemOf(bob)],
      removeKey: [pemOf(ada)],
    })
    await admin.call('admin.add', { signer: id })
    await admin.call('package.signer.add', { id: 'tides', signer: id })
    expect((await signedBy(bob).call('admin.list'))[id]).toEqual({ name: 'A', contact, keys: [pemOf(bob)] })
    await expect(signedBy(ada).call('index')).rejects.toThrow('no signer')

    await admin.call('admin.signer.remove', { id })
    await expect(signedBy(bob).call('index')).rejects.toThrow('no signer')
    expect((await rpc('package.index')).result.packages).toEqual({})
    await expect(admin.call('admin.signer.edit', { id })).rejects.toMatchObject({ code: 'not_found' })
  })
})

test('the last admin stays, and a configured one changes only in the configuration', async () => {
  const { client, signedBy } = registryOf({ adminKeys: [] })
  const id = await client.call('admin.signer.add', { name: 'Ada', keys: [pemOf(ada)] })
  await client.call('admin.add', { signer: id })
  for (const method of ['admin.remove', 'admin.signer.remove', 'admin.signer.edit'])
    await expect(signedBy(ada).call(method, { id, signer: id, removeKey: [pemOf(ada)] })).rejects.toThrow(
      'last admin',
    )

  const { admin } = registryOf()
  const [signer] = Object.keys(await admin.call('admin.list'))
  await expect(admin.call('admin.remove', { signer })).rejects.toThrow('--admin-key')
})

test('an admin names the registry and its categories, in nothing that a device cannot read', async () => {
  const { admin, publish, get } = registryOf({ name: 'Default', authorize: () => true })
  await publish({})
  const icon = 'data:image/png;base64,AA=='
  await admin.call('info.set-name', { name: 'Harbour' })
  await admin.call('info.set-icon', { icon })
  await admin.call('info.set-description', { description: { de_DE: 'Hafen' } })
  await admin.setCategory('sea', { name: 'Sea' })
  await admin.categorize('tides', 'sea')
  for (const bad of [
    'data:image/png;base64,AA',
    'data:image/png;base64,AB==',
    'https://example.com/icon.png',
  ])
    await expect(admin.call('info.set-icon', { icon: bad })).rejects.toThrow('icon')
  await expect(admin.call('info.set-name', { name: '\ud800' })).rejects.toThrow('surrogate')
  await expect(admin.categorize('absent', 'sea')).rejects.toMatchObject({ code: 'not_found' })
  const categories = { sea: { name: 'Sea' } }
  expect(await admin.info()).toEqual({ name: 'Harbour', icon, description: { de_DE: 'Hafen' }, categories })

  await admin.call('info.set-name', { name: null })
  await admin.setCategory('sea', null)
  expect(await admin.info()).toMatchObject({ name: 'Default', categories: {} })
  expect((await get()).tides.categories).toEqual(['sea'])
  await admin.categorize('tides', 'sea', { undo: true })
  expect((await get()).tides.categories).toEqual([])
})

describe('a file of public keys', () => {
  const text = `# Ada\n${pemOf(ada)}\n# Bob\n${pemOf(bob)}`

  test.each([
    ['text', text],
    ['CRLF', encodeText(text.replaceAll('\n', '\r\n'))],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is read as %s', (_, file) => {
    expect(parsePublicKeys(file)).toEqual([pemOf(ada), pemOf(bob)])
  })

  test.each([
    ['private key', formatKey(ada)],
    ['no PEM', 'ssh-ed25519 AAAA'],
    ['key 2', text.slice(0, -30)],
    ['file must be', 7],
  ])('is refused with "%s"', (reason, file) => {
    expect(() => parsePublicKeys(file)).toThrow(reason)
    expect(() => formatPublicKey(file)).toThrow('publicKey')
  })
})
