// npm runs this when it installs the toolkit from git. It can install only one package that way, so every
// package is built and copied into dist/<name>, with the imports between them made relative.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { listEntries, listPackages, pnpm, root } from './workspace.mjs'

// pnpm runs it too, on every install of the workspace, which has no use for it.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit()

const scope = ['--filter', '.', '--filter', './packages/*']
pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false', ...scope])
await import('./build.mjs')
await import('./build-types.mjs')

const dist = join(root, 'dist')
const targets = new Map(
  listEntries().map(({ name, module }) => [
    `@registry/${name}`,
    join(dist, name.split('/')[0], `${module}.js`),
  ]),
)
// In comments, a line starts with a star: their examples are left as they are.
const SIBLING_IMPORT = /@registry\/(?<!^\s*\*.*)(?<=(?:from |import\()["']@registry\/)[^"']+/gm

rmSync(dist, { recursive: true, force: true })
for (const { name, folder } of listPackages()) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) => /\.[jt]s$/.test(file))
  for (const file of files) {
    const copy = join(dist, name, file)
    const text = readFileSync(join(folder, 'dist', file), 'utf8').replace(
      SIBLING_IMPORT,
      (specifier) => `./${relative(dirname(copy), targets.get(specifier)).replaceAll(sep, '/')}`,
    )
    mkdirSync(dirname(copy), { recursive: true })
    writeFileSync(copy, text)
  }
}

// `registry --version` looks for it one folder above its own file.
const { version } = listPackages()[0].manifest
writeFileSync(join(dist, 'package.json'), JSON.stringify({ type: 'module', version, sideEffects: false }))
