import { RegistryError } from '@registry/core'

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code)
}

/** Gives the failures that an operator can mend their own code, and leaves the rest as they are. */
export function classify(cause: unknown): unknown {
  if (/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/.test(codeOf(cause))) {
    return new RegistryError('storage_full', 'The registry has run out of disk space', { cause })
  }
  return isBusy(cause)
    ? new RegistryError('unavailable', 'The catalog is locked by another process', { cause })
    : cause
}

export function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_BUSY')
}
