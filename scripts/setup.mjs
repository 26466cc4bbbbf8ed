// Brings a checkout from any state to installed and built, with nothing but Node and npm.
// With the name of an example, it installs only what that example needs.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './workspace.mjs'

const [example] = process.argv.slice(2)
const wanted = join(root, 'pnpm-lock.yaml')
const installed = join(root, 'node_modules/.pnpm/lock.yaml')

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  const scope = example ? ['--filter', '.', '--filter', `example-${example}...`] : []
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false', ...scope])
}
await import('./build.mjs')
