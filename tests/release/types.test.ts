import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listEntries } from '../../scripts/workspace.mjs'
import { binOf, folderWith, loadingAll, run } from './project.js'

/** For each `xSchema` that an entry exports beside a type `X`, a line that assigns the one's result to the other. */
const assignments = listEntries().flatMap(({ name, folder, module }) => {
  const names = new Set(readFileSync(join(folder, 'dist', `${module}.d.ts`), 'utf8').match(/\w+/g))
  const from = `import('@registry/${name}')`
  return [...names]
    .map((schema) => [schema, schema[0].toUpperCase() + schema.slice(1, -'Schema'.length)])
    .filter(([schema, type]) => /^[a-z]\w*Schema$/.test(schema) && names.has(type))
    .filter(([schema]) => !['collectionSchema', 'singleSchema'].includes(schema)) // These two make schemas.
    .map(([schema, type]) => `(entry: typeof ${from}): ${from}.${type} => entry.${schema}.parse(0),`)
})

const PROGRAM = `${loadingAll()}
import { satisfies } from '@registry/emver'
import type { Manifest } from '@registry/s9pk'

export const parsers = [${assignments.join('\n')}]
export const needed = (manifest: Manifest) => manifest.dependencies['bitcoind']?.version
// @ts-expect-error: this would compile if the types were missing.
export const mistaken = () => satisfies(1.2, '*')
console.log(satisfies('1.2', '^1'))
`

it.each([
  ['commonjs', 'node10', 'commonjs'],
  ['nodenext', 'nodenext', 'commonjs'],
  ['node16', 'node16', 'module'],
  ['esnext', 'bundler', 'module'],
])(
  'types every entry with module %s and resolution %s, in a package of type %s',
  async (module, moduleResolution, type) => {
    expect(assignments.length).toBeGreaterThan(10)
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2023',
      types: ['node'],
      strict: true,
      exactOptionalPropertyTypes: true,
      esModuleInterop: true,
      skipDefaultLibCheck: true,
    }
    const cwd = folderWith({
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'main.ts': PROGRAM,
    })
    await run(cwd, binOf('tsc'))
    expect(await run(cwd, process.execPath, 'main.js')).toBe('true\n')
  },
)
