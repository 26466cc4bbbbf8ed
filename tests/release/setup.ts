// Packs every package and installs the tarballs with plain npm, once for all the release tests.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pnpm } from '../../scripts/workspace.mjs'

/** The versions that docs/embedding.md names. They are no part of the workspace, which stays quick to install. */
const HOSTS = {
  '@types/express': '5.0.6',
  '@types/node': '20.19.43',
  '@types/react': '19.3.4',
  esbuild: '0.28.2',
  express: '5.3.0',
  fastify: '5.12.10',
  hono: '4.13.27',
  next: '16.5.2',
  react: '19.3.1',
  'react-dom': '19.3.1',
  typescript: '5.9.3',
  vite: '8.4.4',
  vitest: '4.1.12',
  webpack: '5.114.1',
}

export default function setup({ provide }) {
  const project = mkdtempSync(join(tmpdir(), 'registry-release-'))
  const remove = () => rmSync(project, { recursive: true })
  try {
    pnpm(['--filter', './packages/*', 'pack', '--pack-destination', project], { stdio: 'pipe' })
    const tarballs = readdirSync(project).map((file) => join(project, file))
    writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', dependencies: HOSTS }))
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs], {
      cwd: project,
      stdio: 'pipe',
    })
    provide('project', project)
    provide('tarballs', tarballs)
    return remove
  } catch (error) {
    remove()
    throw error
  }
}
