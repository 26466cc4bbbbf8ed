import { FormatError, LimitError } from '@registry/bytes'

/**
 * The kinds of failure. Two arise only in clients: `unreachable`, when no answer came, and
 * `bad_response`, when the answer was not what the protocol promises.
 */
export type ErrorCode =
  | 'bad_request'
  | 'unauthorized'
  | 'forbidden'
  | 'not_found'
  | 'method_not_allowed'
  | 'timeout'
  | 'conflict'
  | 'precondition_failed'
  | 'too_large'
  | 'url_too_long'
  | 'range_not_satisfiable'
  | 'internal'
  | 'bad_response'
  | 'unavailable'
  | 'unreachable'
  | 'storage_full'

const STATUS: Record<ErrorCode, number> = {
  bad_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  timeout: 408,
  conflict: 409,
  precondition_failed: 412,
  too_large: 413,
  url_too_long: 414,
  range_not_satisfiable: 416,
  internal: 500,
  bad_response: 502,
  unavailable: 503,
  unreachable: 504,
  storage_full: 507,
}

/** A failure with a stable code and a message fit for users. Handlers answer with it, and clients throw it. */
export class RegistryError extends Error {
  /** Always `RegistryError`. */
  override readonly name = 'RegistryError'
  /** The kind of failure. */
  readonly code: ErrorCode
  /** The HTTP status that goes with the code. */
  readonly status: number

  /** Anything that users must not see belongs in the `cause`. */
  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
    this.status = STATUS[code]
  }
}

/** Something stored is lost or has other bytes. Unlike an outage, that concerns one item alone. */
export class DamageError extends RegistryError {
  constructor(message: string, options?: ErrorOptions) {
    super('internal', message, options)
  }
}

/** For a promise's `catch`: turns a `not_found` into `undefined`, and throws any other failure again. */
export function ignoreMissing(error: unknown): undefined {
  if (!(error instanceof RegistryError && error.code === 'not_found')) throw error
}

/**
 * For a promise's `catch`: a faulty file, name or range of the caller's becomes the `RegistryError` that a
 * server would answer with. Any other failure is thrown again.
 */
export function blameInput(cause: unknown): never {
  if (cause instanceof SyntaxError) throw new RegistryError('bad_request', cause.message, { cause })
  throw cause instanceof FormatError ? toRegistryError(cause) : cause
}

/** For a promise's `catch`: a faulty file that a server sent becomes a `bad_response`. Any other failure is thrown again. */
export function blameServer(cause: unknown): never {
  throw cause instanceof FormatError ? new RegistryError('bad_response', cause.message, { cause }) : cause
}

/**
 * What to tell a client about anything thrown. Only errors written for users keep their message.
 *
 * @category Internal
 */
export function toRegistryError(cause: unknown): RegistryError {
  if (cause instanceof RegistryError) return cause
  if (cause instanceof LimitError) return new RegistryError('too_large', cause.message, { cause })
  if (cause instanceof FormatError) return new RegistryError('bad_request', cause.message, { cause })
  return new RegistryError('internal', 'The server failed to handle the request', { cause })
}

export function codeOfStatus(status: number): ErrorCode {
  if (status === 429) return 'unavailable'
  const known = (Object.keys(STATUS) as ErrorCode[]).find((code) => STATUS[code] === status)
  return known ?? (status >= 400 && status < 500 ? 'bad_request' : 'bad_response')
}
