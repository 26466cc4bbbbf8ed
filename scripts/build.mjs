// Builds the JavaScript of the packages that have changed, or with --all of every one.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { listPackages, root } from './workspace.mjs'

const all = process.argv.includes('--all')

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const isStale = ({ folder, sources }) =>
  sources.some((source) => {
    const output = source.replace(/^src/, 'dist').replace(/\.ts$/, '.js')
    return changedAt(join(folder, source)) >= changedAt(join(folder, output))
  })

for (const { folder, sources } of listPackages().filter((pkg) => all || isStale(pkg))) {
  const { build } = await import('tsup')
  process.chdir(folder)
  await build({
    entry: sources,
    // One output file per module lets a user's bundler drop whole modules, such as a protocol's server.
    bundle: false,
    format: 'esm',
    target: 'es2023',
    platform: 'neutral',
    removeNodeProtocol: false,
    tsconfig: `${root}/tsconfig.json`,
    clean: true,
    silent: true,
    // esbuild remembers the folder that it was first loaded in.
    esbuildOptions: (options) => Object.assign(options, { absWorkingDir: folder }),
  })
}
process.chdir(root)
