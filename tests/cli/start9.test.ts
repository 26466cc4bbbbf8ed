import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { createStart9Client } from '@registry/start9'
import { expect, it } from 'vitest'
import { cli, fault, startServer, workspace } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { scratch } from '../support/scratch.js'
import { manifestOf, projectOf, publishAll, RELATED_PACKAGES, s9pkOf } from '../support/start9.js'

it('takes a package from a folder to a marketplace and back', async () => {
  const project = await projectOf('manifest.json', JSON.stringify(manifestOf()))
  const image = 'docker-images/x86_64.tar'
  const cwd = scratch({
    ...project,
    [image]: new Uint8Array(await new Response(project[image].stream()).arrayBuffer()),
  })
  const url = ['--url', `${(await startServer(['--data', 'data'], { cwd })).url}/start9`]
  const json = async (...args) => {
    const { code, stdout, stderr } = await cli([...args, '--json'], { cwd })
    expect([code, stderr]).toEqual([0, expect.not.stringContaining('error')])
    return JSON.parse(stdout)
  }

  await json('keygen', 's9pk', '--out', 'key.pem')
  expect(statSync(join(cwd, 'key.pem')).mode & 0o777).toBe(0o600)
  const tides = { name: 'tides', version: '1.0.0' }
  expect(await json('pack', 's9pk', '.', '--key', 'key.pem', '--out', 'packed.s9pk')).toMatchObject(tides)
  expect(await json('inspect', 'packed.s9pk')).toMatchObject({ format: 's9pk', problems: [] })
  expect(await json('publish', 'start9', 'packed.s9pk', ...url)).toEqual({
    ...tides,
    created: true,
  })
  expect(await json('search', 'start9', 'tables', ...url)).toMatchObject([tides])
  await json('yank', 'start9', 'tides@1.0.0', ...url)
  expect(await json('search', 'start9', ...url)).toEqual([])
  await json('download', 'start9', 'tides', '1.0.0', ...url)
  expect(readFileSync(join(cwd, 'tides.s9pk'))).toEqual(readFileSync(join(cwd, 'packed.s9pk')))
})

it('reports each fault in one line that names the cause', async () => {
  const bytes = await s9pkOf()
  const cwd = scratch({ 'good.s9pk': bytes, 'altered.s9pk': bytes.with(-1, 1), 'key.pem': 'mine' })
  const server = await startServer(['--data', 'data'], { cwd })
  const url = ['--url', `${server.url}/start9`]
  const faults = [
    [['publish', 'start9', 'good.s9pk', ...url], 'A token is needed', { REGISTRY_TOKEN: '' }],
    [['publish', 'start9', 'altered.s9pk', ...url], 'signature'],
    [['publish', 'start9', 'absent.s9pk', ...url], 'absent.s9pk: no such file'],
    [['publish', 'start9', 'good.s9pk'], '--url'],
    [['download', 'start9', 'tides', ...url], 'No tides satisfying'],
    [['download', 'start9', 'tides@>=1<2', ...url], 'at position 3'],
    [['keygen', 's9pk', '--out', 'key.pem'], 'key.pem: file already exists'],
    [['serve', '--port', new URL(server.url).port], 'address already in use'],
    [['serach'], 'Did you mean search'],
  ]
  for (const [args, cause, env] of faults) {
    const { code, stdout, stderr } = await cli(args, { cwd, env })
    expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringContaining(cause), '']])
  }
  expect([existsSync(join(cwd, 'tides.s9pk')), readFileSync(join(cwd, 'key.pem'), 'utf8')]).toEqual([
    false,
    'mine',
  ])
})

it("imports a folder, goes on past a bad file, and keeps publishers' text from steering the terminal", async () => {
  const cwd = scratch({
    'in/a/tides.s9pk': await s9pkOf({ title: 'Red\u001b[31m\nline' }),
    'in/broken.s9pk': 'text',
    'in/log.S9PK': await s9pkOf({ id: 'log' }),
  })
  const { code, stdout, stderr } = await cli(['import', 'start9', 'in'], { cwd })
  expect([code, stdout, stderr]).toEqual([
    1,
    'imported  tides  1.0.0\nimported  log    1.0.0\n',
    expect.stringContaining('broken.s9pk'),
  ])
  const { url } = await startServer(['--only', 'start9'], { cwd })
  expect((await cli(['search', 'start9', 'red', '--url', url])).stdout).toBe(
    'tides  1.0.0  Red\\u001b[31m line  Tide tables\n',
  )
})

it('manages categories, and says when a published package is in none', async () => {
  const { run, json, serve } = workspace({
    'a.s9pk': await s9pkOf(),
    'b.s9pk': await s9pkOf({ version: '2.0.0' }),
  })
  await serve()
  expect((await run('publish a.s9pk')).stderr).toMatch(/^warning: tides is in no category/)
  await json('category set start9 featured')
  await json('category set start9 sea --priority -1 --description Water')
  expect(await json('category list start9')).toEqual([{ name: 'sea' }, { name: 'featured' }])
  expect((await run('category assign start9 featured tides')).stdout).toBe('Put tides into featured\n')
  expect(await json('search start9 --category featured')).toMatchObject([{ name: 'tides' }])
  expect(await run('publish b.s9pk')).toMatchObject({ code: 0, stderr: '' })

  await json('category assign start9 featured tides --undo')
  expect(await json('search start9 --category featured')).toEqual([])
  await json('category remove start9 sea')
  expect((await run('category list start9')).stdout).toBe('featured\n')
  expect(await run('category assign start9 sea tides')).toMatchObject(fault('sea'))
})

it('prints a plan, or the reason that there is none', async () => {
  const baseUrl = `${(await startServer(['--data', scratch()])).url}/start9`
  await publishAll(createStart9Client({ baseUrl, token: TOKEN }), RELATED_PACKAGES)
  const resolve = (line) => cli(['resolve', 'start9', ...line.split(' '), '--url', baseUrl])

  const { stdout } = await resolve('explorer --installed node@1.0.0 --os-compat <=0.3.5.1 --arch aarch64')
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^node +2.0.0 +replaces 1.0.0$/),
    'explorer  1.0.0',
    '',
  ])
  expect(
    JSON.parse((await resolve('wallet@^1 --opt-out proxy --opt-in charts --lowest --json')).stdout),
  ).toEqual(['charts', 'node', 'wallet'].map((name) => ({ name, version: '1.0.0' })))
  for (const [line, fault] of [
    ['wallet explorer', /explorer 1.0.0 needs node >=2.0.0\. wallet 1.0.0 needs node >=1.0.0 <2.0.0\./],
    ['wallet@banana', /banana/],
    ['wallet --installed node', /ID@VERSION/],
  ]) {
    const { code, stderr } = await resolve(line)
    expect([code, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringMatching(fault)]])
  }
})
