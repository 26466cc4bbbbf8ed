import { formatSize } from '@registry/bytes'
import type { Progress } from '@registry/core'
import { SingleBar } from 'cli-progress'

/** Control characters, and those that reorder the text round them. */
const UNPRINTABLE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Text from a publisher or a server, made unable to steer the terminal or to fake a line. */
export function oneLine(text: string): string {
  return text
    .trim()
    .replace(/[\t\r\n]+/g, ' ')
    .replace(UNPRINTABLE, escaped)
}

export function warn(text: string): void {
  process.stderr.write(`warning: ${oneLine(text)}\n`)
}

/** Prints a command's result: the data under `--json`, and otherwise rows whose cells are aligned. */
export function print(
  options: { json?: boolean },
  data: unknown,
  rows: readonly (string | readonly string[])[],
): void {
  if (options.json) {
    const json = JSON.stringify(data, null, 2).replace(UNPRINTABLE, (char) =>
      char === '\n' ? char : escaped(char),
    )
    process.stdout.write(`${json}\n`)
    return
  }
  const table = rows.map((row) => [row].flat().map(oneLine))
  const widths: number[] = []
  for (const row of table) {
    for (const [column, cell] of row.slice(0, -1).entries())
      widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const lines = table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
  process.stdout.write(lines.map((line) => `${line}\n`).join(''))
}

/** Runs a transfer, with a progress bar if standard error is a terminal. */
export async function withProgress<T>(
  label: string,
  work: (onProgress: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => {})
  const bar = new SingleBar({
    format: '{label} [{bar}] {percentage}% {value} of {total}',
    formatValue: (value, _options, type) => (type === 'percentage' ? String(value) : formatSize(value)),
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  })
  bar.start(1, 0, { label: oneLine(label) })
  try {
    return await work(({ transferred, total }) => {
      bar.setTotal(total ?? transferred)
      bar.update(transferred)
    })
  } finally {
    bar.stop()
  }
}

/** The first few of some names. */
export function abridge(names: readonly string[]): string {
  return (
    (names.slice(0, 10).join(', ') || 'none') + (names.length > 10 ? ` and ${names.length - 10} more` : '')
  )
}
