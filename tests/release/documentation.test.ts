import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { root, start } from '../support/process.js'

const tracked = (...patterns: string[]) =>
  execFileSync('git', ['ls-files', ...patterns], { cwd: root, encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }))

const pages = tracked('*.md', ':!api')
const comments = tracked('packages/*/src/*.ts').map(({ file, text }) => ({
  file,
  text: text.replace(/^ +\* ?/gm, ''),
}))

/** Below tests/, whose manifest has every package. */
const folder = join(root, 'tests/.examples')
const examples = [...pages, ...comments].flatMap(({ file, text }) =>
  [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `${file.replace(/\W/g, '-')}-${index + 1}`,
    code,
  })),
)

beforeAll(() => {
  mkdirSync(folder, { recursive: true })
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.ts`), code)
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    target: 'ES2023',
    types: ['node'],
    skipLibCheck: true,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return () => rmSync(folder, { recursive: true })
})

it('has examples that type-check against the built packages', async () => {
  expect(examples.length).toBeGreaterThan(0)
  expect(await start(join(root, 'node_modules/.bin/tsc'), ['-p', folder]).ended).toMatchObject({
    code: 0,
    stdout: '',
  })
})

it.each(examples.filter(({ code }) => code.includes('node:assert')))(
  'has an example $name that holds',
  async ({ name }) => {
    const { code, stderr } = await start(process.execPath, [`${name}.js`], { cwd: folder }).ended
    expect(code, stderr).toBe(0)
  },
)

it.each([
  ['Deno', 'examples/deno/node_modules/deno/deno', 'check', '--sloppy-imports', 'examples/deno/main.ts'],
  ['Bun', 'node_modules/.bin/tsc', '-p', 'examples/bun'],
])("has an example that fits %s's types", async (_runtime, command, ...args) => {
  const { code, stdout, stderr } = await start(join(root, command), args).ended
  expect(code, stdout + stderr).toBe(0)
})

it('links only to files that exist', () => {
  const broken = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(file), target)))
      .map(([, target]) => `${file}: ${target}`),
  )
  expect(broken).toEqual([])
})
