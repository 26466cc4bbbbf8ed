import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatCertificate } from '@registry/bpkg'
import { type Content, toSource } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import type { Result } from '../support/report.js'
import { run, type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'
import { browserplus, extframework, packExtension, packService, signer } from '../support/subjects.js'

const ROUNDS = 3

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
  writeFileSync(inFolder('signer.crt'), formatCertificate(signer.certificate))
  const upload = ['-sSf', '-H', `Authorization: Bearer ${TOKEN}`, '-T', inFolder('upload')]

  for (const { name, subject, pack, method, path } of UPLOADS) {
    await saveFile(inFolder('upload'), toSource(await pack()).stream())
    const only = subject.protocol.name
    const stalls: number[] = []
    for (let round = 0; round < ROUNDS; round++) {
      const server = await watchStalls(session, '--only', only, '--trust', inFolder('signer.crt'))
      await run('curl', ...upload, '-X', method, server.url + path)
      await run('curl', '-sSf', server.url + subject.lookUp('large'))
      stalls.push(await server.stop())
    }
    yield {
      name: `Longest stall while publishing ${name}`,
      figure: Math.max(...stalls),
      unit: 'ms',
      under: 100,
    }
  }
}
