// Writes a store for later versions to open. A fixture that has been released never changes: when the format
// does, add another beside it.
//
//   npx tsx --conditions @registry/source tests/operations/write-fixture.ts tests/fixtures/store-2
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createToken } from '@registry/core/admin'
import { openStore } from '@registry/store-local'
import { addSamples } from 'example-samples'
import { connect } from '../support/connect.js'
import { PROTOCOLS } from './protocols.js'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('Name a folder that does not exist yet')
mkdirSync(folder)
const store = await openStore(folder)

const protocols = {}
for (const entry of PROTOCOLS) {
  const { protocol, version = '1.0.0' } = entry
  await addSamples(store, [protocol])
  const client = entry.connect(connect(protocol.createHandler({ store, authorize: () => true })))
  await entry.publish(client, entry.name, 'Content')
  await client.yank(entry.name, version)

  const directory = protocol.openDirectory(store)
  const ids = [{ name: entry.name, version }]
  for (const { name } of (await directory.search('', { offset: 0, limit: 100 })).packages) {
    ids.push(...(await directory.describe(name)).releases)
  }
  protocols[protocol.name] = await Promise.all(
    ids.map(async ({ name, version, variant }) => {
      const { release, downloads } = await directory.describe(name, version, variant)
      const digests = Object.fromEntries(downloads.map(({ path, digest }) => [path, digest]))
      return { name, version, variant, status: release.status, downloads: digests }
    }),
  )
}

const { token } = await createToken(store, { label: 'Opens nothing but this fixture' })
await store.close()
for (const leftover of ['staging', 'catalog.db-wal', 'catalog.db-shm']) {
  rmSync(join(folder, leftover), { recursive: true, force: true })
}
writeFileSync(join(folder, 'expected.json'), `${JSON.stringify({ token, protocols }, null, 2)}\n`)
