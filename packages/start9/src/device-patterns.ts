import { RegistryError } from '@registry/core'
import { RE2JS } from 're2js'

// Publishers write these patterns, in Rust's syntax. RE2 reads that syntax and matches in time
// proportional to the pattern times the text, so bounding both bounds the work.
const MAX_CLASSES = 8
const MAX_PATTERN_LENGTH = 512
const MAX_PROGRAM_SIZE = 1000

type Patterns = Readonly<Record<string, string>>

const compiled = new WeakMap<Patterns, [deviceClass: string, pattern: RE2JS][]>()

/** A manifest's device requirements, compiled once. Throws a 400 for any that cannot be used. */
export function compilePatterns(patterns: Patterns): [deviceClass: string, pattern: RE2JS][] {
  const known = compiled.get(patterns)
  if (known) return known
  const entries = Object.entries(patterns)
  if (entries.length > MAX_CLASSES) throw refusal('', `has more than the limit of ${MAX_CLASSES} classes`)
  const result = entries.map(([name, source]): [string, RE2JS] => [name, compile(name, source)])
  compiled.set(patterns, result)
  return result
}

function compile(name: string, source: string): RE2JS {
  if (source.length > MAX_PATTERN_LENGTH)
    throw refusal(name, `is longer than the limit of ${MAX_PATTERN_LENGTH} characters`)
  let pattern: RE2JS
  try {
    pattern = RE2JS.compile(source)
  } catch (error) {
    throw refusal(name, `is not a regular expression (${(error as Error).message})`)
  }
  if (pattern.programSize() > MAX_PROGRAM_SIZE)
    throw refusal(name, `expands past the limit of ${MAX_PROGRAM_SIZE} steps`)
  return pattern
}

function refusal(name: string, reason: string): RegistryError {
  return new RegistryError(
    'bad_request',
    `The manifest's hardware-requirements.device${name && `.${name}`} ${reason}`,
  )
}
