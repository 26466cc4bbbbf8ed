import * as fc from 'fast-check'
import { expect } from 'vitest'
import { AUTH, caller } from './connect.js'

const TROUBLE = [
  ...[
    '',
    '..',
    '/',
    '\\',
    '%',
    '%00',
    '%2F',
    '%ff',
    '*',
    '"',
    '[',
    '{',
    '(',
    '\0',
    '\n',
    '\ud800',
    'é',
    '漢',
  ],
  ...[
    '-1',
    '0',
    '1e999',
    '9'.repeat(30),
    'null',
    '__proto__',
    'constructor',
    '['.repeat(300),
    'x'.repeat(3000),
  ],
]

function spliced<T>(original: readonly T[], insertion: fc.Arbitrary<T[]>) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(original.length)),
    insertion,
    fc.constantFrom('over', 'over', 'in', 'cut', 'end'),
  )
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce(
      (items, [at, added, how]) => {
        const resume = { over: at + added.length, in: at, cut: at + added.length + 1, end: items.length }[how]
        return items.slice(0, at).concat(how === 'over' || how === 'in' ? added : [], items.slice(resume))
      },
      [...original],
    ),
  )
}

/** Valid bytes with a few parts overwritten, inserted or cut. */
export function mutatedBytes(valid: Uint8Array) {
  const byte = fc.oneof(fc.constantFrom(0, 0x7f, 0x80, 0xff), fc.nat(255))
  return spliced([...valid], fc.array(byte, { minLength: 1, maxLength: 8 })).map((bytes) =>
    Uint8Array.from(bytes),
  )
}

/** Valid text with a few parts overwritten, inserted or cut. */
export function mutatedText(valid: string) {
  const piece = fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ maxLength: 3 }))
  return spliced(
    [...valid],
    piece.map((text) => [text]),
  ).map((pieces) => pieces.join(''))
}

/** Valid JSON data with one value replaced or left out, which gets past the syntax to the schema. */
export function mutatedJson(valid: unknown): fc.Arbitrary<unknown> {
  const other = fc.oneof(fc.constantFrom(undefined, ...TROUBLE), fc.jsonValue({ maxDepth: 2 }))
  const keys = valid && typeof valid === 'object' ? Object.keys(valid) : []
  if (keys.length === 0) return other
  const inside = fc
    .constantFrom(...keys)
    .chain((key) =>
      mutatedJson(valid[key]).map((value) => Object.assign(structuredClone(valid), { [key]: value })),
    )
  return fc.oneof({ arbitrary: inside, weight: 8 }, other)
}

/** Asserts that `read` gives a result or throws one of `errors`, whatever the input. */
export function assertTypedFailures<T>(inputs: fc.Arbitrary<T>, read: (input: T) => unknown, errors) {
  return fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      try {
        await read(input)
      } catch (error) {
        if (!errors.some((type) => error instanceof type)) throw error
      }
    }),
  )
}

/**
 * Asserts that each request succeeds as it is, and that no mutation of its path or body gets a 5xx. A body
 * is `json` data or `body` bytes. Requests carry the test token.
 */
export async function assertRoutesSurvive(handler, requests) {
  const send = async ({ path, json, body = JSON.stringify(json), headers, method = 'GET' }) => {
    const response = await caller(handler)(`/${path.slice(1)}`, {
      method,
      body,
      headers: { ...AUTH, ...headers },
    })
    return { status: response.status, text: await response.text() }
  }
  for (const request of requests) {
    const { status, text } = await send(request)
    expect(status, `${request.path}: ${text.slice(0, 200)}`).toBeLessThan(400)
  }
  for (const request of requests) {
    const changes = [mutatedText(request.path).map((path) => ({ path }))]
    if (request.body) changes.push(mutatedBytes(request.body).map((body) => ({ body })))
    if (request.json) changes.push(mutatedJson(request.json).map((json) => ({ json })))
    await fc.assert(
      fc.asyncProperty(fc.oneof(...changes), async (change) => {
        const { status, text } = await send({ ...request, ...change })
        expect(status, text.slice(0, 200)).toBeLessThan(500)
      }),
    )
  }
}
