// Every write of every protocol, tried with every set of actions and every kind of scope.
import { packData, packDirectory } from '@registry/bpkg'
import { createMemoryFolder } from '@registry/bytes'
import { createMemoryStore } from '@registry/core'
import { allowStoredTokens, createToken } from '@registry/core/admin'
import { generateKey } from '@registry/s9pk'
import { createStartOsClient, formatPublicKey } from '@registry/startos'
import { describe, expect, it, vi } from 'vitest'
import { signer } from '../support/bpkg.js'
import { connect, snapshotOf } from '../support/connect.js'
import { packageOf, pathOf } from '../support/mpm.js'
import { PROTOCOLS } from '../support/protocols.js'

/** By protocol, each route that is not a read, and whether a test here has reached it. */
const reached = vi.hoisted(() => new Map<string, Map<string, boolean>>())

vi.mock('@registry/core', async (original) => {
  const core = await original()
  function createHandler(definition, options) {
    const marks = reached.get(definition.repository.name) ?? new Map()
    reached.set(definition.repository.name, marks)
    const routes = definition.routes.map((route) => {
      const label = `${route.method} ${route.path}`
      if (route.method === 'GET' && route.action === 'read') return route
      marks.set(label, marks.get(label) ?? false)
      return { ...route, handle: (context) => marks.set(label, true) && route.handle(context) }
    })
    return core.createHandler({ ...definition, routes }, options)
  }
  return { ...core, createHandler }
})

const ACTIONS = ['read', 'publish', 'yank', 'delete', 'admin']
const SETS = ACTIONS.reduce((sets, action) => sets.flatMap((set) => [set, [...set, action]]), [[]]).slice(1)

// An operation is its label, the actions that it needs, and how a caller does it. The store has the package `tides`,
// with version 1 listed and version 2 yanked. `before` prepares more, with a token that may do everything.
const SHARED = [
  [
    'publish',
    'publish',
    async ({ remote, pack }) => pack('tides', 3).then(({ file, upload }) => remote.publish(file, upload)),
  ],
  ['yank', 'yank', ({ remote, name, versionOf }) => remote.yank(name, versionOf(1))],
  ['undo a yank', 'yank', ({ remote, name, versionOf }) => remote.yank(name, versionOf(2), { undo: true })],
  ['delete', 'delete', ({ remote, name, versionOf }) => remote.delete(name, versionOf(1))],
]

const sending = (method, path, body?) => (caller) => caller.send(method, path, body)
const listing = (route, version, more = {}) =>
  sending('POST', `/admin/v0/${route}`, JSON.stringify({ id: 'tides', version, ...more }))
const ARM = { arches: ['aarch64'] }
const uploading = async ({ send, pack }) => send('POST', '/admin/v0/upload', (await pack('tides', 3)).file)
const category = sending('POST', '/admin/v0/category/sea')
const member = sending('POST', '/admin/v0/categorize/sea/tides')
const update = sending(
  'POST',
  '/api/v3/internal/platform/3.0.0/osx',
  await packDirectory(createMemoryFolder({ a: 'b' }), { signer }),
)
const permissions = await packData(JSON.stringify({ whitelist: [], blacklist: [], platformBlacklist: [] }), {
  signer,
})

const rpc =
  (method, params = () => ({})) =>
  async (caller) => {
    await caller.startos.call(method, typeof params === 'function' ? params(caller) : params)
  }
const keysOf = (seed) => [formatPublicKey(generateKey(new Uint8Array(32).fill(seed)).publicKey)]
const addCategory = rpc('package.category.add', { id: 'sea', name: 'Sea' })
const addMember = rpc('package.category.add-package', { id: 'sea', package: 'tides' })
const addSigner = async (caller) => {
  caller.state.signer = await caller.startos.call('admin.signer.add', {
    name: 'One',
    contact: [],
    keys: keysOf(1),
  })
}
const grant = rpc('package.signer.add', ({ state }) => ({ id: 'tides', signer: state.signer, versions: '*' }))
const addAdmin = rpc('admin.add', ({ state }) => ({ signer: state.signer }))
const addOtherAdmin = async ({ startos }) =>
  startos.call('admin.add', {
    signer: await startos.call('admin.signer.add', { name: 'Two', contact: [], keys: keysOf(2) }),
  })

const OWN = {
  start9: [
    ['upload', 'publish', uploading],
    ['index an upload', 'publish', listing('index', '3.0.0'), uploading],
    ['index a yanked version', 'publish yank', listing('index', '2.0.0')],
    [
      'index an architecture again',
      'publish yank',
      listing('index', '1.0.0', ARM),
      listing('deindex', '1.0.0', ARM),
    ],
    ['deindex', 'yank', listing('deindex', '1.0.0')],
    ['list what is not indexed', 'admin', sending('GET', '/admin/v0/deindex')],
    ['add a category', 'admin', category],
    ['remove a category', 'admin', sending('DELETE', '/admin/v0/category/sea'), category],
    ['enter a category', 'admin', member, category],
    ['leave a category', 'admin', sending('DELETE', '/admin/v0/categorize/sea/tides'), category, member],
  ],
  startos: [
    ['package.remove', 'yank', rpc('package.remove', { id: 'tides', version: '1.0.0:0' })],
    [
      'package.remove-mirror',
      'publish',
      rpc('package.remove-mirror', { id: 'tides', version: '1.0.0:0', url: 'https://files.test/a' }),
    ],
    ['index', 'admin', rpc('index')],
    ['info.set-name', 'admin', rpc('info.set-name', { name: 'Harbour' })],
    ['info.set-icon', 'admin', rpc('info.set-icon', { icon: 'data:image/png;base64,AAAA' })],
    ['info.set-description', 'admin', rpc('info.set-description', { description: 'Boats' })],
    ['package.category.add', 'admin', addCategory],
    ['package.category.remove', 'admin', rpc('package.category.remove', { id: 'sea' }), addCategory],
    ['package.category.add-package', 'admin', addMember, addCategory],
    [
      'package.category.remove-package',
      'admin',
      rpc('package.category.remove-package', { id: 'sea', package: 'tides' }),
      addCategory,
      addMember,
    ],
    ['admin.signer.add', 'admin', addSigner],
    ['admin.signer.list', 'admin', rpc('admin.signer.list')],
    [
      'admin.signer.edit',
      'admin',
      rpc('admin.signer.edit', ({ state }) => ({
        id: state.signer,
        setName: 'New',
        addContact: [],
        addKeys: [],
        removeContact: [],
        removeKeys: [],
      })),
      addSigner,
    ],
    [
      'admin.signer.remove',
      'admin',
      rpc('admin.signer.remove', ({ state }) => ({ id: state.signer })),
      addSigner,
    ],
    ['admin.list', 'admin', rpc('admin.list')],
    ['admin.add', 'admin', addAdmin, addSigner],
    [
      'admin.remove',
      'admin',
      rpc('admin.remove', ({ state }) => ({ signer: state.signer })),
      addSigner,
      addAdmin,
      addOtherAdmin,
    ],
    ['package.signer.add', 'admin', grant, addSigner],
    [
      'package.signer.remove',
      'admin',
      rpc('package.signer.remove', ({ state }) => ({ id: 'tides', signer: state.signer })),
      addSigner,
      grant,
    ],
  ],
  mpm: [['remove a package', 'yank', sending('DELETE', pathOf(packageOf({ ID: 'tides' })))]],
  browserplus: [
    ['publish permissions', 'admin', sending('POST', '/api/v3/internal/permissions', permissions)],
    ['publish an update', 'admin', update],
    ['withdraw an update', 'admin', sending('DELETE', '/api/v3/internal/platform/osx'), update],
  ],
}

describe.each(PROTOCOLS)('$name', (entry) => {
  const { protocol, nameOf, versionOf, open, remoteOf } = entry
  const name = nameOf('tides')
  const others = PROTOCOLS.map((other) => other.name).filter((other) => other !== protocol.name)

  async function prepare(steps) {
    const store = createMemoryStore()
    const { remote, publish } = open({ store })
    for (const number of [1, 2]) await publish('tides', number)
    await remote.yank(name, versionOf(2))
    const { handler } = open({ store, authorize: allowStoredTokens(store) })
    const state = {}

    async function callerWith(scope) {
      const connection = connect(handler, scope ? (await createToken(store, scope)).token : null)
      async function send(method, path, body) {
        const headers = connection.token && { Authorization: `Bearer ${connection.token}` }
        const response = await connection.fetch(connection.baseUrl + path, { method, body, headers })
        if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status })
      }
      return {
        ...entry,
        name,
        state,
        send,
        remote: remoteOf(connection),
        startos: createStartOsClient(connection),
      }
    }

    for (const step of steps) await step(await callerWith({ actions: ACTIONS }))
    // MPM's chunks belong to no package.
    const contents = async () =>
      (
        await snapshotOf({
          ...store,
          catalog: { ...store.catalog, repositories: async () => [protocol.name] },
        })
      ).records.filter(({ key }) => protocol.name !== 'mpm' || key.startsWith('["release"'))
    return { callerWith, contents }
  }

  it.each([...SHARED, ...(OWN[protocol.name] ?? [])])('%s needs %s', async (_, needs, operate, ...before) => {
    const actions = needs.split(' ')
    const packages = needs === 'admin' ? ['*'] : [name]
    const { callerWith, contents } = await prepare(before)
    const refused = [
      undefined,
      ...SETS.filter((set) => !actions.every((action) => set.includes(action))).map((set) => ({
        actions: set,
      })),
      { actions: ACTIONS, protocols: others },
      { actions: ACTIONS, packages: [needs === 'admin' ? name : `${name}two`] },
      { actions: ACTIONS, packages: [name.slice(0, -1)] },
    ]
    const unchanged = await contents()
    for (const scope of refused) {
      await expect(operate(await callerWith(scope)), JSON.stringify(scope)).rejects.toMatchObject({
        status: scope ? 403 : 401,
      })
    }
    expect(await contents()).toEqual(unchanged)
    await operate(await callerWith({ actions, packages, protocols: [protocol.name] }))
  })

  it('has no route for writing that is missing above', () => {
    const marks = [...reached.get(protocol.name)]
    expect([marks.length > 3, marks.filter(([, isReached]) => !isReached)]).toEqual([true, []])
  })
})
