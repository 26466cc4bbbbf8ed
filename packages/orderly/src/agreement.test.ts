import { Ajv2020 } from 'ajv/dist/2020.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { parse, toJsonSchema, toZod, toZodSource } from './index.js'

// Few names and values, so that a random document often fits a random schema.
const name = fc.constantFrom('a', 'b', 'c d', 'length', 'toLocaleString')
const string = fc.constantFrom('', 'a', 'ab', 'b/a', '😀', '😀😀', '12')
const number = fc.constantFrom(0, 1, 2, -1, 1.5, 1e21)
const json = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, string, number, fc.boolean(), fc.constant(null), tie('list'), tie('map')),
  list: fc.array(tie('value'), { maxLength: 3 }),
  map: fc.dictionary(name, tie('value'), { maxKeys: 2, noNullPrototype: true }),
})).value

const rarely = (text) => fc.oneof({ arbitrary: fc.constant(''), weight: 4 }, text)
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '))
const bound = fc.constantFrom('', '', 0, 1, 2, 3, 1.5, -1)
const range = rarely(fc.tuple(bound, bound).map(([min, max]) => `{${min},${max}}`))
const star = fc.constantFrom('', '*')
const quoted = name.map((text) => JSON.stringify(text))

/** The text of a schema round its name, with values that are likely to fit it. */
const typed = (head, values, pattern = fc.constant(''), extras = '') =>
  fc
    .tuple(
      head,
      join(
        pattern,
        rarely(fc.array(fc.oneof(values, json), { maxLength: 3 }).map((list) => JSON.stringify(list))),
        rarely(json.map((value) => `= ${JSON.stringify(value)}`)),
        rarely(fc.array(quoted, { minLength: 1, maxLength: 2 }).map((names) => `<${names}>`)),
        fc.constantFrom('', '?'),
      ),
    )
    .map(([before, after]) => ({ before, after: after + extras, values }))

const unnamed = ({ before, after }) => `${before} ${after};`
const word = fc.constant
const valuesOf = (schemas) => schemas.map(({ values }) => values)

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'schema' },
    tie('scalar'),
    tie('compound'),
    tie('compound'),
  ),
  scalar: fc.oneof(
    typed(join(word('string'), range), string, rarely(fc.constantFrom('/a/', '/^.$/', '/^\\d+$/', '/\\//'))),
    typed(join(fc.constantFrom('integer', 'number'), range), number),
    typed(word('boolean'), fc.boolean()),
    typed(word('null'), word(null)),
    typed(word('any'), json),
    typed(
      word('object {}*'),
      fc.dictionary(name, number),
      word(''),
      '`{"additionalProperties":{"type":"integer"}}`',
    ),
  ),
  compound: fc.oneof(
    tie('schema').chain((item) =>
      typed(join(word(`array [${unnamed(item)}]`), star, range), fc.array(item.values, { maxLength: 3 })),
    ),
    fc.array(tie('schema'), { maxLength: 3 }).chain((items) =>
      typed(
        join(word(`array {${items.map(unnamed).join('')}}`), star, range),
        fc
          .tuple(fc.tuple(...valuesOf(items), json), fc.constantFrom(-1, -1, -1, -2, 9))
          .map(([list, end]) => list.slice(0, end)),
      ),
    ),
    fc
      .array(tie('schema'), { minLength: 2, maxLength: 3 })
      .chain((options) =>
        typed(word(`union {${options.map(unnamed).join('')}}`), fc.oneof(...valuesOf(options))),
      ),
    fc.array(fc.tuple(name, tie('schema')), { maxLength: 3 }).chain((members) => {
      const body = members.map(([key, { before, after }]) => `${before} "${key}" ${after};`).join('')
      const model = Object.fromEntries(members.map(([key, { values }]) => [key, values]))
      return typed(
        join(word(`object {${body}}`), star),
        fc.oneof(fc.record(model), fc.record({ b: json, ...model }, { requiredKeys: [] })),
      )
    }),
  ),
}))

function evaluate(module) {
  return new Function('z', module.replace(/^import .*/, '').replace('export const schema =', 'return'))(z)
}

test('toZod, the printed zod and ajv give the same verdicts', () => {
  const ajv = new Ajv2020({ strict: false, ownProperties: true, code: { optimize: false } })
  const cases = schema.chain((made) =>
    fc.tuple(word(unnamed(made)), fc.array(fc.oneof(made.values, made.values, json), { minLength: 10 })),
  )
  const verdicts = { true: 0, false: 0 }
  fc.assert(
    fc.property(cases, ([text, values]) => {
      const tree = parse(text)
      const reference = ajv.compile(toJsonSchema(tree, { dialect: '2020-12' }))
      const validators = [toZod(tree), evaluate(toZodSource(tree, 'schema'))]
      for (const document of values.map((value) => JSON.stringify(value))) {
        const verdict = reference(JSON.parse(document))
        verdicts[verdict]++
        for (const validator of validators)
          expect(validator.safeParse(JSON.parse(document)).success, document).toBe(verdict)
      }
    }),
    { numRuns: 300 },
  )
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300)
})
