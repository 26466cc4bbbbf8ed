// Builds the packages with tsup. Declarations take most of the time, so they wait for --types, which also
// rebuilds packages that have not changed.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { entryPoints, listPackages, root } from './workspace.mjs'

const withTypes = process.argv.includes('--types')

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const isStale = ({ folder, sources }) =>
  sources.some((source) => {
    const output = source.replace(/^src/, 'dist').replace(/\.ts$/, '.js')
    return changedAt(join(folder, source)) >= changedAt(join(folder, output))
  })

for (const { folder, manifest, sources } of listPackages().filter((pkg) => withTypes || isStale(pkg))) {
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
    dts: withTypes && manifest.exports && { entry: entryPoints(manifest) },
    clean: true,
    silent: true,
    // esbuild remembers the folder that it was first loaded in.
    esbuildOptions: (options) => Object.assign(options, { absWorkingDir: folder }),
  })
}
process.chdir(root)
