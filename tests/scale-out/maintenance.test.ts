import { randomBytes } from 'node:crypto'
import { defineRepository, withStaging } from '@registry/core'
import { collectGarbage, verifyStore } from '@registry/core/admin'
import { openStore } from '@registry/store-local'
import { openPostgresCatalog } from '@registry/store-postgres'
import { openS3Blobs } from '@registry/store-s3'
import { describe, expect, it, onTestFinished } from 'vitest'
import { cli } from '../support/cli.js'
import { snapshotOf } from '../support/connect.js'
import { scratch } from '../support/scratch.js'
import { hasServices } from '../support/services.js'
import { s9pkOf } from '../support/start9.js'
import { largeS9pk, remoteStore, run, serve } from './support.js'

async function openRemote([, catalogUrl, , blobsUrl]) {
  const catalog = await openPostgresCatalog(catalogUrl)
  onTestFinished(catalog.close)
  return { catalog, blobs: await openS3Blobs(blobsUrl), close: catalog.close }
}

/** A folder's blobs and records, without those in which a backup notes where it got to. */
async function contentOf(data) {
  const store = await openStore(data)
  const { digests, records } = await snapshotOf(store).finally(store.close)
  const own = records.filter(({ key }) => !key.startsWith('["setting","backup"'))
  return { digests, records: own.sort((a, b) => (a.key < b.key ? -1 : 1)) }
}

const asDestination = (args) => args.map((arg) => arg.replace(/^--/, '--to-'))

describe.skipIf(!hasServices)('PostgreSQL with S3', { timeout: 180_000 }, () => {
  it('takes in a local store, catches up with it, and gives back the same', async () => {
    const [data, back, remote] = [scratch(), scratch(), remoteStore()]
    const [large, small] = [await largeS9pk('1.0.0'), await s9pkOf({ version: '2.0.0' })]
    const local = await serve(['--data', data])
    await local.publish(large)
    await run('token', 'create', '--data', data)
    expect(await run('backup', '--data', data, ...asDestination(remote))).toMatchObject({ blobs: 5 })
    await local.publish(small)
    await local.stop()
    expect(await run('backup', '--data', data, ...asDestination(remote))).toMatchObject({ blobs: 5 })

    expect(await run('verify', ...remote)).toMatchObject({ blobs: 10, damage: [] })
    await run('backup', back, ...remote)
    expect(await contentOf(back)).toEqual(await contentOf(data))

    const moved = await serve(remote)
    expect([await moved.serves('1.0.0', large), await moved.serves('2.0.0', small)]).toEqual([true, true])
    const later = await largeS9pk('3.0.0')
    await moved.publish(later)
    await run('backup', back, ...remote)
    expect(await (await serve(['--data', back])).serves('3.0.0', later)).toBe(true)
  })

  it('has its garbage collected, after the grace period, and a lost blob named', async () => {
    const [remote, file] = [remoteStore(), await s9pkOf()]
    const [server, store] = [await serve(remote), await openRemote(remote)]
    await server.publish(file)
    const { digests } = await snapshotOf(store)
    const abandoned = await store.blobs.stage(new Blob([randomBytes(9 << 20)]).stream())
    await abandoned.commit()
    const garbage = [{ digest: abandoned.digest }]

    expect(await run('gc', ...remote)).toMatchObject({ blobs: [], uploads: 0 })
    const now = ['--grace', '0', '--upload-grace', '0', ...remote]
    expect(await run('gc', '--dry-run', ...now)).toMatchObject({ blobs: garbage })
    expect(await run('gc', ...now)).toMatchObject({ blobs: garbage, uploads: 1 })
    expect((await snapshotOf(store)).digests).toEqual(digests)
    expect(await server.serves('1.0.0', file)).toBe(true)

    await store.blobs.delete(digests[0])
    expect(await cli(['verify', ...remote])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/missing +start9 tides 1\.0\.0/),
    })
  })

  it('keeps a blob that a collector deletes just before its release is written', async () => {
    const remote = remoteStore()
    const [publisher, collector] = [await openRemote(remote), await openRemote(remote)]
    const repository = defineRepository({ name: 'notes', compare: () => 0 })(publisher)
    await repository.update((transaction) => transaction.set('title', 'main', 'Notes'))

    await withStaging(publisher, async (stage) => {
      const blob = await stage('reused')
      // The collector runs from start to end between the blob's commit and the catalog's.
      const collections = []
      async function commit() {
        await blob.commit()
        if (collections.length === 0) collections.push(await collectGarbage(collector, { graceMs: 0 }))
      }
      const release = { name: 'note', version: '1', files: { text: { ...blob, commit } }, meta: {} }
      await repository.update((transaction) => transaction.publish(release))
      expect(collections).toMatchObject([{ blobs: [{ digest: blob.digest }] }])
    })
    expect(await verifyStore(collector)).toMatchObject({ blobs: 1, damage: [] })
  })
})
