import { formatSize } from '@registry/bytes'
import type { Progress } from '@registry/core'
import { oneLine, type Terminal } from './terminal.js'

/** Runs transfers, with a progress bar if standard error is a terminal. A report may change the label. */
export async function withProgress<T>(
  { host }: Terminal,
  label: string,
  work: (onProgress: (progress: Progress, label?: string) => void) => Promise<T>,
): Promise<T> {
  if (!host.stderr.isTTY) return work(() => {})
  const { SingleBar } = await import('cli-progress')
  const bar = new SingleBar({
    format: '{label} [{bar}] {percentage}% {value} of {total}',
    formatValue: (value, _options, type) => (type === 'percentage' ? String(value) : formatSize(value)),
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
    stream: host.stderr,
  })
  bar.start(1, 0, { label: oneLine(label) })
  try {
    return await work(({ transferred, total }, current = label) => {
      bar.setTotal(total ?? transferred)
      bar.update(transferred, { label: oneLine(current) })
    })
  } finally {
    bar.stop()
  }
}
