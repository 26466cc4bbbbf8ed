import { checkArgument } from '@registry/bytes'

/** How much of a package a reader will take on trust. */
export interface S9pkLimits {
  /** The size of the manifest. Default: 4 MiB. */
  documentBytes?: number | undefined
  /** How deep the manifest, and the directories of format 2, may nest. Default: 64. */
  nesting?: number | undefined
  /** The members of one image archive in format 1, or of the whole package in format 2. Default: 10,000. */
  entries?: number | undefined
}

export type Limits = Record<keyof S9pkLimits, number>

export const MAX_DOCUMENT_BYTES = 4 << 20

export function limitsOf(given: S9pkLimits | undefined, argumentName = 'limits'): Limits {
  checkArgument(argumentName, given, 'object?')
  const { documentBytes = MAX_DOCUMENT_BYTES, nesting = 64, entries = 10_000 } = given ?? {}
  const limits = { documentBytes, nesting, entries }
  for (const [name, value] of Object.entries(limits))
    checkArgument(`${argumentName}.${name}`, value, 'number')
  return limits
}
