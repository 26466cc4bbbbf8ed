import { readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { createMpmClient } from '@registry/mpm'
import { expect, it } from 'vitest'
import { publishMpmSamples } from '../../examples/samples/src/mpm.js'
import { cli, startServer } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { mpkOf, packageOf, projectOf } from '../support/mpm.js'
import { scratch } from '../support/scratch.js'

const torches = { name: 'torches', version: '1.0.0' }

/** Runs `registry` in a folder, and gives its JSON or its complaint. */
function runnerIn(cwd) {
  return async (...args) => {
    const { code, stdout, stderr } = await cli([...args, '--json'], { cwd })
    return code === 0 ? JSON.parse(stdout) : stderr
  }
}

it('packs, inspects, and publishes a file or its folder', async () => {
  const [project, cwd] = [scratch(projectOf()), scratch()]
  const url = `--url=${(await startServer(['--data', scratch()])).url}/mpm`
  const run = runnerIn(cwd)

  expect(await run('pack', 'mpk', project, '--out', 'any.mpk')).toMatchObject({ ...torches, warnings: [] })
  expect(await run('inspect', 'any.mpk')).toMatchObject({ format: 'mpk', id: 'torches', files: ['mod.jar'] })
  expect(await run('publish', 'mpm', 'any.mpk', url)).toEqual({ ...torches, created: true })
  expect(await run('publish', 'mpm', project, url)).toEqual({ ...torches, created: false })
})

it('searches, yanks, and downloads a yanked version only if it is named', async () => {
  const baseUrl = `${(await startServer(['--data', scratch()])).url}/mpm`
  await createMpmClient({ baseUrl, token: TOKEN }).publish(packageOf(), 'payload')
  const [cwd, url] = [scratch(), `--url=${baseUrl}`]
  const run = runnerIn(cwd)

  expect(await run('search', 'mpm', 'TORCH', '--side=client', url)).toMatchObject([torches])
  await run('yank', 'mpm', 'torches@1.0.0', url)
  expect(await run('download', 'mpm', 'torches', url)).toBe(
    'error: There is no package torches: 1.0.0 is yanked\n',
  )
  expect(await run('download', 'mpm', 'torches@1.0.0', url)).toEqual({
    ...torches,
    file: 'torches-1.0.0.mpk',
  })
  expect(readFileSync(join(cwd, 'torches-1.0.0.mpk'), 'utf8')).toBe('payload')
})

it("takes a long ID from --name or from the file's name", async () => {
  const name = 'more-than-sixteen.letters'
  const [project, cwd] = [scratch(projectOf({ name })), scratch()]
  const run = runnerIn(cwd)
  expect((await run('pack', 'mpk', project, '--out', 'any.mpk')).warnings).toEqual([
    expect.stringContaining('--name'),
  ])
  expect((await run('inspect', 'any.mpk', '--name', name)).id).toBe(name)
  renameSync(join(cwd, 'any.mpk'), join(cwd, `${name}-1.0.0.mpk`))
  expect((await run('inspect', `${name}-1.0.0.mpk`)).id).toBe(name)
})

it('imports a folder past a bad file, and serves it at the root as the last real client needs', async () => {
  const cwd = scratch({ 'in/a.mpk': 'text', 'in/b.mpk': await mpkOf() })
  expect(await runnerIn(cwd)('import', 'mpm', 'in', '--data', 'data')).toMatch(
    /^error: a.mpk: .* not an .mpk\n$/,
  )
  const { url } = await startServer(['--data', join(cwd, 'data'), '--only', 'mpm'])
  const [{ hashes }] = await (await fetch(`${url}/builds/?format=json`)).json()
  const chunk = await fetch(`${url}/hashes/${hashes[0].replace(':', '_')}`)
  expect(new Uint8Array(await chunk.arrayBuffer())).toEqual(await mpkOf())
})

it('resolves the samples, or explains why not', async () => {
  const baseUrl = `${(await startServer(['--data', scratch()])).url}/mpm`
  await publishMpmSamples({ baseUrl, token: TOKEN })
  const cwd = scratch()
  const resolve = (...args) => runnerIn(cwd)('resolve', 'mpm', ...args, '--url', baseUrl)
  const namesOf = (plan) => plan.map(({ name, version }) => `${name} ${version}`)

  const common = ['anvil-loader 2.1.0', 'lanterns 1.1.0']
  expect(namesOf(await resolve('lighthouses'))).toEqual([...common, 'soft-glow 3.0.2', 'lighthouses 0.3.1'])
  expect(namesOf(await resolve('lighthouses@^0.3', '--side=server', '--cache=c'))).toEqual([
    ...common,
    'lighthouses 0.3.1',
  ])
  expect(readdirSync(join(cwd, 'c'))).toHaveLength(4)
  expect(await resolve('lanterns')).toContain('--arch: 1.7.10, 1.8.9')
  expect(await resolve('lighthouses', 'long-night')).toContain('long-night 1.0.0 conflicts with lanterns')
})
