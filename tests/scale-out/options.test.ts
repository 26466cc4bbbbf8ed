import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { scratch } from '../support/scratch.js'
import { blobsUrl, catalogUrl, hasServices } from '../support/services.js'
import { s9pkOf } from '../support/start9.js'
import { largeS9pk, remoteStore, run, serve, setEnv } from './support.js'

async function expectRefusal(args, message, env = {}) {
  const cwd = scratch()
  setEnv(env)
  const { code, stdout, stderr } = await cli(['serve', '--port', '0', ...args], { cwd })
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr).toMatch(new RegExp(`^error: .*${message}.*\n$`))
  expect(stderr).not.toContain('s3cret')
  expect(readdirSync(cwd)).toEqual([])
}

describe('--catalog and --blobs', () => {
  it.each(['--catalog', '--blobs'])('%s refuses an empty value instead of using the folder', (option) =>
    expectRefusal([option, ''], 'URL has the form'),
  )
})

describe.skipIf(!hasServices)('--catalog and --blobs with their services', () => {
  it('refuse a password in the URL without repeating it', async () => {
    await expectRefusal(['--catalog', catalogUrl().replace('@', ':s3cret@')], 'PGPASSWORD')
    await expectRefusal(['--blobs', blobsUrl().replace('//', '//key:s3cret@')], 'AWS_SECRET_ACCESS_KEY')
  })

  it.each([
    ['password authentication failed', { PGPASSWORD: 's3cret' }],
    ['SignatureDoesNotMatch', { AWS_SECRET_ACCESS_KEY: 's3cret' }],
    ['S3 needs credentials', { AWS_ACCESS_KEY_ID: '' }],
  ])('say "%s" of credentials that are wrong or missing', (message, env) =>
    expectRefusal(remoteStore(), message, env),
  )

  it('send a download to the bucket if the URL asks for it, where our client and a range follow', async () => {
    const [server, file] = [
      await serve(['--data', scratch(), '--blobs', `${blobsUrl()}&downloads=redirect`]),
      await largeS9pk('1.0.0', 2),
    ]
    await server.publish(file)
    const url = `${server.url}/start9/package/v0/tides.s9pk`
    const { status, headers } = await fetch(url, { redirect: 'manual' })
    expect([status, headers.get('location')]).toEqual([302, expect.stringContaining('X-Amz-Signature=')])
    expect(await server.serves('1.0.0', file)).toBe(true)
    const tail = await fetch(url, { headers: { Range: 'bytes=-100' } })
    expect(await tail.bytes()).toEqual(file.slice(-100))
  })

  it('together leave the disk alone, and serve ranges', async () => {
    const [cwd, file] = [scratch(), await s9pkOf()]
    const server = await serve(remoteStore(), { cwd })
    await server.publish(file)
    const url = `${server.url}/start9/package/v0/tides.s9pk`
    const response = await fetch(url, { headers: { Range: 'bytes=-100' } })
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(file.slice(-100))
    expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
    expect(readdirSync(cwd)).toEqual([])
  })

  it.each([
    ['--catalog', catalogUrl, { hasRecords: false, hasFiles: true }],
    ['--blobs', blobsUrl, { hasRecords: true, hasFiles: false }],
  ])('%s alone keeps the other half in the folder', async (option, urlOf, inFolder) => {
    const [data, file] = [scratch(), await s9pkOf()]
    const args = ['--data', data, option, urlOf()]
    const first = await serve(args)
    await first.publish(file)
    await first.stop()
    expect(await (await serve(args)).serves('1.0.0', file)).toBe(true)
    expect(await run('verify', ...args)).toMatchObject({ blobs: 5, damage: [] })

    const { stdout } = await cli(['verify', '--data', data, '--json'])
    expect({
      hasRecords: JSON.parse(stdout).damage.length > 0,
      hasFiles: readdirSync(join(data, 'blobs')).length > 0,
    }).toEqual(inFolder)
  })
})
