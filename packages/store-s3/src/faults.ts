import { RegistryError } from '@registry/core'
import { textOf } from './xml.js'

/** An answer of the object store that says no. */
export class Refusal extends Error {
  readonly status: number
  /** Empty if the answer had no body, as from a proxy. */
  readonly code: string

  constructor(status: number, xml: string) {
    const code = textOf(xml, 'Code')
    super(`the object store answered ${[status, code, textOf(xml, 'Message')].filter(Boolean).join(' ')}`)
    this.status = status
    this.code = code
  }
}

function isFull({ status, code }: Refusal): boolean {
  return status === 507 || /QuotaExceeded|InsufficientCapacity|StorageFull/.test(code)
}

/** Whether trying again may help. A long operation that fails midway has the status 200. */
export function isPassing(fault: unknown): boolean {
  if (!(fault instanceof Refusal)) return true
  if (isFull(fault)) return false
  return (
    [200, 408, 429, 500, 502, 503, 504].includes(fault.status) ||
    /^(RequestTimeout|OperationAborted|XAmzContentSHA256Mismatch|BadDigest)$/.test(fault.code)
  )
}

/** Whether other credentials may help. */
export function isAboutCredentials({ status, code }: Refusal): boolean {
  return status === 401 || /Token|^(InvalidAccessKeyId|SignatureDoesNotMatch)$/.test(code)
}

/** Users learn only the kind of failure. The object store's own words are for the operator, in the cause. */
export function classify(cause: unknown): RegistryError {
  return cause instanceof Refusal && isFull(cause)
    ? new RegistryError('storage_full', "The registry's object store has run out of space", { cause })
    : new RegistryError('unavailable', "The registry's object store is unavailable", { cause })
}

/** The object store's answer, if that is why a call failed. */
export function refusalIn(error: unknown): Refusal | undefined {
  const { cause } = error as Error
  return cause instanceof Refusal ? cause : undefined
}

/** Whether a call failed because its object or upload is not there. */
export function isGone(error: unknown): boolean {
  const refusal = refusalIn(error)
  return refusal?.status === 404 && refusal.code !== 'NoSuchBucket'
}

/** Waits for an operation, and gives false if this object store does not have it, or does not allow it. */
export function isAllowed(operation: Promise<unknown>): Promise<boolean> {
  return operation.then(
    () => true,
    (error) => {
      const refusal = refusalIn(error)
      if (refusal && !isPassing(refusal) && !isFull(refusal) && !isAboutCredentials(refusal)) return false
      throw error
    },
  )
}

export function unlessGone<T>(operation: Promise<T>): Promise<T | undefined> {
  return operation.catch((error) => {
    if (isGone(error)) return undefined
    throw error
  })
}

/** The innermost reason for a failure. */
export function reasonOf(error: unknown): string {
  const { cause, message, code } = error as Error & { code?: string }
  return cause ? reasonOf(cause) : message || String(code)
}
