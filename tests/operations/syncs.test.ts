import { basename, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createPokClient, createPokHandler } from '@registry/pok'
import { openStore } from '@registry/store-local'
import { expect, it, onTestFinished, vi } from 'vitest'
import { connect } from '../support/connect.js'
import { scratch } from '../support/scratch.js'
import { blobPath } from './support.js'

const events = vi.hoisted(() => [])

// The real calls, noted as they end. A sync is slowed, so that whatever does not wait for it overtakes it.
vi.mock('node:fs/promises', async (original) => {
  const fs = await original()
  async function open(path, flags) {
    const handle = await fs.open(path, flags)
    const sync = handle.sync.bind(handle)
    handle.sync = async () => {
      await Promise.all([sync(), sleep(50)])
      events.push(`synced ${path}`)
    }
    return handle
  }
  async function rename(from, to) {
    await fs.rename(from, to)
    events.push(`renamed ${from} to ${to}`)
  }
  return { ...fs, open, rename }
})

// That SQLite syncs before a commit returns is a setting, which the store's own tests check.
it('a publish syncs the file, names it, syncs its folders, commits the record, and only then answers', async () => {
  const data = scratch()
  const store = await openStore(data)
  onTestFinished(() => store.close())
  async function write(repository, transaction) {
    if (repository !== 'pok') return store.catalog.write(repository, transaction)
    events.push('committing')
    await sleep(50)
    return store.catalog.write(repository, transaction).finally(() => events.push('committed'))
  }
  const handler = createPokHandler({
    store: { ...store, catalog: { ...store.catalog, write } },
    authorize: () => true,
  })

  events.length = 0
  await createPokClient(connect(handler)).publish('Ada.Tides', '1.0.0', new Blob(['payload']))
  events.push('answered')

  const path = blobPath(data, 'payload')
  const renaming = events.find((event) => event.endsWith(` to ${path}`))
  const draft = join(data, 'staging', basename(renaming.split(' to ')[0]))
  // What comes earlier is the store's mark, which the first write sets.
  const since = new Set(events.slice(events.indexOf(`synced ${draft}`)))
  for (const folder of [join(path, '..'), join(data, 'blobs')]) {
    const order = [`synced ${draft}`, renaming, `synced ${folder}`, 'committing', 'committed', 'answered']
    expect([...since].filter((event) => order.includes(event))).toEqual(order)
  }
})
