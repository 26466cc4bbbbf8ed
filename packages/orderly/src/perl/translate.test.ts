import { spawnSync } from 'node:child_process'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { OrderlySyntaxError, parse, toJsonSchema, toZod } from '../index.js'

const schemaOf = (pattern) => parse(`string /${pattern}/`)

test.each([
  ['^[[:alpha:]]+$', ['aZ'], ['a]', ':', 'é']],
  ['^[[:^digit:]x]$', ['a', '😀'], ['1']],
  ['\\Aa\\z', ['a'], ['Aaz', 'a\n']],
  ['a\\Z', ['a', 'a\n'], ['aZ', 'a\n\n']],
  ['a$', ['a'], ['a\n']],
  ['^\\h\\H$', ['\ta', '\u00a0\n'], ['hH', '  ']],
  ['^\\Qa.\\/\\E+$', ['a.//'], ['ab/', 'Qa./E']],
  ['^[\\Qa-c\\E]$', ['-'], ['b']],
  ['^[]a]$', [']', 'a'], ['a]']],
  ['^[\\w-.]$', ['-', '.'], ['/']],
  ['^.\\_$', ['\r_', '😀_'], ['\n_']],
  ['^\\x{1F600}\\e\\cA\\011$', ['😀\x1b\x01\t'], []],
  ['^\\u00e9\\ud83d\\ude00$', ['é😀'], []],
  ['^\\pL\\p{Greek}$', ['aβ'], ['ab']],
  ['^(?P<q>["\'])a\\k<q>(?#the same quote)1$', ['"a"1'], ['"a\'1']],
  ['^a{b}$', ['a{b}'], []],
])('/%s/ means what it does in Perl', (pattern, good, bad) => {
  const tree = schemaOf(pattern)
  const current = new RegExp(toJsonSchema(tree).pattern, 'u')
  expect([...good, ...bad].filter((text) => toZod(tree).safeParse(text).success)).toEqual(good)
  expect([...good, ...bad].filter((text) => current.test(text))).toEqual(good)
  expect(toJsonSchema(tree, { dialect: 'draft-02' }).pattern).toBe(pattern)
})

test('a pattern that needs no translation stays as it is written', () => {
  const pattern = '^([1-9][0-9]*|0)(\\.\\d{1,3}?)?[a-z_-]\\/(?!x)$'
  expect(toJsonSchema(schemaOf(pattern)).pattern).toBe(pattern)
})

test.each([
  ['ab\\K', 2, '\\K'],
  ['a\\G', 1, '\\G'],
  ['[a\\R]', 2, '\\R'],
  ['a\\b{wb}', 1, '\\b{'],
  ['a++', 1, 'possessive'],
  ['a(?>b)', 1, 'groups of this kind'],
  ['a(?i:b)', 1, 'flags'],
  ['a{,3}', 1, '{0,3}'],
  ['a{3,1}', 1, 'low to high'],
  ['a[z-a]', 1, 'low to high'],
  ['a|*', 2, 'something to repeat'],
  ['a[:alpha:]', 1, '[[:alpha:]]'],
  ['[[:letter:]]', 1, 'POSIX'],
  ['[[=a=]]', 1, 'POSIX'],
  ['a\\p{IsNothing}', 1, 'property'],
  ['\\x{110000}', 0, 'code point'],
  ['(a)?\\1', 4, 'always matches'],
  ['(a)|\\1', 4, 'always matches'],
  ['a[]', 1, 'closing "]"'],
  ['a(b', 1, 'closing ")"'],
  ['a)', 1, '"("'],
])('/%s/ is refused at %i', (pattern, offset, expected) => {
  expect(() => schemaOf(pattern)).toThrow(
    expect.objectContaining({ line: 1, column: 9 + offset, expected: expect.stringContaining(expected) }),
  )
})

// Patterns go through `eval`, since Perl reads \Q…\E only in source. The flag `a` keeps its classes to ASCII,
// and the last alternative turns off an optimisation that gets `(?=a*?)[bc]+` wrong.
const PERL = String.raw`
  no warnings;
  sub unhex { my $text = pack 'H*', shift; utf8::decode $text; utf8::upgrade $text; $text }
  my @texts = map { unhex $_ } split /,/, <STDIN> =~ s/\n//r, -1;
  while (<STDIN>) {
    chomp;
    my $regex = eval 'qr/' . unhex($_) . '|(*FAIL)/a';
    print $regex ? eval { join '', map { /$regex/ ? 1 : 0 } @texts } // 'panic' : 'error', "\n";
  }`

function askPerl(patterns, texts) {
  const hex = (text) => Buffer.from(text).toString('hex')
  const input = [texts.map(hex).join(), ...patterns.map(hex), ''].join('\n')
  return spawnSync('perl', ['-e', PERL], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout.split('\n')
}

test.skipIf(spawnSync('perl', ['-v']).error)(
  'every pattern that is accepted matches what Perl matches',
  () => {
    const names = 'alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit'.split(
      ' ',
    )
    const posix = names.flatMap((name) => [`[:${name}:]`, `[:^${name}:]`])
    const escapes = [
      ...'dDwWsShHvVtnrfea-].\\_',
      'x41',
      'x{e9}',
      'x9',
      '012',
      'o{55}',
      'cI',
      'pL',
      'P{Lu}',
      'N{U+61}',
    ]
    const single = [...'aab1A- _é😀', ...escapes.map((text) => `\\${text}`), '\\Qa.\\E', '\\Q]-\\E']
    const list = (item, maxLength) =>
      fc.array(item, { minLength: 1, maxLength }).map((parts) => parts.join(''))
    const inClass = fc.oneof(
      fc.constantFrom(...single),
      fc.constantFrom(...posix),
      fc.constantFrom(...'--^]a.', '\\b'),
    )
    const others = String.raw`. ^ \A \z \Z \b \B \R \N \1 \1 \g{-1} \k<n> { } ] | | (?#c)`.split(' ')
    const { pattern } = fc.letrec((tie) => ({
      pattern: list(
        fc
          .tuple(tie('atom'), fc.constantFrom('', '', '', '', '*', '+', '?', '*?', '{2}', '{1,2}'))
          .map((parts) => parts.join('')),
        3,
      ),
      atom: fc.oneof(
        { maxDepth: 2, depthIdentifier: 'atom' },
        fc.constantFrom(...single),
        fc.constantFrom(...others),
        list(inClass, 4).map((members) => `[${members}]`),
        fc
          .tuple(fc.constantFrom('', '', '?:', '?=', '?!', '?<n>'), tie('pattern'))
          .map(([kind, inner]) => `(${kind}${inner})`),
      ),
    }))
    const everySet = [...posix.map((name) => `[${name}]`), ...escapes.map((text) => `\\${text}`)]
    const generated = fc.sample(pattern, 1500).flatMap((text) => [text, `\\A(?:${text})\\z`])
    const patterns = [...everySet, ...generated, '(?<=a)b', '(?<!\\h)a']
    const texts = [
      ...Array.from({ length: 0xa2 }, (_, code) => String.fromCharCode(code)),
      ...'\u1680\u180e\u2003\u200b\u2028\u202f\u205f\u3000\ufeffé😀',
      ...fc.sample(fc.string({ unit: fc.constantFrom(...'aab1A-]. \r\né'), maxLength: 4 }), 80),
    ]
    const answers = askPerl(patterns, texts)
    let accepted = 0
    for (const [index, text] of patterns.entries()) {
      let regex: RegExp
      try {
        regex = new RegExp(toJsonSchema(schemaOf(text)).pattern, 'u')
      } catch (error) {
        expect(error, text).toBeInstanceOf(OrderlySyntaxError)
        continue
      }
      // Perl keeps a brace after a letter's escape for itself, and we read it as text.
      if (answers[index] === 'error' && /\\[a-z]\{/i.test(text)) continue
      // Perl 5.36 itself fails on repeating a class that holds nothing.
      if (answers[index] === 'panic') continue
      accepted++
      const differing = texts.filter(
        (sample, at) => String(Number(regex.test(sample))) !== answers[index][at],
      )
      expect(differing.slice(0, 5), `${text} as ${regex}: ${answers[index].slice(0, 5)}`).toEqual([])
    }
    expect(accepted).toBeGreaterThan(patterns.length / 2)
  },
)
