// The user's project that setup.ts has made, with the tarballs and the hosts installed.
import { cpSync, mkdtempSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject } from 'vitest'
import { listEntries } from '../../scripts/workspace.mjs'
import { root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'

export const project: string = inject('project')
export const tarballs: string[] = inject('tarballs')

/** Every entry that loads outside Cloudflare's runtime, such as `core` and `core/testing`. */
export const entries: string[] = listEntries().map(({ name }) => name)

export const binOf = (name: string, folder = project) => join(folder, 'node_modules/.bin', name)

/** A module that loads every entry. */
export const loadingAll = (scope = '@registry') =>
  entries.map((name, index) => `export * as entry${index} from '${scope}/${name}'\n`).join('')

/** A new folder in the project, from which its packages can be imported. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(project, 'app-'))
  cpSync(scratch(files), folder, { recursive: true })
  return folder
}

/** Runs a command that must succeed, and gives what it wrote. */
export async function run(cwd: string, command: string, ...args: string[]) {
  const { code, stdout, stderr } = await start(command, args, { cwd }).ended
  expect(code, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout + stderr
}

/** The `ts` blocks of a text. One that starts with a comment such as `// app/route.ts` is the file of that name. */
export function examplesOf(text: string) {
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    file: /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `example-${index + 1}.ts`,
    code,
  }))
}

export const manual = readFileSync(join(root, 'docs/embedding.md'), 'utf8')

/** Files of the manual, exactly as a reader would copy them. */
export function recipes(...files: string[]) {
  const all = examplesOf(manual)
  return Object.fromEntries(files.map((wanted) => [wanted, all.find(({ file }) => file === wanted).code]))
}
