import { RegistryError } from '../errors.js'

/**
 * The segments of a URL's path. Empty ones are dropped, so doubled and trailing slashes do not matter.
 * Each is decoded once, after splitting, and `+` stays as it is.
 */
export function segmentsOf(url: string): string[] {
  const query = url.indexOf('?')
  const path = url.slice(url.indexOf('/', url.indexOf('//') + 2), query < 0 ? undefined : query)
  return splitPath(path)
}

export function splitPath(path: string): string[] {
  const segments = path.split('/').filter(Boolean)
  if (!path.includes('%')) return segments
  try {
    return segments.map(decodeURIComponent)
  } catch {
    throw new RegistryError('bad_request', 'The path has a malformed percent escape')
  }
}

export function queryOf(url: string): URLSearchParams {
  const query = url.indexOf('?')
  return new URLSearchParams(query < 0 ? '' : url.slice(query + 1))
}
