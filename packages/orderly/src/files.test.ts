import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedText } from '../../../tests/support/mutate.js'
import { OrderlySyntaxError, parse, toJsonSchema, toTypeScript, toZod, toZodSource } from './index.js'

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

test('what the printed validator gives has the printed type, under the strictest options', () => {
  const tree = parse(
    SAMPLE.replace('};\n', 'array [ object { any a?; integer b = 1; string c?; }* ] list?;\n};'),
  )
  const use = 'export const berth: Berth = schema.parse(0)\nexport const wrong: number = berth.id'
  const source = toZodSource(tree, 'schema') + toTypeScript(tree, 'Berth') + use
  const path = fileURLToPath(new URL('printed.ts', import.meta.url))
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name))
  const program = ts.createProgram([path], options, host)
  const faults = program.getSemanticDiagnostics(program.getSourceFile(path))
  expect(faults.map(({ start, length }) => source.slice(start, start + length))).toEqual(['wrong'])
})
