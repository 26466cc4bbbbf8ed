import { RegistryError } from '@registry/core'

const SQLITE_IOERR_SHMSIZE = 4874

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code)
}

/** The driver leaves out the number of an error that it meets among a statement's rows, but never its text. */
function sqliteSays(error: unknown, text: RegExp): boolean {
  return codeOf(error) === 'ERR_SQLITE_ERROR' && text.test((error as Error).message)
}

export const isBusy = (error: unknown): boolean => sqliteSays(error, /database is locked/)
export const isDamaged = (error: unknown): boolean => sqliteSays(error, /malformed|not a database/)

function isFull(error: unknown): boolean {
  if (/^(ENOSPC|EDQUOT|EFBIG)$/.test(codeOf(error))) return true
  return (
    sqliteSays(error, /disk is full/) || (error as { errcode?: number })?.errcode === SQLITE_IOERR_SHMSIZE
  )
}

export function readOnlyError(cause?: unknown): RegistryError {
  return new RegistryError('unavailable', "The registry's store is read-only", { cause })
}

/** Gives the failures that an operator can mend their own message, and leaves the rest as they are. */
export function classify(cause: unknown): unknown {
  if (isFull(cause))
    return new RegistryError('storage_full', 'The registry has run out of disk space', { cause })
  if (isBusy(cause))
    return new RegistryError('unavailable', 'The catalog is locked by another process', { cause })
  if (isDamaged(cause)) {
    return new RegistryError('internal', "The registry's catalog is damaged; restore it from a backup", {
      cause,
    })
  }
  return codeOf(cause) === 'EROFS' || sqliteSays(cause, /readonly database/) ? readOnlyError(cause) : cause
}

export function unlessGone<T>(operation: Promise<T>): Promise<T | undefined> {
  return operation.catch((error) => {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  })
}
