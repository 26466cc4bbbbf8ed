import { FormatError } from '@registry/bytes'
import { RegistryError, toRegistryError } from '@registry/core'

/** For a promise's `catch`: a faulty file, id or range becomes the error that a server would give for it. */
export function blameInput(cause: unknown): never {
  if (cause instanceof SyntaxError) throw new RegistryError('bad_request', cause.message, { cause })
  throw cause instanceof FormatError ? toRegistryError(cause) : cause
}
