import assert from 'node:assert/strict'
import { createStart9Client } from '@registry/start9'
import { packStart9Sample } from 'example-samples/start9'
import type { Result } from '../support/report.js'
import { compareReads } from '../support/scaling.js'
import { nameOf } from '../support/seed.js'
import { type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'
import { extframework } from '../support/subjects.js'

const VIEWS = 5

export async function* measureCatalogue(session: Session): AsyncGenerator<Result> {
  yield* compareReads('Catalogue', extframework, {
    'a search of several words': `/-/ui?q=sample+${nameOf(123)}`,
    'a late page of the newest': '/-/ui?sort=newest&page=40',
  })
  for (const times of [1, 10]) {
    const notes = `${'> '.repeat(99)}a\n${'b\n'.repeat(49_000 * times)}`
    const page = await stallOf(session, notes, '/-/ui/start9/sample', /Release notes/)
    yield { name: `Longest stall: a page with ${98 * times} kB of deeply quoted Markdown`, ...page }
    const words = 1600 * times
    // The longer one is past the limit on a request's size.
    const search = await stallOf(session, 'None', `/-/ui?q=${'a+'.repeat(words)}`, /1 package|^$|limit/)
    yield {
      name: `Longest stall: a search that repeats a word ${words.toLocaleString('en')} times`,
      ...search,
    }
  }
}

async function stallOf(
  session: Session,
  notes: string,
  path: string,
  answer: RegExp,
): Promise<Omit<Result, 'name'>> {
  const server = await watchStalls(session, '--only', 'start9')
  const client = createStart9Client({ baseUrl: server.url, token: TOKEN })
  await client.publish(await packStart9Sample({ id: 'sample', version: '1.0.0', notes }))
  for (let view = 0; view < VIEWS; view++) assert.match(await (await fetch(server.url + path)).text(), answer)
  return { figure: await server.stop(), unit: 'ms', under: 100 }
}
