import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { type Content, toSource } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import { serve } from '@registry/node'
import { openStore } from '@registry/store-local'
import type { Result } from '../support/report.js'
import { run, type Session } from '../support/session.js'
import { browserplus, extframework, packExtension, packService } from '../support/subjects.js'

const ROUNDS = 3

/** Random text, which halves when it is compressed, so that the decompressor has real work. */
const payloadOf = (mebibytes: number): Content => randomBytes(mebibytes << 20).toString('hex')

export async function* measureStalls(session: Session): AsyncGenerator<Result> {
  const uploads = [
    {
      name: 'a 50 MiB extension bundle',
      subject: extframework,
      pack: () => packExtension('large', '1.0.0', payloadOf(25)),
      request: ['PUT', '/registry'],
    },
    {
      name: 'a 20 MiB bpkg',
      subject: browserplus,
      pack: () => packService('large', '1.0.0', payloadOf(20)),
      request: ['POST', '/api/v3/internal/corelet/large/1.0.0/osx'],
    },
  ] as const
  for (const { name, subject, pack, request } of uploads) {
    const file = join(session.folder, 'upload')
    await saveFile(file, toSource(await pack()).stream())
    const delay = monitorEventLoopDelay({ resolution: 1 })
    for (let round = 0; round < ROUNDS; round++) {
      const store = await openStore(join(session.folder, `${subject.protocol.name}-${round}`))
      const server = await serve(subject.protocol.createHandler({ store, authorize: () => true }), {
        port: 0,
      })
      delay.enable()
      await run('curl', '-sSf', '-X', request[0], '-T', file, server.url + request[1])
      delay.disable()
      await run('curl', '-sSf', server.url + subject.lookUp('large'))
      await server.close()
      await store.close()
    }
    yield { name: `Longest stall while publishing ${name}`, figure: delay.max / 1e6, unit: 'ms', under: 100 }
  }
}
