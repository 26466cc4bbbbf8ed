import { formatSize } from '@registry/bytes'
import type { Progress } from '@registry/core'
import type { Terminal } from './terminal.js'

const BAR_COLUMNS = 24
const REDRAW_MS = 100

/** Runs transfers, with a progress bar if standard error is a terminal. A report may change the label. */
export async function withProgress<T>(
  terminal: Terminal,
  label: string,
  work: (onProgress: (progress: Progress, label?: string) => void) => Promise<T>,
): Promise<T> {
  let drawnAt = Number.NEGATIVE_INFINITY
  terminal.status(`${label} ...`)
  try {
    return await work((progress, current = label) => {
      if (performance.now() - drawnAt < REDRAW_MS) return
      drawnAt = performance.now()
      terminal.status(`${current} ${describeProgress(progress)}`)
    })
  } finally {
    terminal.status('')
  }
}

function describeProgress({ transferred, total }: Progress): string {
  if (!total) return formatSize(transferred)
  const share = Math.min(transferred / total, 1)
  const bar = '='.repeat(share * BAR_COLUMNS).padEnd(BAR_COLUMNS, '-')
  return `[${bar}] ${Math.floor(share * 100)}% ${formatSize(transferred)} of ${formatSize(total)}`
}
