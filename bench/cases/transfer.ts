import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ByteSource, chunksOf, createSource } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { openS9pk } from '@registry/s9pk'
import { createStart9Client } from '@registry/start9'
import { packStart9Sample } from 'example-samples/start9'
import { hashAndWrite, saveLargeS9pk, uploadS9pk } from '../support/large.js'
import { interleave, percentile, timed } from '../support/measure.js'
import { startNginx } from '../support/peers.js'
import type { Result } from '../support/report.js'
import { run, type Session, TOKEN } from '../support/session.js'

const ROUNDS = 5
const DOWNLOAD_ROUNDS = 15
const SLOW_READER = ['--limit-rate', '5M', '--max-time', '10']

export async function* measureTransfers(session: Session): AsyncGenerator<Result> {
  const path = join(session.folder, 'large.s9pk')
  await saveLargeS9pk(path)
  const file = await openFile(path)

  yield {
    name: 'Reading the manifest of a 1 GiB s9pk',
    figure: await kibibytesToOpen(file),
    unit: 'KiB',
    under: 128,
  }
  yield* measurePublishing(session, path)
  yield* measureDownloads(session, file)
}

async function kibibytesToOpen(file: ByteSource): Promise<number> {
  let bytes = 0
  const watched = createSource(file.size, (start, end) => {
    bytes += end - start
    return chunksOf(file.slice(start, end).stream())
  })
  assert.equal((await openS9pk(watched)).manifest.id, 'large')
  return bytes / 1024
}

/** Each round uploads to a new store. The last one stays, for the downloads. */
async function* measurePublishing(session: Session, path: string): AsyncGenerator<Result> {
  const data = join(session.folder, 'data')
  const peaks: number[] = []
  const latencies: number[] = []

  async function publish(): Promise<number> {
    await rm(data, { recursive: true, force: true })
    const server = await session.serve('--data', data, '--only', 'start9')
    const client = createStart9Client({ baseUrl: server.url, token: TOKEN })
    await client.publish(await packStart9Sample({ id: 'small', version: '1.0.0' }))
    const authorization = `Authorization: Bearer ${TOKEN}`
    let elapsed = 0
    const uploading = timed(() => uploadS9pk(server.url, path))
    const watching = async (): Promise<void> => {
      for (; elapsed === 0; await sleep(10)) latencies.push(await timed(() => client.version('small')))
    }
    await Promise.all([uploading.then((ms) => (elapsed = ms)), watching()])
    peaks.push(server.peakMemory())
    const listing = JSON.stringify({ id: 'large', version: '1.0.0' })
    await run('curl', '-sSf', '-H', authorization, '-d', listing, `${server.url}/admin/v0/index`)
    await server.stop()
    return elapsed
  }

  const least = (): Promise<number> => hashAndWrite(path, [createHash('sha256'), createHash('sha512')])
  const { ours, floor } = await interleave(ROUNDS, { ours: publish, floor: least })
  const peer = { name: 'hash twice, write, sync', figure: floor }
  yield { name: 'Publishing a 1 GiB s9pk', figure: ours, unit: 'ms', peer, costAtMost: 1.5 }
  yield { name: 'Peak memory while publishing it', figure: Math.max(...peaks), unit: 'MiB', under: 200 }
  yield {
    name: 'Metadata p99 while publishing it',
    figure: percentile(latencies, 0.99),
    unit: 'ms',
    under: 50,
  }
}

async function* measureDownloads(session: Session, file: ByteSource): AsyncGenerator<Result> {
  const server = await session.serve('--data', join(session.folder, 'data'), '--only', 'start9')
  const nginx = await startNginx(session)
  // Both send the same file: how a file was written decides how quickly the kernel reads it from its cache.
  const digest = await digestOf(file)
  const stored = `/data/blobs/${digest.slice(0, 2)}/${digest}`
  const download = (url: string) => async (): Promise<number> => {
    const report = await run(
      'curl',
      '-sSf',
      '-o',
      '/dev/null',
      '-w',
      '%{size_download} %{speed_download}',
      url,
    )
    const [size, speed = 0] = report.split(' ').map(Number)
    assert.equal(size, file.size)
    return speed / 1e6
  }
  // The client fails a download whose digest or signature is wrong.
  await (await createStart9Client({ baseUrl: server.url }).download('large')).body.pipeTo(
    new WritableStream(),
  )

  const speeds = await interleave(DOWNLOAD_ROUNDS, {
    ours: download(`${server.url}/large.s9pk`),
    nginx: nginx && download(nginx.url + stored),
  })
  const peer = { name: 'nginx', figure: speeds.nginx }
  yield { name: 'Downloading 1 GiB', figure: speeds.ours, unit: 'MB/s', peer, speedAtLeast: 0.75 }
  await assert.rejects(run('curl', '-sf', '-o', '/dev/null', ...SLOW_READER, `${server.url}/large.s9pk`), {
    code: 28,
  })
  yield {
    name: 'Peak memory in those downloads and one at 5 MB/s',
    figure: server.peakMemory(),
    unit: 'MiB',
    under: 150,
  }
}

async function digestOf(file: ByteSource): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunksOf(file.stream())) hash.update(chunk)
  return hash.digest('hex')
}
