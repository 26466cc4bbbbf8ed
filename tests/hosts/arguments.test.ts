import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listEntries, listPackages } from '../../scripts/workspace.mjs'

const ENGINE_ERROR = /Cannot (read|destructure|convert|use)|is not (a function|iterable)|weak map/

const internal = listPackages()
  .flatMap(({ folder, sources }) => sources.map((file) => readFileSync(join(folder, file), 'utf8')))
  .flatMap((text) => [...text.matchAll(/@category Internal\s+\*\/\s+export (?:async )?function\*? (\w+)/g)])
  .map(([, name]) => name)

it.each(listEntries().filter(({ module }) => module !== 'testing'))(
  'has no function in $name that leaves a wrong argument to the engine to complain of',
  async ({ folder, module }) => {
    const entry = await import(join(folder, 'src', `${module}.ts`))
    const faults = []
    for (const [name, call] of Object.entries(entry)) {
      if (typeof call !== 'function' || /^[A-Z]/.test(name) || internal.includes(name)) continue
      for (const value of [undefined, 1.2, {}]) {
        try {
          const result = call(value, value)
          await (result?.next?.() ?? result)
        } catch (error) {
          if (ENGINE_ERROR.test(error?.message)) faults.push(`${name}: ${error.message}`)
        }
      }
    }
    expect(faults).toEqual([])
  },
)
