import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatCertificate, generateSigner, packData } from '@registry/bpkg'
import { encodeText, readBytes, writeZip } from '@registry/bytes'
import type { Result } from '../support/report.js'
import { type Session, TOKEN } from '../support/session.js'
import { watchStalls } from '../support/stalls.js'
import { signer } from '../support/subjects.js'

/** Small uploads that unpack to a great deal, and must be refused at little cost. */
interface Bomb {
  readonly name: string
  readonly protocol: string
  readonly method: string
  readonly path: string
  readonly files: readonly Uint8Array[]
  /** What the refusal must say, so that an earlier check cannot pass for it. */
  readonly refusal: RegExp
  readonly underMiB: number
}

function tagsBomb(millions: number): Promise<Uint8Array> {
  const erm = {
    apiVersion: 3,
    groupId: 'bench',
    name: 'tags',
    version: '1.0',
    repositories: [],
    parents: [],
    partitions: [],
  }
  const metadata = { name: 'Tags', developers: [], tags: Array(millions * 1e6).fill(1) }
  const documents = Object.entries({ 'erm.json': erm, 'metadata.json': metadata })
  return readBytes(writeZip(documents.map(([name, value]) => [name, encodeText(JSON.stringify(value))])))
}

async function* makeBombs(): AsyncGenerator<Bomb> {
  const bundle = { protocol: 'extframework', method: 'PUT', path: '/registry', underMiB: 200 }
  yield { ...bundle, name: 'a million numeric tags', files: [await tagsBomb(1)], refusal: /tags\[0\]/ }
  yield { ...bundle, name: 'ten million numeric tags', files: [await tagsBomb(10)], refusal: /limit/ }

  const zeros = await packData(new Uint8Array(200 << 20), { signer: await generateSigner({ bits: 2048 }) })
  for (const count of [6, 60]) {
    yield {
      name: `${count} untrusted bpkgs at once, each of 200 MiB unpacked`,
      protocol: 'browserplus',
      method: 'POST',
      path: '/api/v3/internal/corelet/bomb/1.0.0/osx',
      files: Array(count).fill(zeros),
      refusal: /is not trusted/,
      underMiB: 400,
    }
  }
}

export async function* measureBombs(session: Session): AsyncGenerator<Result> {
  const certificate = join(session.folder, 'signer.crt')
  writeFileSync(certificate, formatCertificate(signer.certificate))
  const headers = { Authorization: `Bearer ${TOKEN}` }

  for await (const { name, protocol, method, path, files, refusal, underMiB } of makeBombs()) {
    const server = await watchStalls(session, '--only', protocol, '--trust', certificate)
    await Promise.all(
      files.map(async (body) => {
        const answer = await (await fetch(server.url + path, { method, headers, body })).text()
        if (!refusal.test(answer)) throw new Error(`The answer to ${name} was ${answer}`)
      }),
    )
    yield {
      name: `Server memory, refusing ${name}`,
      figure: server.peakMemory(),
      unit: 'MiB',
      under: underMiB,
    }
    yield { name: `Longest stall, refusing ${name}`, figure: await server.stop(), unit: 'ms', under: 100 }
  }
}
