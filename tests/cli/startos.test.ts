import { writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { fault, workspace } from '../support/cli.js'
import { forArch, s9pkOf } from '../support/startos.js'

it('publishes all of a version in one command, and downloads the variant for a device', async () => {
  const { run, json, serve } = workspace({
    'intel.s9pk': await s9pkOf(forArch('x86_64')),
    'arm.s9pk': await s9pkOf(forArch('aarch64')),
  })
  await serve()
  expect((await run('publish startos intel.s9pk arm.s9pk')).stdout).toBe(
    'Published tides 1.0.0:0 (x86_64)\nPublished tides 1.0.0:0 (aarch64)\n',
  )
  const { file } = await json('download startos tides --arch aarch64')
  expect(await json('inspect', file)).toEqual(await json('inspect arm.s9pk'))
})

it('manages categories with a token, or with the key of an admin', async () => {
  const { env, run, json, serve } = workspace({
    'tides.s9pk': await s9pkOf(),
  })
  writeFileSync('admin.pub', (await run('keygen s9pk --out admin.key')).stdout)
  await serve('--admin-key', 'admin.pub')
  expect((await run('publish tides.s9pk')).stderr).toMatch(/^warning: .*in no category/)
  await json('category set startos featured --title Featured')
  env.REGISTRY_TOKEN = ''
  expect(await run('category assign startos featured tides')).toMatchObject(fault('REGISTRY_TOKEN'))
  await json('category assign startos featured tides --key admin.key')
  expect(await json('category list startos')).toEqual([{ name: 'featured', title: 'Featured' }])
  await json('category remove startos featured --key admin.key')
  expect(await json('category list startos')).toEqual([])
})
