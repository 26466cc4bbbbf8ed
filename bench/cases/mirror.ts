import assert from 'node:assert/strict'
import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { saveLargeS9pk, uploadS9pk } from '../support/large.js'
import { interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { REGISTRY, run, type Session } from '../support/session.js'

const ROUNDS = 3

/** Loaded into the command, to write down its peak memory in KiB. */
const WATCHER = `
process.on('exit', () => require('node:fs').writeFileSync(__dirname + '/peak', String(process.resourceUsage().maxRSS)))`

export async function* measureMirror(session: Session): AsyncGenerator<Result> {
  const inFolder = (name: string): string => join(session.folder, name)
  const [file, data, watcher] = [inFolder('large.s9pk'), inFolder('data'), inFolder('watcher.cjs')]
  const registry = (...args: string[]): Promise<string> =>
    run(process.execPath, '-r', watcher, REGISTRY, ...args)
  await writeFile(watcher, WATCHER)
  await saveLargeS9pk(file)
  const upstream = await session.serve('--data', inFolder('upstream'), '--only', 'start9')
  await registry('publish', 'start9', file, '--url', upstream.url)
  const peaks: number[] = []

  async function mirror(): Promise<number> {
    await Promise.all([file, data].map((path) => rm(path, { recursive: true, force: true })))
    const elapsed = await timed(async () => {
      assert.match(
        await registry('mirror', 'start9', '--from', upstream.url, '--data', data, '--json'),
        /copied/,
      )
    })
    peaks.push(Number(await readFile(inFolder('peak'), 'utf8')) / 1024)
    return elapsed
  }

  /** By curl, which checks nothing, and to a server that is already running. */
  async function downloadAndPublish(): Promise<number> {
    await rm(data, { recursive: true, force: true })
    const server = await session.serve('--data', data, '--only', 'start9')
    const elapsed = await timed(async () => {
      await run('curl', '-sSf', '-o', file, `${upstream.url}/large.s9pk`)
      await uploadS9pk(server.url, file)
    })
    await server.stop()
    return elapsed
  }

  const times = await interleave(ROUNDS, { mirror, downloadAndPublish })
  const peer = { name: 'a download and a publish', figure: times.downloadAndPublish }
  yield { name: 'Mirroring a 1 GiB s9pk', figure: times.mirror, unit: 'ms', peer, costAtMost: 1.3 }
  yield { name: 'Peak memory while mirroring it', figure: Math.max(...peaks), unit: 'MiB', under: 200 }
}
