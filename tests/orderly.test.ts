import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OrderlySyntaxError, parse, toJsonSchema, toTypeScript, toZod, toZodSource } from '@registry/orderly'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { corpusPath, hasCorpus } from './support/corpus.js'
import { assertTypedFailures, mutatedText } from './support/mutate.js'
import { cli } from './support/process.js'
import { scratch } from './support/scratch.js'

const SAMPLE = `# A berth in Malmö.
object {
  string{1,8} id /^x/ ["x1", "x2"] = "x1" <owner>?;
  union { null; array { integer; any }* {,3}; array [ boolean ] } owner;
  object {}* tags \`{"additionalProperties": {"type": "string"}}\`;
};
`

describe.skipIf(!hasCorpus)("Orderly's own cases", () => {
  const read = (path) => readFileSync(corpusPath('orderly', path), 'utf8')
  const find = (pattern) =>
    readdirSync(corpusPath('orderly'), { recursive: true }).filter((path) => pattern.test(path))

  test('compile to the same draft-02', () => {
    const paths = find(/\.jsonschema$/)
    expect(paths).toHaveLength(31)
    for (const path of paths) {
      const tree = parse(read(path.replace('.jsonschema', '.orderly')))
      expect(toJsonSchema(tree, { dialect: 'draft-02' }), path).toStrictEqual(JSON.parse(read(path)))
    }
  })

  test('are refused', () => {
    const paths = find(/^negative.*\.orderly$|\.rejected$/)
    expect(paths).toHaveLength(9)
    for (const path of paths)
      expect(() => parse(read(path.replace('.rejected', '.orderly'))), path).toThrow(OrderlySyntaxError)
  })

  test('validate the same documents', () => {
    const paths = find(/\.test$/)
    expect(paths.length).toBeGreaterThan(25)
    for (const path of paths) {
      const schema = toZod(parse(read(path.replace(/\.(pass|fail).*/, '.orderly'))))
      const check = expect(() => schema.parse(JSON.parse(read(path).replace(/;\s*$/, ''))), path)
      if (path.includes('.pass')) check.not.toThrow()
      else check.toThrow()
    }
  })
})

test('any text gives a syntax error, or a tree that prints as well-formed source', () =>
  assertTypedFailures(
    mutatedText(SAMPLE),
    (text) => {
      const tree = parse(text)
      toJsonSchema(tree, { dialect: 'draft-02' })
      const source = toZodSource(tree, 'berth') + toTypeScript(tree, 'Berth')
      expect(ts.transpileModule(source, { reportDiagnostics: true }).diagnostics).toEqual([])
    },
    [OrderlySyntaxError],
  ))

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
