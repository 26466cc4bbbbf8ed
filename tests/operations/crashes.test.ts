import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatCertificate } from '@registry/bpkg'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { signer } from '../support/bpkg.js'
import { bytesOf, TOKEN } from '../support/connect.js'
import { PROTOCOLS } from '../support/protocols.js'
import { scratch } from '../support/scratch.js'
import { eventually, ON_DISK_BYTES, run, sha256, stagedIn, startMarketplace, tidesOf } from './support.js'

/** Publishes version after version in one protocol, and remembers what became of each. */
function publisherOf({ name: protocol, nameOf, pack, remoteOf }) {
  const sent = new Map()
  const [acknowledged, downloaded] = [new Set<string>(), new Set<string>()]
  const remoteAt = ({ url }) => remoteOf({ baseUrl: `${url}/${protocol}`, token: TOKEN })
  const listedAt = async (server) =>
    (await remoteAt(server).versions(nameOf('tides'))).map(({ version }) => version)

  return {
    acknowledged,
    async publishUntilKilled(server) {
      for (;;) {
        // The others are small enough to wait in memory.
        const content = randomBytes(protocol === 'pok' ? ON_DISK_BYTES : 10_000).toString('hex')
        const release = await pack('tides', sent.size + 1, { content })
        sent.set(release.upload.version, release)
        try {
          acknowledged.add((await remoteAt(server).publish(release.file, release.upload)).version)
        } catch (failure) {
          return expect(failure).toMatchObject({ code: 'unreachable' })
        }
      }
    },
    async check(server) {
      const listed = acknowledged.size > 0 ? await listedAt(server) : []
      expect(listed).toEqual(expect.arrayContaining([...acknowledged]))
      for (const range of listed.filter((version) => !downloaded.has(version))) {
        const { served, upload } = sent.get(range)
        const { body } = await remoteAt(server).download(upload.name, { range, variant: upload.variant })
        // Where what is served is not known here, the remote has checked its signature.
        const digest = sha256(await bytesOf(body))
        if (served) expect(digest).toBe(sha256(served))
        downloaded.add(range)
      }
    },
    async sendTheRest(server) {
      for (const [version, { file, upload }] of sent) {
        if (!acknowledged.has(version)) await remoteAt(server).publish(file, upload)
      }
      expect(await listedAt(server)).toEqual([...sent.keys()])
    },
  }
}

it('SIGKILL during publishes in all protocols loses nothing acknowledged, and shows nothing partial', async () => {
  const [data, cwd] = [scratch(), scratch({ 'signer.crt': formatCertificate(signer.certificate) })]
  const publishers = PROTOCOLS.map(publisherOf)

  async function restart() {
    const server = await startMarketplace(data, ['--trust', 'signer.crt'], { cwd })
    for (const { check } of publishers) await check(server)
    return server
  }

  for (const delay of fc.sample(fc.noBias(fc.nat(80)), 5)) {
    const server = await restart()
    const before = publishers.map(({ acknowledged }) => acknowledged.size)
    const publishing = Promise.all(publishers.map(({ publishUntilKilled }) => publishUntilKilled(server)))
    await eventually(() => expect(publishers.every((one, n) => one.acknowledged.size > before[n])).toBe(true))
    await sleep(delay)
    await server.stop('SIGKILL')
    await publishing
  }

  await run(data, 'gc', '--grace', '0', '--upload-grace', '0')
  expect(stagedIn(data)).toEqual([])
  const server = await restart()
  for (const { sendTheRest } of publishers) await sendTheRest(server)
  expect(await run(data, 'verify')).toMatchObject({ damage: [], faults: [] })
}, 300_000)

it('SIGTERM lets an upload and a download finish, and takes no new request', async () => {
  const server = await startMarketplace()
  const [large, file] = [await tidesOf('1.0.0', 16 << 20), await tidesOf('2.0.0', 2 * ON_DISK_BYTES)]
  await server.publish(large)
  const download = await fetch(`${server.url}/start9/package/v0/tides.s9pk`)
  const { outgoing, answer } = server.beginUpload(file.length)
  outgoing.write(file.subarray(0, ON_DISK_BYTES))
  await eventually(() => expect(stagedIn(server.data)).toHaveLength(1))

  const stopping = server.stop('SIGTERM')
  await eventually(() => expect(fetch(`${server.url}/-/health`)).rejects.toThrow())
  outgoing.end(file.subarray(ON_DISK_BYTES))
  expect(await answer).toMatchObject({ status: 200 })
  expect(sha256(await download.bytes())).toBe(sha256(large))
  const { code, stdout, stderr } = await stopping
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout.match(/"path":"\/start9\/admin\/v0\/upload","status":200/g)).toHaveLength(2)
})
