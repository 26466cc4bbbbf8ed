import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import * as exver from '../src/index.js'

const read = (name) =>
  readFileSync(corpusPath('startos', name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

function answer({ kind, input, a, b, version, range }) {
  try {
    if (kind === 'version') return exver.formatVersion(input)
    if (kind === 'range') return exver.formatRange(input)
    return kind === 'compare' ? (exver.compare(a, b) ?? null) : exver.satisfies(version, range)
  } catch (error) {
    if (error instanceof exver.ExverSyntaxError) return 'error'
    throw error
  }
}

describe.skipIf(!hasCorpus)("StartOS's two implementations", () => {
  it('are matched wherever they agree', () => {
    const vectors = read('exver-vectors.jsonl')
    expect(vectors).toHaveLength(2000)
    for (const vector of vectors) {
      const { valid, display, rustDisplay, satisfies, result } = vector
      const expected = valid === false ? 'error' : (display ?? rustDisplay ?? satisfies ?? result)
      expect(answer(vector), JSON.stringify(vector)).toBe(expected)
    }
  })

  it('are followed as documented where they differ', () => {
    const vectors = read('exver-differences.jsonl')
    expect(vectors).toHaveLength(43)
    for (const vector of vectors) {
      const { why, rust, typescript, input, a, version } = vector
      let expected = rust
      if (['juxtaposition-after-or', 'trailing-input', 'plus-sign', 'large-integer'].includes(why))
        expected = 'error'
      if (why === 'leading-zero-in-range' || why === 'whitespace' || (a ?? version)?.startsWith('#:'))
        expected = typescript
      if (input?.endsWith(' ')) expected = rust
      expect(answer(vector), JSON.stringify(vector)).toBe(expected)
    }
  })

  it('are matched on what real packages have written', () => {
    const vectors = read('exver-real.jsonl')
    expect(vectors).toHaveLength(802)
    for (const vector of vectors) {
      const misreadByRust = vector.kind === 'range' && /\.0\d/.test(vector.input)
      expect(answer(vector), vector.input).toBe(misreadByRust ? vector.typescript : vector.rust)
    }
  })
})
