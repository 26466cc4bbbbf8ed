import assert from 'node:assert/strict'
import { createHash, randomBytes } from 'node:crypto'
import { open, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { concatSources } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import { startosProtocol } from '@registry/startos'
import { openStore } from '@registry/store-local'
import { packStartOsSample } from 'example-samples/startos'
import { createBLAKE3 } from 'hash-wasm'
import { hashAndWrite } from '../support/large.js'
import { interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { nameOf, VERSIONS } from '../support/seed.js'
import { run, type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'

const ROUNDS = 5
const PACKAGES = 300
const ICON_BYTES = 30 << 10
const CURL = ['-sSf', '-H', `Authorization: Bearer ${TOKEN}`]

export async function* measureStartOs(session: Session): AsyncGenerator<Result> {
  yield* publishing(session)
  yield* fullListing(session)
}

/** Each round uploads to a new store. */
async function* publishing(session: Session): AsyncGenerator<Result> {
  const inFolder = (name: string): string => join(session.folder, name)
  const [path, data] = [inFolder('large.s9pk'), inFolder('data')]
  const mebibyte = randomBytes(1 << 20)
  const files = { 'images/x86_64/main.squashfs': concatSources(Array.from({ length: 1024 }, () => mebibyte)) }
  await saveFile(path, (await packStartOsSample({ id: 'large', version: '1.0.0:0', files })).stream())
  const written = await open(path)
  await written.sync().finally(() => written.close())
  const peaks: number[] = []

  async function publish(): Promise<number> {
    const server = await session.serve('--data', data, '--only', 'startos')
    const elapsed = await timed(() => run('curl', ...CURL, '-X', 'POST', '-T', path, `${server.url}/upload`))
    peaks.push(server.peakMemory())
    await server.stop()
    await rm(data, { recursive: true })
    return elapsed
  }

  /** The store names a file by its SHA-256, and the package's own hashes are BLAKE3. */
  const least = async (): Promise<number> => hashAndWrite(path, [createHash('sha256'), await createBLAKE3()])
  const { ours, floor } = await interleave(ROUNDS, { ours: publish, floor: least })
  await rm(path)
  const peer = { name: 'SHA-256, BLAKE3, write, sync', figure: floor }
  yield { name: 'startos: publishing a 1 GiB s9pk', figure: ours, unit: 'ms', peer, costAtMost: 1.5 }
  yield {
    name: 'startos: peak memory while publishing it',
    figure: Math.max(...peaks),
    unit: 'MiB',
    under: 200,
  }
}

/** Every version has an icon of its own, which like a PNG does not compress. */
async function fill(folder: string): Promise<void> {
  const store = await openStore(folder)
  const intake = startosProtocol().openIntake?.(store)
  assert.ok(intake)
  for (let index = 0; index < PACKAGES; index++) {
    await Promise.all(
      VERSIONS.map(async (version) => {
        const files = { 'icon.svg': randomBytes(ICON_BYTES) }
        await intake.take(await packStartOsSample({ id: nameOf(index), version: `${version}:0`, files }))
      }),
    )
  }
  await store.close()
}

/** Asks a server that has just started, so that the first answer comes from no cache. */
async function* fullListing(session: Session): AsyncGenerator<Result> {
  const data = join(session.folder, 'listing')
  await fill(data)
  const server = await watchStalls(session, '--only', 'startos', '--data', data)
  await run('curl', '-sSf', '--retry', '30', '--retry-delay', '1', `${server.url}/-/health`)

  async function list(otherVersions: 'full' | 'short', versions: number): Promise<void> {
    const call = JSON.stringify({ id: 0, method: 'package.get', params: { otherVersions } })
    const measure = ['-o', '/dev/null', '-w', '%{size_download}']
    const size = Number(await run('curl', ...CURL, ...measure, '-d', call, `${server.url}/rpc/v0`))
    assert.ok(size > (PACKAGES * versions * ICON_BYTES * 4) / 3)
  }

  const what = `the full listing of ${PACKAGES} packages with ${VERSIONS.length} versions and 30 KiB icons`
  const first = await timed(() => list('full', VERSIONS.length))
  await Promise.all([list('full', VERSIONS.length), list('full', VERSIONS.length), list('short', 1)])
  const memory = server.peakMemory()
  yield { name: `startos: longest stall, ${what}`, figure: await server.stop(), unit: 'ms', under: 100 }
  // Devices wait 30 seconds for it.
  yield { name: 'startos: the first such listing after a start', figure: first, unit: 'ms', under: 30_000 }
  yield { name: 'startos: peak memory with two of them at once', figure: memory, unit: 'MiB' }
}
