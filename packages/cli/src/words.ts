import { formatSize } from '@registry/bytes'
import type { ReleaseId } from '@registry/core'

/** The first few of some names. */
export function abridge(names: readonly string[]): string {
  return (
    (names.slice(0, 10).join(', ') || 'none') + (names.length > 10 ? ` and ${names.length - 10} more` : '')
  )
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

export function describeFiles(files: number, bytes: number): string {
  return `${count(files, 'file')} (${formatSize(bytes)})`
}

export function describeRelease({ name, version, variant }: Partial<ReleaseId>): string {
  return [name, version, variant && `(${variant})`].filter(Boolean).join(' ')
}
