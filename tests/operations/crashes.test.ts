import { setTimeout as sleep } from 'node:timers/promises'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { scratch } from '../support/scratch.js'
import { eventually, run, sha256, stagedIn, startMarketplace, tidesOf } from './support.js'

it('SIGKILL during concurrent publishes loses nothing acknowledged, and shows nothing partial', async () => {
  const data = scratch()
  const sent = new Map<string, Uint8Array>()
  const acknowledged = new Set<string>()
  const downloaded = new Set<string>()
  let next = 0

  async function restart() {
    const server = await startMarketplace(data)
    const listed = acknowledged.size > 0 ? await server.versions() : []
    expect(listed).toEqual(expect.arrayContaining([...acknowledged]))
    for (const version of listed.filter((version) => !downloaded.has(version))) {
      expect(await server.digestOf(version)).toBe(sha256(sent.get(version)))
      downloaded.add(version)
    }
    return server
  }

  async function publishUntilKilled(server) {
    for (;;) {
      const version = `1.${next++}.0`
      sent.set(version, await tidesOf(version, 100_000))
      const failure = await server.publish(sent.get(version)).then(
        () => void acknowledged.add(version),
        (error) => error,
      )
      if (failure) return expect(failure).toMatchObject({ code: 'unreachable' })
    }
  }

  for (const delay of fc.sample(fc.noBias(fc.nat(80)), 6)) {
    const server = await restart()
    const before = acknowledged.size
    const publishers = Promise.all(Array.from({ length: 4 }, () => publishUntilKilled(server)))
    await eventually(() => expect(acknowledged.size).toBeGreaterThan(before))
    await sleep(delay)
    await server.stop('SIGKILL')
    await publishers
  }

  await run(data, 'gc', '--grace', '0', '--upload-grace', '0')
  expect(stagedIn(data)).toEqual([])
  const server = await restart()
  // What was cut off can be sent again.
  for (const [version, file] of sent) if (!acknowledged.has(version)) await server.publish(file)
  expect(await server.versions()).toHaveLength(sent.size)
  expect(await run(data, 'verify')).toMatchObject({ damage: [] })
}, 300_000)

it('SIGTERM lets an upload and a download finish, and takes no new request', async () => {
  const server = await startMarketplace()
  const [large, file] = [await tidesOf('1.0.0', 16 << 20), await tidesOf('2.0.0')]
  await server.publish(large)
  const download = await fetch(`${server.url}/start9/package/v0/tides.s9pk`)
  const { outgoing, answer } = server.beginUpload(file.length)
  outgoing.write(file.subarray(0, 100))
  await eventually(() => expect(stagedIn(server.data)).toHaveLength(1))

  const stopping = server.stop('SIGTERM')
  await eventually(() => expect(fetch(`${server.url}/-/health`)).rejects.toThrow())
  outgoing.end(file.subarray(100))
  expect(await answer).toMatchObject({ status: 200 })
  expect(sha256(await download.bytes())).toBe(sha256(large))
  const { code, stdout, stderr } = await stopping
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout.match(/"path":"\/start9\/admin\/v0\/upload","status":200/g)).toHaveLength(2)
})
