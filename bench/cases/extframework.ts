import assert from 'node:assert/strict'
import { join } from 'node:path'
import { encodeText, writeZip } from '@registry/bytes'
import { openStore } from '@registry/store-local'
import { timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { compareReads } from '../support/scaling.js'
import { nameOf, seed } from '../support/seed.js'
import { type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'
import { extframework } from '../support/subjects.js'

/** Every extension has the words "bench" and "sample", and a word of its own that begins with "package". */
const SEARCHES = {
  'a search for a rare word': `/search?query=${nameOf(123)}`,
  'a search for a rare and a common word': `/search?query=sample+${nameOf(123)}`,
  'a search for two common words': '/search?query=bench+sample',
}

const FIRST_READS = [
  ...Object.values(SEARCHES),
  '/search?query=package',
  extframework.lookUp(nameOf(7)),
  '/-/ui?q=sample',
  '/-/ui?sort=newest',
  `/-/ui/extframework/bench:${nameOf(7)}`,
]

export async function* measureExtframework(session: Session): AsyncGenerator<Result> {
  yield* compareReads('extframework', extframework, SEARCHES)
  for (const count of [10_000, 100_000]) yield await firstReads(session, count)
  for (const count of [1e6, 1e7]) yield* refuseTags(session, count)
}

async function firstReads(session: Session, extensions: number): Promise<Result> {
  const folder = join(session.folder, `extensions-${extensions}`)
  const store = await openStore(folder)
  await seed(store, extframework, extensions, ['1.0.0'])
  await store.close()
  const server = await session.serve('--data', folder, '--only', 'extframework')
  assert.ok((await fetch(`${server.url}/-/health`)).ok)
  const waits: number[] = []
  for (const path of FIRST_READS) {
    waits.push(
      await timed(async () => assert.match(await (await fetch(server.url + path)).text(), /package0/)),
    )
  }
  await server.stop()
  const name = `${extensions.toLocaleString('en')} extensions: longest wait for a first search or page once health is ok`
  return { name, figure: Math.max(...waits), unit: 'ms', under: 250 }
}

async function* refuseTags(session: Session, count: number): AsyncGenerator<Result> {
  const documents = {
    'erm.json': { groupId: 'bench', name: 'tags', version: '1.0', partitions: [] },
    'metadata.json': { developers: [], tags: Array(count).fill(1) },
  }
  const body = writeZip(
    Object.entries(documents).map(([name, value]) => [name, encodeText(JSON.stringify(value))]),
  )
  const server = await watchStalls(session, '--only', 'extframework')
  const headers = { Authorization: `Bearer ${TOKEN}` }
  const response = await fetch(`${server.url}/registry`, { method: 'PUT', headers, body })
  assert.match(await response.text(), /metadata\.json/)
  const name = `Refusing a bundle with ${count.toLocaleString('en')} numeric tags`
  yield { name: `${name}: memory`, figure: server.peakMemory(), unit: 'MiB', under: 200 }
  yield { name: `${name}: longest stall`, figure: await server.stop(), unit: 'ms', under: 100 }
}
