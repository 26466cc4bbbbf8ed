import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { PROTOCOLS } from '@registry/conformance'
import { expect, it } from 'vitest'
import { scratch } from '../support/scratch.js'
import { manifestOf, projectOf } from '../support/start9.js'
import { expectWorkingRegistry, startApp } from './exercise.js'
import { binOf, entries, folderWith, project, recipes, run } from './project.js'

const ESBUILD = ['--bundle', '--platform=node', '--log-level=warning']

/** Copies a bundle to where it finds no package but those named. */
function deploy(output: string, ...packages: string[]) {
  const folder = scratch()
  cpSync(output, folder, { recursive: true })
  for (const name of packages) {
    mkdirSync(join(folder, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(join(project, 'node_modules', name), join(folder, 'node_modules', name))
  }
  return folder
}

const BUNDLERS = {
  'esbuild as CommonJS': {
    output: 'main.cjs',
    build: (cwd) => run(cwd, binOf('esbuild'), 'main.js', ...ESBUILD, '--outfile=dist/main.cjs'),
  },
  'esbuild as ESM': {
    output: 'main.mjs',
    build: (cwd) =>
      run(cwd, binOf('esbuild'), 'main.js', ...ESBUILD, '--format=esm', '--outfile=dist/main.mjs'),
  },
  Vite: {
    output: 'main.js',
    build: (cwd) => run(cwd, binOf('vite'), 'build', '--ssr', 'main.js', '--logLevel', 'warn'),
  },
  webpack: { output: 'main.js', build: (cwd) => run(cwd, process.execPath, 'webpack.js') },
}

const CONFIGURATION = {
  // Without this, Vite leaves every package out of a server's bundle.
  'vite.config.js': 'export default { ssr: { noExternal: true } }',
  'webpack.js': `import webpack from 'webpack'
    webpack({ mode: 'production', target: 'node', entry: './main.js' }, (error, stats) =>
      process.stdout.write(error?.stack ?? (stats.hasErrors() || stats.hasWarnings() ? stats.toString() : '')))`,
}

it.each(Object.entries(BUNDLERS))(
  'serves, and packs from YAML, when bundled by %s',
  async (bundler, { build, output }) => {
    const files = await projectOf('manifest.yaml', JSON.stringify(manifestOf()))
    const texts = Object.entries(files).map(async ([path, file]) => [
      path,
      typeof file === 'string' ? file : await new Response(file.stream()).text(),
    ])
    const cwd = folderWith({
      ...CONFIGURATION,
      ...recipes('registry.ts'),
      'main.js': `import { createMemoryFolder } from '@registry/bytes'
        import { serve } from '@registry/node'
        import { generateKey, packS9pk } from '@registry/s9pk'
        import { createStart9Client } from '@registry/start9'
        import { openRegistry } from './registry.js'

        openRegistry('/registry').then(async (registry) => {
          const folder = createMemoryFolder(${JSON.stringify(Object.fromEntries(await Promise.all(texts)))})
          const { file } = await packS9pk(folder, { key: generateKey() })
          const fetch = (url, init) => registry(new Request(url, init))
          const token = process.env.REGISTRY_TOKEN
          await createStart9Client({ baseUrl: 'http://localhost/start9', token, fetch }).publish(file)
          await serve(registry, { port: Number(process.env.PORT) })
        })`,
    })
    await run(cwd, binOf('esbuild'), 'registry.ts', '--outdir=.')
    expect(await build(cwd)).toBe('')

    const folder = deploy(join(cwd, 'dist'), '@photostructure/sqlite')
    if (bundler === 'Vite') cpSync(join(project, 'package.json'), join(folder, 'package.json'))
    const base = `${await startApp(folder, [output])}/registry`
    expect(await (await fetch(`${base}/start9/latest?ids=["tides"]`)).json()).toEqual({ tides: '1.0.0' })
    await expectWorkingRegistry(base)
  },
)

it.each(['cjs', 'esm'])(
  "loads each entry alone when bundled with esbuild's defaults as %s",
  async (format) => {
    const sources = entries.map((name) => [
      `${name.replace('/', '-')}.js`,
      `export * from '@registry/${name}'`,
    ])
    const cwd = folderWith(Object.fromEntries(sources))
    // pg is CommonJS, and esbuild's ESM cannot give it Node's modules. The manual says to leave it out.
    const external = format === 'esm' ? ['pg', 'pg-connection-string'] : []
    const flags = [
      `--format=${format}`,
      `--out-extension:.js=.${format === 'esm' ? 'mjs' : 'cjs'}`,
      ...external.map((name) => `--external:${name}`),
    ]
    expect(await run(cwd, binOf('esbuild'), '*.js', ...ESBUILD, ...flags, '--outdir=dist')).toBe('')

    const folder = deploy(join(cwd, 'dist'), ...external)
    const bundles = readdirSync(join(cwd, 'dist'))
    expect(bundles).toHaveLength(entries.length)
    await run(
      folder,
      process.execPath,
      '--input-type=module',
      '-e',
      bundles.map((file) => `import './${file}'`).join('\n'),
    )
  },
)

it("bundles every protocol's remote for a browser with Vite", async () => {
  const cwd = folderWith({
    'index.html': '<script type="module" src="main.js"></script>',
    'main.js': PROTOCOLS.map(
      (name) => `import * as ${name} from '@registry/${name}'; globalThis.${name} = ${name}`,
    ).join('\n'),
    'vite.config.js': 'export default { build: { chunkSizeWarningLimit: Infinity } }',
  })
  // Vite warns of each module of Node's that is imported.
  expect(await run(cwd, binOf('vite'), 'build', '--logLevel', 'warn')).toBe('')
})
