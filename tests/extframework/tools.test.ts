import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { openFile } from '@registry/bytes/node'
import { allowToken, createMemoryStore } from '@registry/core'
import { openBundle, verifyFile } from '@registry/erm'
import {
  createExtframeworkClient,
  createExtframeworkHandler,
  extframeworkProtocol,
} from '@registry/extframework'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { addSamples } from 'example-samples'
import { expect, onTestFinished, test } from 'vitest'
import { cli, startServer } from '../support/cli.js'
import { connect, TOKEN } from '../support/connect.js'
import { bundleOf, extensionFiles } from '../support/extframework.js'
import { start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { zipOf } from '../support/zip.js'

const ID = 'com.example:demo'
const lacks = (tool) => Boolean(spawnSync(tool, ['--version']).error)

async function json(...args) {
  const { code, stdout, stderr } = await cli([...args, '--json'])
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout)
}

test('the command line packs, inspects, imports, publishes, finds, resolves, downloads and yanks', async () => {
  const parents = [{ group: 'com.example', extension: 'base', version: '1.0' }]
  const files = extensionFiles({ parents, files: { 'main-sources.jar': 'sources', 'old.jar': 'old' } })
  const work = scratch({
    'old/base.bundle': bundleOf({ name: 'base', metadata: { name: 'Base', description: '' } }),
  })
  const [data, packed, fetched] = ['data', 'demo.bundle', 'fetched'].map((name) => join(work, name))

  const { warnings } = await json('pack', 'bundle', scratch(files), '--out', packed)
  expect(warnings).toEqual([expect.stringContaining('old.jar')])
  expect(await json('inspect', packed)).toMatchObject({
    format: 'bundle',
    id: ID,
    version: '1.0',
    problems: [],
  })
  expect((await json('import', 'extframework', join(work, 'old'), '--data', data)).imported).toHaveLength(1)

  const server = await startServer(['--data', data, '--app-ids', 'minecraft,other'])
  const url = `${server.url}/extframework`
  const remote = (command, ...args) => json(command, 'extframework', ...args, '--url', url)
  expect((await (await fetch(`${url}/metadata`)).json()).app_ids).toEqual(['minecraft', 'other'])
  expect(await remote('publish', packed)).toEqual({ name: ID, version: '1.0', created: true })
  expect(await remote('search', 'demo')).toEqual([
    { name: ID, version: '1.0', title: 'Demo', summary: 'A demo' },
  ])
  expect((await remote('resolve', ID)).map(({ name }) => name)).toEqual(['com.example:base', ID])
  await remote('download', ID, '--out', fetched)
  expect(readFileSync(fetched)).toEqual(readFileSync(packed))
  await remote('yank', `${ID}@1.0`)
  await remote('download', `${ID}@1.0`, '--file', 'main.jar', '--out', fetched)
  expect(readFileSync(fetched, 'utf8')).toBe(files['main.jar'])
  const refused = await cli(['download', 'extframework', ID, '--url', url, '--out', fetched])
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('not in this repository') })
}, 180_000)

test('the samples are published with their parents', async () => {
  const store = createMemoryStore()
  await addSamples(store, [extframeworkProtocol()])
  const client = createExtframeworkClient(connect(createExtframeworkHandler({ store })))
  const [id] = await client.search('trail')
  const { extensions } = await client.ancestry(id, await client.version(id))
  expect(extensions.map(({ name }) => name)).toEqual(['overlay-kit', 'trail-map'])
})

test('download counts survive a restart', async () => {
  const args = ['--data', scratch(), '--only', 'extframework']
  const first = await startServer(args)
  const client = createExtframeworkClient({ baseUrl: first.url, token: TOKEN })
  await client.publish(new Blob([bundleOf()]))
  await client.erm(ID, '1.0')
  expect((await first.stop()).code).toBe(0)
  const { url } = await startServer(args)
  expect((await createExtframeworkClient({ baseUrl: url }).extension(ID)).downloads).toBe(1)
})

test.for([
  ['jar', '--create', '--file', 'made.zip', '-C', 'demo', '.'],
  ['zip', '-r', 'made.zip', 'demo'],
  ['zip', '-r', '-0', 'made.zip', 'demo'],
  ['zip', '-r', '--force-zip64', 'made.zip', 'demo'],
])('reads what %s %s %s writes', async ([tool, ...args], { skip }) => {
  skip(lacks(tool))
  const files = Object.entries(extensionFiles({ files: { 'main.jar': zipOf({ 'A.class': 'code' }) } }))
  const cwd = scratch(Object.fromEntries(files.map(([name, content]) => [`demo/${name}`, content])))
  expect((await start(tool, args, { cwd }).ended).code).toBe(0)
  const read = {}
  for (const file of (await openBundle(await openFile(join(cwd, 'made.zip')))).files) {
    await verifyFile(file)
    read[file.name] = Buffer.from(await new Response(file.content.stream()).arrayBuffer())
  }
  expect(read).toEqual(Object.fromEntries(files.map(([name, content]) => [name, Buffer.from(content)])))
})

test('reads a zip of build/demo whose jar is a link, and leaves out its .env', async ({ skip }) => {
  skip(lacks('zip'))
  const { 'main.jar': jar, ...documents } = extensionFiles()
  const files = Object.entries({ ...documents, 'libs/demo.jar': jar, '.env': 'TOKEN=secret' })
  const cwd = scratch(Object.fromEntries(files.map(([name, content]) => [`build/demo/${name}`, content])))
  symlinkSync('libs/demo.jar', join(cwd, 'build/demo/main.jar'))
  expect((await start('zip', ['-ry', 'made.zip', 'build/demo'], { cwd }).ended).code).toBe(0)
  const bundle = await openBundle(readFileSync(join(cwd, 'made.zip')))
  expect(bundle.files.map(({ name }) => name)).toEqual(['erm.json', 'main.jar', 'metadata.json'])
  expect(await new Response(bundle.files[1].content.stream()).text()).toBe(jar)
  expect(bundle.warnings.join()).toContain('.env')
})

test.for(['/registry', '/metadata', '/registry/com', '/search'])(
  'works at the base path %s, whether a proxy strips it or not',
  async (basePath) => {
    for (const sent of [basePath, '']) {
      const [store, protocols] = [createMemoryStore(), extframeworkProtocol()]
      const handler = createRegistry({ store, protocols, basePath, authorize: allowToken(TOKEN) })
      const client = createExtframeworkClient(connect(handler, TOKEN, sent))
      await client.publish(bundleOf())
      expect([await client.search('demo'), await client.version(ID)]).toEqual([[ID], '1.0'])
      expect((await client.info()).extension_count).toBe(1)
      const { body } = await client.download(ID, '1.0', 'main.jar')
      expect(await new Response(body).text()).toBe(extensionFiles()['main.jar'])
    }
  },
)

test('Maven resolves a partition through a version range, with strict checksums', async ({ skip }) => {
  skip(lacks('mvn'))
  const handler = createExtframeworkHandler({ store: createMemoryStore(), authorize: allowToken(TOKEN) })
  const server = await serve(handler, { port: 0, host: '127.0.0.1' })
  onTestFinished(() => server.close())
  const client = createExtframeworkClient({ baseUrl: server.url, token: TOKEN })
  const jarOf = (version) => zipOf({ 'version.txt': version })
  for (const version of ['1.0-BETA', '1.4.0+123', '2.0']) {
    await client.publish(new Blob([bundleOf({ version, files: { 'main.jar': jarOf(version) } })]))
  }

  // Maven loads a build extension and its dependencies without any plugin, so no other repository is needed.
  // It adds plexus-utils 1.1 to an extension that has none, so the repository holds a stand-in for that too.
  const pom = (coordinates, rest) =>
    `<project><modelVersion>4.0.0</modelVersion>${coordinates}${rest}</project>`
  const gav = (group, name, version) =>
    `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`
  const host = gav('com.example', 'host', '1.0')
  const partition = `<dependency>${gav('com.example', 'demo', '[1.0,1.9]')}<classifier>main</classifier></dependency>`
  for (const extension of [
    {
      name: 'host',
      files: { '.jar': jarOf(''), '.pom': pom(host, `<dependencies>${partition}</dependencies>`) },
    },
    { groupId: 'org.codehaus.plexus', name: 'plexus-utils', version: '1.1', files: { '.jar': jarOf('') } },
  ]) {
    await client.publish(new Blob([bundleOf(extension)]))
  }
  const cwd = scratch({
    'settings.xml': `<settings><mirrors><mirror>
      <id>only</id><mirrorOf>*</mirrorOf><url>${server.url}/registry</url>
    </mirror></mirrors></settings>`,
    'pom.xml': pom(
      gav('test', 'user', '1'),
      `<packaging>pom</packaging><build><extensions><extension>${host}</extension></extensions></build>`,
    ),
  })

  const options = [
    '-B',
    '--strict-checksums',
    '-s',
    'settings.xml',
    '-gs',
    'settings.xml',
    `-Dmaven.repo.local=${cwd}/local`,
  ]
  const { code, stdout } = await start('mvn', [...options, 'validate'], { cwd }).ended
  expect(code, stdout).toBe(0)
  expect(stdout).not.toContain('WARNING')
  expect(readFileSync(join(cwd, 'local/com/example/demo/1.4.0+123/demo-1.4.0+123-main.jar'))).toEqual(
    jarOf('1.4.0+123'),
  )
}, 180_000)
