import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** Runs the pinned pnpm, which need not be installed. */
export function pnpm(args, options) {
  const shell = process.platform === 'win32'
  return execFileSync('npx', ['-y', 'pnpm@10.34.9', ...args], {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  })
}

/** Every package, with its manifest and its source files (tests left out) relative to its folder. */
export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => ({ name, folder: join(root, 'packages', name) }))
    .filter(({ folder }) => existsSync(join(folder, 'src')))
    .map(({ name, folder }) => ({
      name,
      folder,
      manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
      sources: readdirSync(join(folder, 'src'), { recursive: true })
        .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
        .map((file) => `src/${file.replaceAll(sep, '/')}`),
    }))
}

/** Every entry of every package, such as `core` and `core/testing`, with its module's name in `src` and `dist`. */
export function listEntries() {
  return listPackages().flatMap(({ name, folder, manifest }) =>
    Object.keys(manifest.exports ?? {}).map((subpath) => ({
      name: name + subpath.slice(1),
      folder,
      module: subpath.slice(2) || 'index',
    })),
  )
}
