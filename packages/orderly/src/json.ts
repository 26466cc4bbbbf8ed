import type { Scanner } from './scanner.js'
import type { Json, JsonObject } from './tree.js'

// JSON inside a schema is read here, token by token, because it may hold comments and nothing marks its end.

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const CONSTANT = /(?:true|false|null)(?![\w-])/y
const MAX_NUMBER_LENGTH = 63

export function readValue(scanner: Scanner): Json {
  if (scanner.sees('[')) return readArray(scanner)
  if (scanner.sees('{')) return readObject(scanner)
  const constant = scanner.take(CONSTANT)
  if (constant) return JSON.parse(constant)
  return readString(scanner) ?? readNumber(scanner) ?? scanner.fail('a JSON value')
}

export function readArray(scanner: Scanner): Json[] {
  return readList(scanner, '[', ']', () => readValue(scanner))
}

export function readObject(scanner: Scanner): JsonObject {
  const entries = readList(scanner, '{', '}', () => {
    const key = readString(scanner) ?? scanner.fail('a key in double quotes')
    scanner.expect(':')
    return [key, readValue(scanner)] as const
  })
  return Object.fromEntries(entries)
}

export function readString(scanner: Scanner): string | undefined {
  if (!scanner.sees('"')) return undefined
  const { offset } = scanner
  const token = scanner.take(STRING) ?? scanner.fail('a string with a closing quote')
  try {
    return JSON.parse(token)
  } catch {
    return scanner.fail('a string on one line, with only the escapes of JSON', offset)
  }
}

export function readNumber(scanner: Scanner): number | undefined {
  const { offset } = scanner
  const token = scanner.take(NUMBER)
  if (!token) return undefined
  if (token.length <= MAX_NUMBER_LENGTH && fitsIn64Bits(token)) return Number(token)
  return scanner.fail(`a number of at most ${MAX_NUMBER_LENGTH} characters that fits in 64 bits`, offset)
}

function fitsIn64Bits(token: string): boolean {
  if (/[.eE]/.test(token)) return Number.isFinite(Number(token))
  return BigInt.asIntN(64, BigInt(token)) === BigInt(token)
}

function readList<T>(scanner: Scanner, open: string, close: string, readItem: () => T): T[] {
  return scanner.nested(() => {
    scanner.expect(open)
    const items: T[] = []
    while (!scanner.take(close)) {
      if (items.length > 0) scanner.expect(',', `"," or "${close}"`)
      items.push(readItem())
    }
    return items
  })
}
