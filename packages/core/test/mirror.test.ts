import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { snapshotOf } from '../../../tests/support/connect.js'
import { keepMirroring, listMirrors, mirror } from '../src/admin.js'
import { createMemoryStore, RegistryError } from '../src/index.js'
import { openNotes, publishNote } from './notes.js'
import { createUpstream } from './upstream.js'

const from = { baseUrl: 'https://me:secret@upstream.example/notes/' }
const URL = 'https://upstream.example/notes'

function setUp(notes = { a: { 1: 'one', 2: 'two' }, b: { 1: 'bee' } }) {
  const [store, upstream] = [createMemoryStore(), createUpstream(notes)]
  const repository = openNotes(store)
  const labelOf = ({ name, version }) => (version ? `${name}@${version}` : name)
  return {
    store,
    upstream,
    notes,
    repository,
    run: async (options = {}) =>
      (await mirror(store, upstream.protocol, { from, ...options })).map((event) =>
        [event.type, labelOf(event), ...(event.reason ? [event.reason] : [])].join(' '),
      ),
    listed: () => repository.names().flatMap((name) => repository.listed(name).map(labelOf)),
    change: (name, version, edit) =>
      repository.update(async (transaction) =>
        edit(transaction, await transaction.release({ name, version })),
      ),
  }
}

it('copies everything once, and records where it came from', async () => {
  const { run, upstream, repository, store } = setUp()
  const onChange = vi.fn()
  expect(await run({ onChange })).toEqual(['copied a@1', 'copied a@2', 'copied b@1'])
  expect([await run(), upstream.downloads.length, onChange.mock.calls.length]).toEqual([[], 3, 3])
  expect(repository.listed('b')).toMatchObject([{ origin: { url: URL }, publishedBy: `mirror of ${URL}` }])
  expect(await listMirrors(store)).toEqual([{ protocol: 'notes', url: URL, time: expect.any(Number) }])
  expect(JSON.stringify(await snapshotOf(store))).not.toContain('secret')
})

describe('choosing', () => {
  const notes = {
    app: { 1: 'old', 2: 'needs lib@1' },
    apt: { 1: 'x' },
    lib: { 1: 'needs zip@1', 2: 'new' },
    zip: { 1: 'z' },
  }

  it.each([
    [{ packages: ['ap*'] }, ['app@1', 'app@2', 'apt@1']],
    [{ packages: ['app', 'z*'], keep: 1 }, ['app@2', 'zip@1']],
    [{ packages: ['app'], keep: 1, withDependencies: true }, ['app@2', 'lib@1', 'zip@1']],
  ])('by %o', async (options, expected) => {
    const { run, listed } = setUp(notes)
    await run(options)
    expect([listed(), await run(options)]).toEqual([expected, []])
  })

  it('fewer than before withdraws nothing', async () => {
    const { run } = setUp(notes)
    await run()
    expect(await run({ packages: ['app'], keep: 1 })).toEqual([])
  })

  it('by name needs no listing, and reports a name that upstream lacks', async () => {
    const { run, upstream } = setUp(notes)
    upstream.remote.search = () => Promise.reject(new RegistryError('bad_request', 'No list'))
    expect(await run({ packages: ['zip', 'zap'] })).toEqual([
      'failed zap Upstream does not offer it',
      'copied zip@1',
    ])
    await expect(run()).rejects.toThrow('No list')
  })

  it.each([
    [{ keep: 0 }, 'keep'],
    [{ packages: 'app' }, 'packages'],
    [{ from: undefined }, 'baseUrl'],
  ])('refuses %o', (options, name) => expect(setUp().run(options)).rejects.toThrow(name))
})

it('tells in a dry run what it would do, and does none of it', async () => {
  const { run, notes, store, upstream } = setUp()
  await run({ packages: ['a'] })
  delete notes.a[1]
  const before = await snapshotOf(store)
  expect(await run({ dryRun: true })).toEqual(['yanked a@1', 'copied b@1'])
  expect([await snapshotOf(store), upstream.downloads.length]).toEqual([before, 2])
})

it('goes on past a bad release, and does not call that a good run', async () => {
  const { run, notes, store } = setUp({ a: { 1: new Error('Cut'), 2: 'far too large' }, b: { 1: 'bee' } })
  expect(await run({ limits: { uploadBytes: 5 } })).toEqual([
    'failed a@1 Cut',
    expect.stringMatching(/^failed a@2 .*limit/),
    'copied b@1',
  ])
  expect(await listMirrors(store)).toEqual([])
  notes.a[1] = 'one'
  expect(await run()).toEqual(['copied a@1', 'copied a@2'])
})

it('goes on where an interrupted run was', async () => {
  const { run } = setUp()
  const stop = new AbortController()
  await expect(run({ signal: stop.signal, onEvent: () => stop.abort(new Error('Enough')) })).rejects.toThrow(
    'Enough',
  )
  expect(await run()).toEqual(['copied a@2', 'copied b@1'])
})

describe('what upstream withdraws', () => {
  it('is yanked, and comes back with no download', async () => {
    const { run, notes, listed, upstream } = setUp()
    await run()
    const before = structuredClone(notes)
    delete notes.a[2]
    delete notes.b
    expect([await run(), await run(), listed()]).toEqual([['yanked a@2', 'yanked b@1'], [], ['a@1']])
    Object.assign(notes, before)
    expect([await run(), listed().length, upstream.downloads.length]).toEqual([
      ['restored a@2', 'restored b@1'],
      3,
      3,
    ])
  })

  it('is nothing, if it is down or lists nothing', async () => {
    const { run, notes, listed } = setUp()
    await run()
    notes.a = new RegistryError('unreachable', 'Down')
    expect(await run()).toEqual(['failed a Down'])
    delete notes.a
    delete notes.b
    for (const options of [{}, { packages: ['a'] }])
      await expect(run(options)).rejects.toThrow('suddenly lists nothing')
    expect(listed()).toHaveLength(3)
  })

  it('is nothing that came from another upstream', async () => {
    const { run, notes } = setUp()
    await run()
    delete notes.a[1]
    expect(await run({ from: { baseUrl: 'https://other.example' } })).toEqual([])
  })
})

describe("the operator's own", () => {
  it('package is neither added to nor yanked', async () => {
    const { run, repository, listed } = setUp()
    await publishNote(repository, 'a', '9', 'mine')
    expect(await run()).toEqual([expect.stringMatching(/^skipped a It was published here/), 'copied b@1'])
    expect(listed()).toEqual(['a@9', 'b@1'])
  })

  it('package is left alone although it appears during the download', async () => {
    const { run, repository, listed, upstream } = setUp({ a: { 1: 'one' } })
    const { download } = upstream.remote
    upstream.remote.download = (...args) =>
      publishNote(repository, 'a', '9', 'mine').then(() => download(...args))
    expect([await run(), listed()]).toEqual([
      [expect.stringMatching(/^failed a@1 It was published here/)],
      ['a@9'],
    ])
  })

  it('yank and deletion stay', async () => {
    const { run, change, listed } = setUp()
    await run()
    await change('a', '1', (transaction, release) => transaction.replace({ ...release, status: 'yanked' }))
    await change('a', '2', (transaction, release) => transaction.delete(release))
    expect([await run(), listed()]).toEqual([[], ['b@1']])
  })
})

it('stores no file that is another release than it asked for', async () => {
  const { run, upstream, listed } = setUp({ a: { 1: 'one' } })
  upstream.nameInFile = 'z'
  expect([await run(), listed()]).toEqual([['failed a@1 Upstream sent z 1 instead'], []])
})

it('reports bytes that changed upstream in every run, after one download, and keeps its own', async () => {
  const { run, notes, upstream, repository } = setUp({ a: { 1: 'one' } })
  await run()
  upstream.etag = 'second'
  expect([await run(), await run(), upstream.downloads.length]).toEqual([[], [], 2])
  notes.a[1] = 'other'
  const report = [expect.stringMatching(/^failed a@1 Its bytes have changed/)]
  expect([await run(), await run(), upstream.downloads.length]).toEqual([report, report, 3])
  expect(repository.listed('a')[0].files.text.size).toBe(3)
})

describe('on a schedule', () => {
  const HOUR = 3_600_000

  function startReplicas({ store, upstream }, count) {
    vi.useFakeTimers()
    const [stop, onError] = [new AbortController(), vi.fn()]
    const options = { from, everyMs: HOUR, signal: stop.signal, onError }
    const running = Array.from({ length: count }, () =>
      keepMirroring({ ...store }, upstream.protocol, options),
    )
    onTestFinished(async () => {
      stop.abort()
      vi.useRealTimers()
      await Promise.all(running)
    })
    return onError
  }

  async function until(check) {
    await vi.waitFor(check, { timeout: 20_000, interval: 5 })
  }

  it('replicas take turns, also while a run is slow', async () => {
    const shelf = setUp({ a: { 1: 'one' } })
    const { notes, upstream, store } = shelf
    const search = vi.spyOn(upstream.remote, 'search')
    let finish: (text: string) => void
    notes.a[2] = new Promise((resolve) => {
      finish = resolve
    })
    startReplicas(shelf, 3)
    await until(() => expect(upstream.downloads).toHaveLength(2))
    await vi.advanceTimersByTimeAsync(HOUR / 6)
    finish('two')
    await until(async () => expect(await listMirrors({ ...store })).toHaveLength(1))
    await vi.advanceTimersByTimeAsync(HOUR / 2)
    expect([search.mock.calls.length, upstream.downloads]).toEqual([1, ['a@1', 'a@2']])
    await vi.advanceTimersByTimeAsync(HOUR)
    expect(search).toHaveBeenCalledTimes(2)
  })

  it('a run that fails is reported, and the next is made all the same', async () => {
    const shelf = setUp()
    vi.spyOn(shelf.upstream.remote, 'search').mockRejectedValueOnce(new Error('Down'))
    const onError = startReplicas(shelf, 1)
    await vi.advanceTimersByTimeAsync(HOUR / 2)
    expect([onError.mock.calls, shelf.upstream.downloads]).toEqual([[[new Error('Down')]], []])
    await vi.advanceTimersByTimeAsync(HOUR)
    await until(() => expect(shelf.upstream.downloads).toHaveLength(3))
  })
})
