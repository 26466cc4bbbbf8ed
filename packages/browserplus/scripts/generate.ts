// Writes src/generated/ from schemas/. Run it with `npm run generate` in this package.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse, toTypeScript, toZodSource } from '@registry/orderly'

const folder = fileURLToPath(new URL('..', import.meta.url))
const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')

/** What each generated file should hold, by its path. */
export function generate(): Map<string, string> {
  return new Map(
    readdirSync(`${folder}schemas`).map((file) => {
      const path = `${folder}src/generated/${basename(file, '.orderly')}.ts`
      return [path, format(moduleOf(file), path)]
    }),
  )
}

function moduleOf(file: string): string {
  const tree = parse(readFileSync(`${folder}schemas/${file}`, 'utf8'))
  const name = basename(file, '.orderly').replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const type = name.replace(/^./, (letter) => letter.toUpperCase())
  return [
    `// Generated from schemas/${file} by scripts/generate.ts. Do not edit.`,
    toZodSource(tree, `${name}Schema`),
    toTypeScript(tree, type),
  ].join('\n')
}

function format(input: string, path: string): string {
  const args = [biome, 'format', `--stdin-file-path=${path}`]
  return execFileSync(process.execPath, args, { input, cwd: folder, encoding: 'utf8' })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, source] of generate()) writeFileSync(path, source)
}
