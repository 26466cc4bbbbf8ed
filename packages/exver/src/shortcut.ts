// Most versions are a few small numbers, and most ranges a flat chain of comparisons. Deciding those straight
// from their text builds nothing, and takes a third of the time. Everything else, faults too, is left to the parser.
import { codeAt } from './scanner.js'

/** A version is packed into one number: three digits of this base, and a fourth for the revision. */
const BASE = 8192
const MINOR = BASE ** 2
const MAJOR = BASE ** 3
/** Too short to reach the parser's limit on changes between AND and OR. */
const MAX_LENGTH = 128

const SPACE = 32
const HASH = 35
const AND = 38
const OPEN = 40
const CLOSE = 41
const DOT = 46
const COLON = 58
const LESS = 60
const EQUAL = 61
const GREATER = 62
const CARET = 94
const OR = 124
const TILDE = 126

/** What else was learnt of the version that was read last. */
const last = { end: 0, flavor: '', hasRevision: false }

/** Whether a version is in a range, or `undefined` if either has a form that only the parser reads. */
export function shortcut(version: string, range: string): boolean | undefined {
  const key = readVersion(version, 0)
  if (!(key >= 0 && last.hasRevision && last.end === version.length && range.length <= MAX_LENGTH))
    return undefined
  const { flavor } = last
  let verdict: boolean | undefined
  let open = 0
  /** The `||` or `&&` that waits for its right side. */
  let joint = 0
  let afterOr = false

  for (let at = 0; at < range.length; ) {
    const sign = range.charCodeAt(at++)
    if (sign === SPACE) continue
    if (sign === OPEN && verdict === undefined) open++
    else if (sign === CLOSE && verdict !== undefined && !joint && open > 0) {
      open--
      afterOr = false
    } else if (sign === OR || sign === AND) {
      if (verdict === undefined || joint || codeAt(range, at++) !== sign) return undefined
      joint = sign
    } else {
      const orEqual = (sign === LESS || sign === GREATER) && codeAt(range, at) === EQUAL
      const bound = readVersion(range, orEqual ? at + 1 : at)
      const holds = bound >= 0 ? relate(key, sign, orEqual, bound) : undefined
      if (holds === undefined || (afterOr && !joint)) return undefined
      const other = holds && flavor === last.flavor
      afterOr = joint === OR
      verdict = afterOr ? verdict || other : verdict !== false && other
      joint = 0
      at = last.end
    }
  }
  return open === 0 && !joint ? verdict : undefined
}

function relate(key: number, sign: number, orEqual: boolean, bound: number): boolean | undefined {
  if (sign === EQUAL) return key === bound
  if (sign === LESS) return orEqual ? key <= bound : key < bound
  if (sign === GREATER) return orEqual ? key >= bound : key > bound
  if ((sign !== CARET && sign !== TILDE) || bound < MINOR) return undefined
  // The first number that is not 0 stays, and for a tilde the next one too.
  const unit = (bound < MAJOR ? MINOR : MAJOR) / (sign === TILDE ? BASE : 1)
  return key >= bound && Math.floor(key / unit) === Math.floor(bound / unit)
}

/** Gives the packed version, or NaN. */
function readVersion(text: string, start: number): number {
  let at = start
  last.flavor = ''
  if (codeAt(text, at) === HASH) {
    do at++
    while (codeAt(text, at) >= 97 && codeAt(text, at) <= 122)
    last.flavor = text.slice(start + 1, at)
    if (codeAt(text, at++) !== COLON) return Number.NaN
  }
  let key = 0
  for (let unit = MAJOR; ; at++) {
    const first = at
    let value = 0
    let code = codeAt(text, at)
    for (; code >= 48 && code <= 57 && value < BASE; code = codeAt(text, ++at)) value = value * 10 + code - 48
    if (at === first || value >= BASE) return Number.NaN
    key += value * unit
    if (code === DOT && unit > BASE) unit /= BASE
    else if (code === COLON && unit > 1) unit = 1
    else {
      last.end = at
      last.hasRevision = unit === 1
      return key
    }
  }
}
