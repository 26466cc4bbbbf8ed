import { describe, expect, it, vi } from 'vitest'
import { blobsUrl, catalogUrl, hasServices, ownPostgres, relayTo } from '../support/services.js'
import { s9pkOf } from '../support/start9.js'
import { eventually, serve, setEnv } from './support.js'

// The CLI has no option for the timeout, and the usual one would have this file wait for 20 seconds.
vi.mock('@registry/store-s3', async (original) => {
  const { openS3Blobs } = await original()
  return { openS3Blobs: (url) => openS3Blobs(url, { timeoutMs: 1500 }) }
})

const [HEALTH, INDEX] = ['/-/health', '/start9/package/v0/index']
const twoVersions = () => Promise.all(['1.0.0', '2.0.0'].map((version) => s9pkOf({ version })))

describe.skipIf(!hasServices)('a server', { timeout: 180_000 }, () => {
  it('answers 503 while its database is stopped, and recovers by itself', async () => {
    const [postgres, [first, second]] = [await ownPostgres(), await twoVersions()]
    setEnv(postgres.env)
    const server = await serve(['--catalog', postgres.url, '--blobs', blobsUrl()])
    await server.publish(first)

    await postgres.stop()
    await expect(server.publish(second)).rejects.toMatchObject({
      status: 503,
      message: "The registry's database is unavailable",
    })
    expect(await server.statusOf(HEALTH)).toBe(503)
    await eventually(async () => expect(await server.statusOf(INDEX)).toBe(503))
    expect(await server.statusOf('/-/metrics')).toBe(200)

    await postgres.start()
    expect(await server.statusOf(HEALTH)).toBe(200)
    expect(await server.serves('1.0.0', first)).toBe(true)
    expect(await server.publish(second)).toMatchObject({ created: true })
    const { code, stdout, stderr } = await server.stop()
    expect(code).toBe(0)
    expect(stdout + stderr).not.toContain(postgres.env.PGPASSWORD)
  })

  it('answers 503 while its object store hangs, still lists, and recovers by itself', async () => {
    const [blobs, [first, second]] = [new URL(blobsUrl()), await twoVersions()]
    const relay = await relayTo(blobs.searchParams.get('endpoint'))
    blobs.searchParams.set('endpoint', relay.url)
    const server = await serve(['--catalog', catalogUrl(), '--blobs', blobs.href])
    await server.publish(first)

    relay.freeze()
    const [health, download, upload, versions] = await Promise.all([
      server.statusOf(HEALTH),
      server.serves('1.0.0', first).catch(({ status }) => status),
      server.publish(second).catch(({ status }) => status),
      server.statusOf('/start9/package/v0/version/tides'),
    ])
    expect({ health, download, upload, versions }).toEqual({
      health: 503,
      download: 503,
      upload: 503,
      versions: 200,
    })

    relay.thaw()
    expect(await server.publish(second)).toMatchObject({ created: true })
    expect(await server.serves('2.0.0', second)).toBe(true)
  })
})
