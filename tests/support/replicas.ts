import { createHash } from 'node:crypto'
import { createStart9Client } from '@registry/start9'
import { createStartOsClient, formatPublicKey } from '@registry/startos'
import { describe, expect, it, vi } from 'vitest'
import { cli, startServer } from './cli.js'
import { bytesOf, TOKEN } from './connect.js'
import { s9pkOf } from './start9.js'
import { key } from './startos.js'

/** A replica sees another's write within a second; the rest is slack for a busy machine. */
const eventually = (check) => vi.waitFor(check, { timeout: 10_000 })
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('base64')

/**
 * Defines the tests of two `registry serve` on one store. `makeStore` gives the arguments that name an empty one.
 * `startRival` starts the servers that race to write.
 */
export function describeReplicas(title: string, makeStore: () => string[], startRival = startServer) {
  async function startPair(start = startServer) {
    const args = makeStore()
    const servers = await Promise.all([start(args), start(args)])
    const clientsOf = (token: string) =>
      servers.map(({ url }) => createStart9Client({ baseUrl: `${url}/start9`, token }))
    const run = async (...command: string[]) => {
      const { code, stdout, stderr } = await cli([...command, ...args, '--json'])
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
      return JSON.parse(stdout)
    }
    return { servers, clients: clientsOf(TOKEN), clientsOf, run }
  }

  describe(title, () => {
    it('both list 20 versions that were published in parallel across them', async () => {
      const { clients, run } = await startPair(startRival)
      const versions = Array.from({ length: 20 }, (_, minor) => `1.${minor}.0`)
      const files = await Promise.all(versions.map((version) => s9pkOf({ version })))
      await Promise.all(files.map((file, n) => clients[n % 2].publish(new Blob([file]))))

      for (const client of clients) {
        await eventually(async () => {
          expect(Object.keys(await client.releaseNotes('tides'))).toEqual(versions.toReversed())
        })
      }
      expect(await run('verify')).toMatchObject({ damage: [] })
    })

    it('let exactly one of two different uploads of a version win, and both serve the winner', async () => {
      const { servers, clients } = await startPair(startRival)
      for (const version of ['1.0.0', '2.0.0', '3.0.0', '4.0.0', '5.0.0']) {
        const titles = ['First', 'Second']
        const files = await Promise.all(titles.map((title) => s9pkOf({ version, title })))
        const outcomes = await Promise.allSettled(
          files.map((file, n) => clients[n].publish(new Blob([file]))),
        )
        const winner = outcomes.findIndex(({ status }) => status === 'fulfilled')
        expect(outcomes[winner]).toMatchObject({ value: { created: true } })
        expect(outcomes[1 - winner]).toMatchObject({ reason: { status: 409 } })

        for (const [n, client] of clients.entries()) {
          const range = `=${version}`
          const manifest = await eventually(() => client.manifest('tides', { range }))
          expect(manifest.title).toBe(titles[winner])
          // The client checks the signature and the protocol's own checksum.
          const { body } = await client.download('tides', { range })
          expect(sha256(await bytesOf(body))).toBe(sha256(files[winner]))
          const url = `${servers[n].url}/start9/package/v0/tides.s9pk?spec=${range}`
          const { headers } = await fetch(url, { method: 'HEAD' })
          expect(headers.get('repr-digest')).toBe(`sha-256=:${sha256(files[winner])}:`)
        }
      }
    })

    it('both follow a yank that one of them took', async () => {
      const { clients } = await startPair()
      for (const version of ['1.0.0', '2.0.0'])
        await clients[0].publish(new Blob([await s9pkOf({ version })]))
      await eventually(async () => expect(await clients[1].version('tides')).toBe('2.0.0'))
      await clients[0].yank('tides', '2.0.0')
      await eventually(async () => expect(await clients[1].version('tides')).toBe('1.0.0'))
    })

    it('take a signed StartOS request once between them', async () => {
      const { servers } = await startPair()
      const baseUrl = `${servers[0].url}/startos`
      const signer = { name: 'Packager', keys: [formatPublicKey(key.publicKey)] }
      await createStartOsClient({ baseUrl, token: TOKEN }).call('admin.signer.add', signer)
      async function sendToBoth(_, init) {
        const answers = await Promise.all(
          [...servers, ...servers].map(async ({ url }) => (await fetch(`${url}/rpc/v0`, init)).json()),
        )
        expect(answers.map(({ error }) => error?.code).sort()).toEqual([31, 31, 31, undefined])
        return Response.json(answers.find(({ result }) => result))
      }
      const client = createStartOsClient({ baseUrl, key, fetch: sendToBoth })
      for (let round = 0; round < 5; round++) expect(await client.call('index')).toHaveProperty('signers')
    })

    it('both accept a new token, and both refuse it once it is revoked', async () => {
      const { clientsOf, run } = await startPair()
      const file = new Blob([await s9pkOf()])
      const { id, token } = await run('token', 'create')
      for (const client of clientsOf(token)) await client.publish(file)
      await run('token', 'revoke', id)
      for (const client of clientsOf(token)) {
        await expect(client.publish(file)).rejects.toMatchObject({ status: 401 })
      }
    })
  })
}
