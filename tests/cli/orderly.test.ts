import { join } from 'node:path'
import { parse, toJsonSchema, toTypeScript, toZodSource } from '@registry/orderly'
import { describe, expect, test } from 'vitest'
import { cli } from '../support/cli.js'
import { scratch } from '../support/scratch.js'

const SAMPLE =
  '# A berth in Malmö.\nobject {\n  string{1,8} id /^x/ <owner>?;\n  array [ boolean ] owner;\n};\n'

describe('registry orderly', () => {
  const convert = (content, ...args) =>
    cli(['orderly', join(scratch({ 'boat-berth.orderly': content }), 'boat-berth.orderly'), ...args])

  test('prints each language', async () => {
    const tree = parse(SAMPLE)
    expect((await convert(SAMPLE, '--to', 'ts')).stdout).toBe(toTypeScript(tree, 'BoatBerth'))
    expect((await convert(SAMPLE, '--to', 'zod')).stdout).toBe(toZodSource(tree, 'boatBerthSchema'))
    const { stdout } = await convert(SAMPLE, '--to', 'json-schema', '--dialect', 'draft-02')
    expect(JSON.parse(stdout)).toEqual(toJsonSchema(tree, { dialect: 'draft-02' }))
  })

  test('reads a file that Windows saved', async () => {
    const saved = Buffer.from(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le')
    const { stdout } = await convert(saved, '--to', 'ts', '--name', 'Berth', '--json')
    expect(JSON.parse(stdout)).toEqual({ source: toTypeScript(parse(SAMPLE), 'Berth') })
  })

  test('lets no comment steer the terminal', async () => {
    expect((await convert('# \u001b[2J\nnull', '--to', 'ts')).stdout).toContain('/** \\u001b[2J */')
  })

  test('reports a fault in one line', async () => {
    expect(await convert('object {\n  string;\n}', '--to', 'ts')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(
        /^error: .*berth.orderly: Expected a name at line 2, column 9, but found ";"\n$/,
      ),
    })
  })
})
