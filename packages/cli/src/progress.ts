import { formatSize } from '@registry/bytes'
import type { Progress } from '@registry/core'
import { oneLine, type Terminal } from './terminal.js'

/** Runs transfers, with a progress bar if standard error is a terminal. A report may change the label. */
export async function withProgress<T>(
  terminal: Terminal,
  label: string,
  work: (onProgress: (progress: Progress, label?: string) => void) => Promise<T>,
): Promise<T> {
  const { stderr: stream } = terminal.host
  if (!stream.isTTY) return work(() => {})
  const { Format, SingleBar } = (await import('cli-progress')).default
  const bar = new SingleBar({
    format(options, { value, total, progress }, { title }) {
      if (total === 0) return `${title} ${value > 0 ? formatSize(value) : '…'}`
      const share = `[${Format.BarFormat(progress, options)}] ${Math.floor(progress * 100)}%`
      return `${title} ${share} ${formatSize(value)} of ${formatSize(total)}`
    },
    barsize: 24,
    clearOnComplete: true,
    forceRedraw: true,
    linewrap: true,
    stream,
  })
  bar.start(0, 0, { title: oneLine(label) })
  terminal.hasBar = true
  try {
    return await work(({ transferred, total = 0 }, current = label) => {
      bar.setTotal(total)
      bar.update(transferred, { title: oneLine(current) })
    })
  } finally {
    bar.stop()
    terminal.hasBar = false
  }
}
