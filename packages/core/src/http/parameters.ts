import { argumentError, checkArgument } from '@registry/bytes'
import { RegistryError } from '../errors.js'

/** Parses part of a request. A `SyntaxError` from the parser becomes a 400 that names the part. */
export function parseParameter<T>(name: string, text: string, parse: (text: string) => T): T {
  checkArgument('parse', parse, 'function')
  try {
    return parse(text)
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause
    throw new RegistryError('bad_request', `Invalid ${name}: ${cause.message}`, { cause })
  }
}

/** A query parameter that, if it is there, must be a whole number of at least `min`. */
export function integerParameter(query: URLSearchParams, name: string, min = 0): number | undefined {
  if (typeof query?.get !== 'function') throw argumentError('query', 'a URLSearchParams', query)
  const text = query.get(name)
  if (text === null) return undefined
  if (/^\d{1,20}$/.test(text) && Number(text) >= min) return Math.min(Number(text), Number.MAX_SAFE_INTEGER)
  const shown = JSON.stringify(text.slice(0, 40))
  throw new RegistryError('bad_request', `Invalid ${name}: ${shown} is not a whole number from ${min} up`)
}
