import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listEntries, listPackages } from '../../scripts/workspace.mjs'
import { listening, root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { s9pkOf } from '../support/start9.js'

async function run(cwd: string, command: string, ...args: string[]) {
  const { code, stdout, stderr } = await start(command, args, { cwd }).ended
  expect(code, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout + stderr
}

const pnpm = (cwd: string, ...args: string[]) => run(cwd, 'npx', '-y', 'pnpm@10.34.9', ...args)
const tool = (name: string) => join(root, 'node_modules/.bin', name)

/** A user's program, which imports every entry and sends a package there and back. */
const programFor = (scope: string) => `
${listEntries()
  .map(({ name }, index) => `export * as entry${index} from '${scope}/${name}'`)
  .join('\n')}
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

/** Installs with plain npm into an empty folder, and uses the libraries and the commands there. */
async function tryAsUser(scope: string, ...packages: string[]) {
  const bytes = await s9pkOf()
  const cwd = scratch({
    'package.json': '{"type":"module"}',
    'packed.s9pk': bytes,
    'main.ts': programFor(scope),
  })
  await run(
    cwd,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '@types/node@20',
    ...packages,
  )
  await run(cwd, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts')
  expect(await run(cwd, process.execPath, 'main.js')).toBe(`tides true ${bytes.length}\n`)

  const registry = join(cwd, 'node_modules/.bin/registry')
  expect(await run(cwd, registry, '--version')).toBe(`${listPackages()[0].manifest.version}\n`)
  const { url } = await listening(start(registry, ['serve', '--port', '0', '--data', 'served'], { cwd }))
  await run(cwd, registry, 'publish', 'start9', 'packed.s9pk', '--url', `${url}/start9`)
  await run(cwd, registry, 'download', 'start9', 'tides', '--url', `${url}/start9`)
  expect(new Uint8Array(readFileSync(join(cwd, 'tides.s9pk')))).toEqual(bytes)
  expect(await run(cwd, join(cwd, 'node_modules/.bin/pok-client'), '--help')).toContain('search')
}

it('packs tarballs that publint and attw accept, and that work after a plain npm install', async () => {
  const folder = scratch()
  await pnpm(root, '--filter', './packages/*', 'pack', '--pack-destination', folder)
  const tarballs = readdirSync(folder).map((file) => join(folder, file))
  expect(tarballs).toHaveLength(listPackages().length)
  for (const tarball of tarballs) {
    await run(root, tool('publint'), '--strict', tarball)
    if (!tarball.includes('registry-cli-')) await run(root, tool('attw'), '--profile', 'esm-only', tarball)
    const listing = await run(root, 'tar', '-tf', tarball)
    for (const file of ['README.md', 'LICENSE']) expect(listing).toContain(`package/${file}`)
    expect(listing).not.toContain('.test.')
  }
  await tryAsUser('@registry', ...tarballs)
})

it('works after npm install from git', () => tryAsUser('registry-toolkit', `git+file://${root}`))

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
