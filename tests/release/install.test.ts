import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listPackages } from '../../scripts/workspace.mjs'
import { listening, root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { s9pkOf } from '../support/start9.js'
import { binOf, folderWith, loadingAll, project, run, tarballs } from './project.js'

const STRICT = ['--strict', '--target', 'es2023', '--types', 'node']
const packed = await s9pkOf()

const pnpm = (cwd: string, ...args: string[]) => run(cwd, 'npx', '-y', 'pnpm@10.34.9', ...args)
const tool = (name: string) => binOf(name, root)

async function installed(...args: string[]) {
  const folder = scratch({ 'package.json': '{"type":"module"}' })
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args)
  return folder
}

/** A user's program, which imports every entry and sends a package there and back. */
const programFor = (scope: string) => `
${loadingAll(scope)}
import { openFile } from '${scope}/bytes/node'
import { allowToken } from '${scope}/core'
import { satisfies } from '${scope}/emver'
import { serve } from '${scope}/node'
import { createStart9Client, createStart9Handler } from '${scope}/start9'
import { openStore } from '${scope}/store-local'

const store = await openStore('data')
const server = await serve(createStart9Handler({ store, authorize: allowToken('secret') }), { port: 0 })
const client = createStart9Client({ baseUrl: server.url, token: 'secret' })
const { id, version } = await client.publish(await openFile('packed.s9pk'))
const { byteLength } = await new Response((await client.download(id)).body).arrayBuffer()
console.log(id, satisfies(version, '^1'), byteLength)
await server.close()
`

/** Uses the libraries and the commands that are installed in `home`, from `cwd`. */
async function tryAsUser(scope: string, home: string, cwd = home) {
  writeFileSync(join(cwd, 'packed.s9pk'), packed)
  writeFileSync(join(cwd, 'main.ts'), programFor(scope))
  await run(cwd, tool('tsc'), ...STRICT, '--module', 'nodenext', 'main.ts')
  expect(await run(cwd, process.execPath, 'main.js')).toBe(`tides true ${packed.length}\n`)
  await tryCommands(home, cwd, home)
}

/** Sends a package there and back with the commands in `home`, to a server of those in `serverHome`. */
async function tryCommands(home: string, cwd: string, serverHome: string) {
  const registry = binOf('registry', home)
  expect(await run(cwd, registry, '--version')).toBe(`${listPackages()[0].manifest.version}\n`)
  const serving = start(binOf('registry', serverHome), ['serve', '--port', '0', '--data', 'served'], { cwd })
  const { url } = await listening(serving)
  await run(cwd, registry, 'publish', 'start9', 'packed.s9pk', '--url', `${url}/start9`)
  await run(cwd, registry, 'download', 'start9', 'tides', '--url', `${url}/start9`, '--out', 'saved.s9pk')
  expect(new Uint8Array(readFileSync(join(cwd, 'saved.s9pk')))).toEqual(packed)
  expect(await run(cwd, binOf('pok-client', home), '--help')).toContain('search')
}

it.each(listPackages())(
  'packs $name for the public, as publint and attw accept',
  async ({ name, manifest }) => {
    const tarball = join(project, `registry-${name}-${manifest.version}.tgz`)
    expect(manifest.publishConfig).toEqual({ access: 'public' })
    await run(root, tool('publint'), '--strict', tarball)
    // Node can require an ES module from 20.19, which attw does not count on.
    if (manifest.exports) await run(root, tool('attw'), tarball, '--ignore-rules', 'cjs-resolves-to-esm')
    const listing = await run(root, 'tar', '-tf', tarball)
    for (const file of ['README.md', 'LICENSE']) expect(listing).toContain(`package/${file}`)
    expect(listing).not.toContain('.test.')
  },
)

it('works after npm install of the tarballs', () => tryAsUser('@registry', project, folderWith({})))

it('works as a client without the native SQLite, and says what a store lacks', async () => {
  const home = await installed('--omit=optional', ...tarballs)
  writeFileSync(join(home, 'packed.s9pk'), packed)
  await tryCommands(home, home, project)
  const { code, stderr } = await start(binOf('registry', home), ['verify', '--data', 'served'], { cwd: home })
    .ended
  expect([code, stderr]).toEqual([1, expect.stringContaining('needs the package @photostructure/sqlite')])
})

it('works after npm install from git', async () => {
  const home = await installed('@types/node@20', `git+file://${root}`)
  await tryAsUser('registry-toolkit', home)
  writeFileSync(join(home, 'entries.ts'), loadingAll('registry-toolkit'))
  await run(
    home,
    tool('tsc'),
    ...STRICT,
    '--module',
    'commonjs',
    '--esModuleInterop',
    '--noEmit',
    'entries.ts',
  )
})

it('takes new versions from changesets, and passes a dry run of publishing', async () => {
  const cwd = scratch()
  await run(cwd, 'git', 'clone', '--quiet', root, '.')
  await pnpm(
    cwd,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--filter',
    '.',
    '--filter',
    './packages/*',
  )
  for (const { name, folder } of listPackages()) {
    cpSync(join(folder, 'dist'), join(cwd, 'packages', name, 'dist'), { recursive: true })
  }
  writeFileSync(join(cwd, '.changeset/trial.md'), "---\n'@registry/core': patch\n---\n\nA trial.\n")
  await run(cwd, tool('changeset'), 'version')
  const { version } = JSON.parse(readFileSync(join(cwd, 'packages/core/package.json'), 'utf8'))
  expect(listPackages().map(({ manifest }) => manifest.version)).not.toContain(version)

  // --force leaves out asking the registry which versions it has.
  const output = await pnpm(
    cwd,
    '--filter',
    './packages/*',
    'publish',
    '--dry-run',
    '--no-git-checks',
    '--force',
  )
  for (const { name } of listPackages()) expect(output).toContain(`+ @registry/${name}@${version}`)
})
