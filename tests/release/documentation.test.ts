import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { root, start } from '../support/process.js'
import { binOf, examplesOf, project, run } from './project.js'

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

/** Each text's examples have a folder of their own, so that they can import one another. */
const examples = [...pages, ...comments].flatMap(({ file: source, text }) =>
  examplesOf(text).map(({ file, code }) => ({
    path: `${source.replace(/\W/g, '-')}/${file}`,
    // The README imports from a checkout, which install.test.ts tries.
    code: code.replaceAll("'registry-toolkit/", "'@registry/"),
  })),
)

describe('the examples', () => {
  const folder = join(project, 'examples')

  beforeAll(() => {
    for (const { path, code } of examples) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), code)
    }
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: 'ESNext',
      // Next.js takes imports only without an extension.
      moduleResolution: 'Bundler',
      target: 'ES2023',
      types: ['node'],
      skipLibCheck: true,
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    return () => rmSync(folder, { recursive: true })
  })

  it('type-check against the installed packages', async () => {
    expect(examples.length).toBeGreaterThan(0)
    await run(folder, binOf('tsc'))
  })

  it.each(examples.filter(({ code }) => code.includes('node:assert')))('hold in $path', async ({ path }) => {
    await run(folder, process.execPath, path.replace(/ts$/, 'js'))
  })
})

it.each([
  ['Deno', 'examples/deno/node_modules/deno/deno', 'check', '--sloppy-imports', 'examples/deno/main.ts'],
  ['Bun', 'node_modules/.bin/tsc', '-p', 'examples/bun'],
])("has an example that fits %s's types", async (_runtime, command, ...args) => {
  const { code, stdout, stderr } = await start(join(root, command), args).ended
  expect(code, stdout + stderr).toBe(0)
})

it("has no link that leads out of a package's README, which npm publishes alone", () => {
  const readmes = pages.filter(({ file }) => file.startsWith('packages/'))
  expect(readmes.length).toBeGreaterThan(20)
  expect(readmes.filter(({ text }) => /\]\((?!https?:|#)/.test(text)).map(({ file }) => file)).toEqual([])
})

it('links only to files that exist', () => {
  const broken = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(file), target)))
      .map(([, target]) => `${file}: ${target}`),
  )
  expect(broken).toEqual([])
})
