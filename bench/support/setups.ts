// The ways in which users run the toolkit, other than `registry serve` on a folder.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { REGISTRY, ROOT, RUNTIMES, run, type Server, type Session } from './session.js'

/** Runs the README's snippet, with only its port, its folder and the places of its imports changed. */
export function serveSnippet(session: Session, data: string): Promise<Server> {
  const [, snippet] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8')) ?? []
  assert.ok(snippet?.includes("'./data'") && snippet.includes('8080'))
  const code = String(snippet)
    .replace(/registry-toolkit\/([\w-]+)/g, `${pathToFileURL(ROOT).href}packages/$1/dist/index.js`)
    .replace("'./data'", JSON.stringify(data))
    .replace('8080', 'Number(process.env.PORT)')
  const script = join(session.folder, 'snippet.mjs')
  writeFileSync(script, code)
  return session.start(() => [...RUNTIMES.Node, script])
}

export function serveExample(session: Session, data: string, runtime: 'Deno' | 'Bun'): Promise<Server> {
  const script = join(ROOT, 'examples', runtime.toLowerCase(), 'main.ts')
  return session.start(() => [...RUNTIMES[runtime], script], { REGISTRY_DATA: data })
}

/** Serves a copy of the store from the services of `.ci/services`, if they have been started. */
export async function serveRemotely(session: Session, data: string): Promise<Server | undefined> {
  const { REGISTRY_TEST_POSTGRES: postgres, REGISTRY_TEST_S3: s3 } = process.env
  if (!postgres || !s3) return undefined
  const name = `bench_${randomUUID().slice(0, 8)}`
  const [catalog, blobs] = [`${postgres}?schema=${name}`, s3.replace('?', `/${name}?`)]
  await run(
    process.execPath,
    REGISTRY,
    'backup',
    '--data',
    data,
    '--to-catalog',
    catalog,
    '--to-blobs',
    blobs,
  )
  return session.serve('--catalog', catalog, '--blobs', blobs)
}
