import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { generateKey } from '@registry/s9pk'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { scratch } from '../support/scratch.js'
import { s9pkOf } from '../support/start9.js'
import { eventually, run, startMarketplace, tidesOf } from './support.js'

const statusOf = async (url: string, token: string) =>
  (await fetch(url, { headers: { Authorization: `Bearer ${token}` } })).status

it('a token is printed once, listed without its secret, and revoked for a running server', async () => {
  const server = await startMarketplace(undefined, ['--private'])
  const store = ['--data', server.data]
  const scope = ['--protocol', 'start9', '--package', 'tides, harbour-*', '--package', 'seeds']
  const { stdout } = await cli(['token', 'create', '--label', 'CI\u001b[2J', ...scope, ...store])
  expect(stdout).toMatch(/^reg_\w+\n$/)
  const token = stdout.trim()
  const [, id, secret] = token.split('_')
  expect((await cli(['token', 'list', ...store])).stdout.split('\n')).toEqual([
    'ID            PROTOCOLS  ACTIONS       PACKAGES               EXPIRES  LABEL',
    `${id}  start9     read,publish  tides,harbour-*,seeds  never    CI\\u001b[2J`,
    '',
  ])

  const url = `${server.url}/start9/package/v0/version/tides?token=${token}`
  await server.publish(await tidesOf('1.0.0'), token)
  expect(await statusOf(url, token)).toBe(200)
  expect(await run(server.data, 'token', 'revoke', id)).toMatchObject({ id })
  const refusal = await server.publish(await tidesOf('2.0.0'), token).catch((error) => error)
  expect(refusal).toMatchObject({ status: 401 })
  await eventually(async () => expect(await statusOf(url, token)).toBe(401))

  const again = await cli(['token', 'revoke', token, ...store])
  expect(again).toMatchObject({ code: 1, stderr: 'error: There is no such token\n' })
  const output = await server.stop()
  const catalog = readdirSync(server.data)
    .filter((name) => name.startsWith('catalog'))
    .map((name) => readFileSync(join(server.data, name), 'latin1'))
  expect(catalog.join()).toContain(id)
  expect([refusal.stack, output.stdout, output.stderr, ...catalog].join()).not.toContain(secret)
})

it('a token expires', async () => {
  const server = await startMarketplace(undefined, ['--private'])
  const lasting = await run(server.data, 'token', 'create', '--expires', '30d')
  const brief = await run(server.data, 'token', 'create', '--expires', '1s')
  expect((lasting.expiresAt - lasting.createdAt) / 86_400_000).toBeCloseTo(30)
  const url = `${server.url}/start9/package/v0/info`
  await eventually(async () => expect(await statusOf(url, brief.token)).toBe(401))
  expect(await statusOf(url, lasting.token)).toBe(200)
  expect((await cli(['token', 'list', '--data', server.data])).stdout).toMatch(
    new RegExp(`${brief.id}.*expired`),
  )
})

it.each([
  ['--protocol', 'npm', 'The choices are start9'],
  ['--action', 'read,write', 'The choices are read, publish, yank, admin'],
  ['--package', '', 'A name is empty'],
  ['--expires', 'soon', 'such as 12h'],
  ['--expires', '0', 'in the future'],
])('token create refuses %s %s', async (option, value, reason) => {
  const { code, stdout, stderr } = await cli(['token', 'create', option, value, '--data', scratch()])
  expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(reason) })
})

it.each([undefined, '', ' \n'])('with REGISTRY_TOKEN as %j there is no way in', async (REGISTRY_TOKEN) => {
  const server = await startMarketplace(undefined, [], { env: { REGISTRY_TOKEN } })
  for (const credentials of ['', 'Bearer', 'Bearer undefined', 'Bearer admin', `Basic ${btoa('admin:')}`]) {
    expect(await server.beginUpload(1, { Authorization: credentials }).answer).toMatchObject({ status: 401 })
  }
})

it('REGISTRY_TOKEN may end in a newline', async () => {
  const server = await startMarketplace(undefined, [], { env: { REGISTRY_TOKEN: 'from-a-file\r\n' } })
  expect(await server.publish(await tidesOf('1.0.0'), 'from-a-file')).toMatchObject({ created: true })
})

it('--pin-keys holds a package to the key that first signed it, also from before it was given', async () => {
  const earlier = await startMarketplace()
  await earlier.publish(await s9pkOf())
  const server = await startMarketplace(earlier.data, ['--pin-keys'])
  const usurper = await s9pkOf({ version: '2.0.0' }, {}, generateKey())
  await expect(server.publish(usurper)).rejects.toMatchObject({ status: 403 })
  expect(await server.publish(await s9pkOf({ version: '2.0.0' }))).toMatchObject({ created: true })
})
