import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runConformance } from '@registry/conformance'
import { createStartOsRemote } from '@registry/startos'
import { expect, it, onTestFinished } from 'vitest'
import { fetch as fetchOnce, startWorker } from '../cloudflare/support.js'
import { AUTH, TOKEN } from '../support/connect.js'
import { root, start } from '../support/process.js'
import { expectWorkingRegistry, failedChecks, startApp } from './exercise.js'
import { binOf, examplesOf, folderWith, manual, project, recipes, run } from './project.js'

/** Strips the types from some files, and starts the last. */
async function startProgram(files: Record<string, string>) {
  const [cwd, names] = [folderWith(files), Object.keys(files)]
  await run(cwd, binOf('esbuild'), ...names, '--outdir=.')
  return startApp(cwd, [names.at(-1).replace(/ts$/, 'js')])
}

it.each(['Node', 'Express', 'Fastify', 'Hono'])('serves in %s as the manual says', async (host) => {
  const origin = await startProgram(recipes('registry.ts', `${host.toLowerCase()}-app.ts`))
  await expectWorkingRegistry(`${origin}/registry`)
  expect(await failedChecks(`${origin}/registry`)).toEqual([])
  // A device keeps only the origin of its registry's address.
  expect(await createStartOsRemote({ baseUrl: origin }).versions('tides')).toHaveLength(1)
})

it.each([
  ['Deno', 'Deno.serve({ hostname, port }, registry)', 'deno/node_modules/deno/deno', ['run', '--allow-all']],
  ['Bun', 'Bun.serve({ hostname, port, fetch: registry })', 'bun/node_modules/bun/bin/bun.exe', []],
])('serves on %s', async (_runtime, serving, binary, args) => {
  const cwd = folderWith({
    ...recipes('registry.ts'),
    'main.js': `import { openRegistry } from './registry.ts'
      const [registry, hostname, port] = [await openRegistry('/registry'), '127.0.0.1', Number(process.env.PORT)]
      ${serving}`,
  })
  const origin = await startApp(
    cwd,
    [...args, 'main.js'],
    { DENO_NO_UPDATE_CHECK: '1' },
    join(root, 'examples', binary),
  )
  await expectWorkingRegistry(`${origin}/registry`)
})

it("serves in workerd as the Cloudflare store's README says", async () => {
  const [{ code }] = examplesOf(readFileSync(join(root, 'packages/store-cloudflare/README.md'), 'utf8'))
  const cwd = folderWith({ 'main.ts': code })
  await run(
    cwd,
    binOf('esbuild'),
    'main.ts',
    '--bundle',
    '--format=esm',
    '--conditions=workerd',
    '--outfile=worker.js',
  )
  const { url, stop } = await startWorker(join(cwd, 'worker.js'), { bindings: { REGISTRY_TOKEN: TOKEN } })
  onTestFinished(stop)
  const report = await runConformance('start9', {
    baseUrl: url,
    token: TOKEN,
    publish: true,
    fetch: fetchOnce,
  })
  expect(report.results.filter(({ status }) => status === 'failed')).toEqual([])
  expect(report.ok).toBe(true)
})

it('serves in Next.js as the manual says, from a route handler and from an API route', async () => {
  const routes = ['app/registry/[[...path]]/route.ts', 'pages/api/registry/[[...path]].ts']
  const cwd = folderWith({
    'package.json': '{}',
    'app/rpc/v0/route.ts': "export * from '../../registry/[[...path]]/route'",
    ...recipes('registry.ts', ...routes),
  })
  const [next, env] = [binOf('next'), { NEXT_TELEMETRY_DISABLED: '1' }]
  const { code, stdout, stderr } = await start(next, ['build'], { cwd, env }).ended
  expect(code, stdout + stderr).toBe(0)
  const origin = await startApp(cwd, [next, 'start', '--hostname', '127.0.0.1'], env)

  // What fails is what the manual says of Next.js: it redirects a doubled slash, and a route handler has no lengths.
  const redirected = 'extframework publish.again'
  await expectWorkingRegistry(`${origin}/registry`)
  const failed = await failedChecks(`${origin}/registry`)
  expect(failed.filter((id) => !id.endsWith('.length'))).toEqual(['pok client.plain', redirected])
  expect(await createStartOsRemote({ baseUrl: origin }).versions('tides')).toHaveLength(1)
  await expectWorkingRegistry(`${origin}/api/registry`, 'buoys')
  expect(await failedChecks(`${origin}/api/registry`)).toEqual([redirected])
})

it.each([
  [
    'express',
    `import express from 'express'
    express().use(express.json(), listener).listen(port, '127.0.0.1')`,
  ],
  [
    'fastify',
    `import Fastify from 'fastify'
    await Fastify().all('/*', (request, reply) => listener(request.raw, reply.hijack().raw)).listen({ port })`,
  ],
  [
    'hono',
    `import { Hono } from 'hono'
    const app = new Hono().put('/*', async ({ req }) => (await req.json()) && registry(req.raw))
    await serve(app.fetch, { port })`,
  ],
])('says that the body parser of %s has consumed an upload, and stores nothing', async (_host, app) => {
  const origin = await startProgram({
    ...recipes('registry.ts'),
    'main.ts': `import { serve, toNodeListener } from '@registry/node'
      import { openRegistry } from './registry.js'
      const registry = await openRegistry('')
      const [listener, port] = [toNodeListener(registry), Number(process.env.PORT)]
      ${app}`,
  })
  const url = `${origin}/pok/Ada.tides/1.0.0`
  const headers = { ...AUTH, 'Content-Type': 'application/json' }
  // A stream has no stated length, so nothing else shows that its bytes are missing.
  for (const body of ['{"a":1}', new Blob(['{"a":1}']).stream()]) {
    const response = await fetch(url, { method: 'PUT', headers, body, duplex: 'half' })
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringContaining('already consumed'),
    ])
  }
  expect((await fetch(url)).status).toBe(404)
})

it.each(['Express', 'Fastify', 'Hono', 'Next.js', 'esbuild', 'Vite', 'webpack', 'TypeScript'])(
  'tests the version of %s that the manual names',
  (host) => {
    const { dependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
    const [major, minor] = dependencies[host.toLowerCase().replace('.js', '')].split('.')
    expect(manual.replace(/\s+/g, ' ')).toContain(`${host} ${major}.${minor}`)
  },
)
