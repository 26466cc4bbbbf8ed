import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatCertificate } from '@registry/bpkg'
import { type Content, toSource } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import type { Result } from '../support/report.js'
import { REGISTRY, run, type Session, TOKEN } from '../support/session.js'
import { browserplus, extframework, packExtension, packService, signer } from '../support/subjects.js'

const ROUNDS = 3

/** Loaded into the server. It watches the event loop from the upload on, and at the end writes down the longest stall. */
const WATCHER = `
const delay = require('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 })
require('node:diagnostics_channel').subscribe('http.server.request.start', ({ request }) => {
  if (request.headers.authorization) delay.enable()
})
process.on('exit', () => require('node:fs').writeFileSync(__dirname + '/stall', String(delay.max / 1e6)))`

/** Random text, which halves when it is compressed, so that the decompressor has real work. */
const payloadOf = (mebibytes: number): Content => randomBytes(mebibytes << 20).toString('hex')

const UPLOADS = [
  {
    name: 'a 50 MiB extension bundle',
    subject: extframework,
    pack: () => packExtension('large', '1.0.0', payloadOf(50)),
    method: 'PUT',
    path: '/registry',
  },
  {
    name: 'a 20 MiB bpkg',
    subject: browserplus,
    pack: () => packService('large', '1.0.0', payloadOf(20)),
    method: 'POST',
    path: '/api/v3/internal/corelet/large/1.0.0/osx',
  },
]

export async function* measureStalls(session: Session): AsyncGenerator<Result> {
  const inFolder = (name: string): string => join(session.folder, name)
  writeFileSync(inFolder('watcher.cjs'), WATCHER)
  writeFileSync(inFolder('signer.crt'), formatCertificate(signer.certificate))
  const serve = [
    process.execPath,
    '-r',
    inFolder('watcher.cjs'),
    REGISTRY,
    'serve',
    '--trust',
    inFolder('signer.crt'),
  ]
  const upload = ['-sSf', '-H', `Authorization: Bearer ${TOKEN}`, '-T', inFolder('upload')]

  for (const { name, subject, pack, method, path } of UPLOADS) {
    await saveFile(inFolder('upload'), toSource(await pack()).stream())
    const only = subject.protocol.name
    const stalls: number[] = []
    for (let round = 0; round < ROUNDS; round++) {
      const data = inFolder(`${only}-${round}`)
      const server = await session.start((port) => [...serve, '--port', port, '--only', only, '--data', data])
      await run('curl', ...upload, '-X', method, server.url + path)
      await run('curl', '-sSf', server.url + subject.lookUp('large'))
      await server.stop()
      stalls.push(Number(readFileSync(inFolder('stall'), 'utf8')))
    }
    yield {
      name: `Longest stall while publishing ${name}`,
      figure: Math.max(...stalls),
      unit: 'ms',
      under: 100,
    }
  }
}
