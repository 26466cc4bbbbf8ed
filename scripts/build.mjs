// Builds every package with tsup. Declarations take most of the time, so they wait for --types.
import { build } from 'tsup'
import { entryPoints, listPackages, root } from './workspace.mjs'

const withTypes = process.argv.includes('--types')

for (const { folder, manifest, sources } of listPackages()) {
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
  })
}
