// Brings a checkout from any state to installed and built, with nothing but Node and npm.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './workspace.mjs'

const wanted = join(root, 'pnpm-lock.yaml')
const installed = join(root, 'node_modules/.pnpm/lock.yaml')

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'])
}
await import('./build.mjs')
