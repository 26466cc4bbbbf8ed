import { comparison, LOWEST, negate, type Operator, type Range, type Version, ZERO } from './model.js'
import type { Scanner } from './scanner.js'

/**
 * Reads a range. AND and OR have the same precedence, and apply from left to right.
 *
 *     range = atom (["||" | "&&"] atom)*
 *     atom  = "(" range ")" | [operator | "^" | "~"] bound | "!" atom | "*" | "!" | "#" flavor
 */
export function readRange(scanner: Scanner, maxDepth: number): Range {
  // StartOS prints a chain as `((a b) c) d`. Such parentheses change nothing, so they cost no depth.
  let open = 0
  for (; scanner.skipSpace() === '('; scanner.position++) open++
  let range = readAtom(scanner, maxDepth)
  let depthLeft = maxDepth
  let chain: 'all' | 'any' | undefined
  let afterOr = false
  for (
    let next = scanner.skipSpace();
    next !== '' && (next !== ')' || open > 0);
    next = scanner.skipSpace()
  ) {
    if (scanner.take(')')) open--
    else {
      if (next === '|' || next === '&') takeTwice(scanner, next)
      // StartOS would read `a || b c` as a second OR, and its SDK as an AND.
      else if (afterOr) scanner.fail('"||" or "&&"')
      const kind = next === '|' ? 'any' : 'all'
      if (chain && chain !== kind && --depthLeft < 0) scanner.fail('fewer changes between AND and OR')
      chain = kind
      range = append(range, kind, readAtom(scanner, depthLeft))
    }
    afterOr = next === '|'
  }
  return open > 0 ? scanner.fail('")"') : range
}

function takeTwice(scanner: Scanner, character: string): void {
  if (scanner.peek(1) !== character) scanner.fail(`"${character}${character}"`)
  scanner.position += 2
}

/** Joins as StartOS does: `*` and `!` vanish or take over, and nothing is reordered. */
function append(left: Range, kind: 'all' | 'any', right: Range): Range {
  if (isConstant(left)) return left.kind === kind ? right : left
  if (isConstant(right)) return right.kind === kind ? left : right
  if (left.kind !== kind) return { kind, ranges: [left, right] }
  // Nobody else has seen this list yet, and copying it would make a long chain quadratic.
  const ranges = left.ranges as Range[]
  ranges.push(right)
  return left
}

function isConstant(range: Range): boolean {
  return (range.kind === 'all' || range.kind === 'any') && range.ranges.length === 0
}

function readAtom(scanner: Scanner, depthLeft: number): Range {
  let negated = false
  while (scanner.skipSpace() === '!' && scanner.peek(1) !== '=') {
    scanner.position++
    negated = !negated
    const next = scanner.skipSpace()
    if (next === '' || '|&)'.includes(next)) return { kind: negated ? 'any' : 'all', ranges: [] }
  }
  const range = readPositiveAtom(scanner, depthLeft)
  return negated ? negate(range) : range
}

function readPositiveAtom(scanner: Scanner, depthLeft: number): Range {
  const first = scanner.peek()
  if (first >= '0' && first <= '9') return sharing(scanner.bound(), 0)
  scanner.position++
  switch (first) {
    case '>':
      return readComparison(scanner, scanner.take('=') ? '>=' : '>')
    case '<':
      return readComparison(scanner, scanner.take('=') ? '<=' : '<')
    case '=':
      return readComparison(scanner, '=')
    case '!':
      scanner.take('=')
      return readComparison(scanner, '!=')
    case '^':
    case '~':
      scanner.skipSpace()
      return sharing(scanner.bound(), first === '^' ? 0 : 1)
    case '*':
      return { kind: 'all', ranges: [] }
    case '#': {
      const flavor = scanner.flavor()
      return scanner.take(':') ? sharing(scanner.bound(flavor), 0) : { kind: 'flavor', flavor }
    }
    case '(': {
      if (depthLeft <= 0) scanner.fail('fewer nested parentheses')
      const range = readRange(scanner, depthLeft - 1)
      return scanner.take(')') ? range : scanner.fail('")"')
    }
    default:
      scanner.position--
      return scanner.fail('a version or an operator')
  }
}

function readComparison(scanner: Scanner, operator: Operator): Range {
  scanner.skipSpace()
  return comparison(operator, scanner.bound())
}

/** From `version` up, while its first number that is not 0 stays, and `more` numbers after that. */
function sharing(version: Version, more: number): Range {
  const from = comparison('>=', version)
  const { numbers, prerelease } = version.upstream
  const wanted = Math.max(numbers.findIndex(Boolean), 0) + more
  // A number that can go no higher carries over, and then the limit is the very first version after it.
  let last = wanted
  while (numbers[last] === Number.MAX_SAFE_INTEGER) last--
  if (last < 0) return from
  const raised = numbers.slice(0, last + 1)
  raised[last] = (numbers[last] ?? 0) + 1
  const limit = {
    flavor: version.flavor,
    upstream: { numbers: raised, prerelease: last === wanted ? prerelease : LOWEST.prerelease },
    downstream: last === wanted ? ZERO : LOWEST,
  }
  return { kind: 'all', ranges: [from, comparison('<', limit)] }
}
