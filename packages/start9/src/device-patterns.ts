import { RegistryError } from '@registry/core'
import { translateDevicePattern } from '@registry/s9pk'
import { RE2JS } from 're2js'

// RE2 matches in time proportional to the pattern times the text, so bounding both bounds the work.
const MAX_CLASSES = 8
const MAX_PATTERN_LENGTH = 512
const MAX_PROGRAM_SIZE = 1000

/** Throws a 400 if a manifest's device patterns, whose syntax has been checked, are past a limit. */
export function checkPatterns(patterns: Readonly<Record<string, string>>): void {
  const entries = Object.entries(patterns)
  if (entries.length > MAX_CLASSES) throw refusal('', `has more than the limit of ${MAX_CLASSES} classes`)
  for (const [name, source] of entries) {
    if (source.length > MAX_PATTERN_LENGTH)
      throw refusal(name, `is longer than the limit of ${MAX_PATTERN_LENGTH} characters`)
    if ((compile(source)?.programSize() ?? Number.POSITIVE_INFINITY) > MAX_PROGRAM_SIZE)
      throw refusal(name, `expands past the limit of ${MAX_PROGRAM_SIZE} steps`)
  }
}

/** A stored pattern that no device can read matches nothing. */
export function matchPattern(source: string, product: string): boolean {
  // `test` would first build an automaton, which takes three times as long for a costly pattern.
  return compile(source)?.matcher(product).find() ?? false
}

function compile(source: string): RE2JS | undefined {
  try {
    return RE2JS.compile(translateDevicePattern(source))
  } catch {
    return undefined
  }
}

function refusal(name: string, reason: string): RegistryError {
  return new RegistryError(
    'bad_request',
    `The manifest's hardware-requirements.device${name && `.${name}`} ${reason}`,
  )
}
