// Clients that hold a connection and do not do their part.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createPokClient } from '@registry/pok'
import { timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'

export async function* measureConnections(session: Session): AsyncGenerator<Result> {
  for (const count of [1000, 10_000]) yield* pipelining(session, count)

  const server = await session.serve('--data', join(session.folder, 'data'))
  const socket = await connectTo(server.url)
  yield {
    name: 'Stopping while a connection has sent nothing',
    figure: await timed(server.stop),
    unit: 'ms',
    under: 1000,
  }
  socket.destroy()
}

async function connectTo(url: string): Promise<Socket> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').pause()
  await once(socket, 'connect')
  // The server may hang up on such a client.
  return socket.on('error', () => {})
}

async function* pipelining(session: Session, count: number): AsyncGenerator<Result> {
  const server = await watchStalls(session, '--only', 'pok')
  const client = createPokClient({ baseUrl: server.url, token: TOKEN })
  await client.publish('bench.large', '1.0.0', randomBytes(2 << 20))
  assert.ok((await fetch(`${server.url}/bench.large/1.0.0`, { method: 'HEAD' })).ok)
  const before = server.descriptors()

  const socket = await connectTo(server.url)
  socket.write('GET /bench.large/1.0.0 HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(count))
  await sleep(2000)
  const [memory, descriptors] = [server.peakMemory(), Math.max(server.descriptors() - before, 0)]
  socket.destroy()

  const name = (what: string): string =>
    `${count.toLocaleString('en')} pipelined GETs of 2 MiB that are never read: ${what}`
  yield { name: name('longest stall'), figure: await server.stop(), unit: 'ms', under: 100 }
  yield { name: name('peak memory'), figure: memory, unit: 'MiB', under: 200 }
  yield { name: name('held open'), figure: descriptors, unit: 'descriptors', under: 10 }
}
