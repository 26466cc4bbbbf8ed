import type { Writable } from 'node:stream'
import { getSystemErrorMap } from 'node:util'

export type Environment = Readonly<Record<string, string | undefined>>

/** What a run needs of its process. `process` is one, and a test makes its own. */
export interface Host {
  readonly env: Environment
  readonly stdout: Writable
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number }
  once(signal: 'SIGINT' | 'SIGTERM', listener: () => void): unknown
}

/** A line, or the cells of one. */
export type Row = string | readonly string[]

/** Control characters, and those that reorder the text round them. */
const UNPRINTABLE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu

const MAX_FAULTS = 50
const ERASE_LINE = '\r\u001b[K'

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

/** How one run of a program speaks to its user. */
export class Terminal {
  readonly host: Host
  exitCode = 0
  /** Where the command looks for its token. */
  tokenVariable = 'REGISTRY_TOKEN'
  #hasStatus = false
  #interruption: AbortController | undefined

  constructor(host: Host) {
    this.host = host
  }

  /** Prints a command's result: the data under `--json`, and otherwise rows whose cells are aligned. */
  print({ json }: { json?: boolean }, data: unknown, rows: readonly Row[]): void {
    this.#write('stdout', json ? formatJson(data) : formatRows(rows))
  }

  /** Prints a line about work under way, unless the result is wanted as JSON. */
  say({ json }: { json?: boolean }, text: string): void {
    if (!json) this.#write('stdout', `${oneLine(text)}\n`)
  }

  /** On a terminal, shows a line that the next output replaces. An empty one takes it away. */
  status(text: string): void {
    const { stderr } = this.host
    if (!stderr.isTTY || !(text || this.#hasStatus)) return
    this.#hasStatus = text !== ''
    // A line that wrapped could not be erased.
    stderr.write(ERASE_LINE + oneLine(text).slice(0, (stderr.columns || 80) - 1))
  }

  warn(text: string): void {
    this.#write('stderr', `warning: ${oneLine(text)}\n`)
  }

  /** Reports a fault, or a line for each of a list of them, and makes the exit code say so, without stopping the command. */
  fail(error: unknown, subject?: string): void {
    const faults: readonly string[] = Object(error).faults ?? [this.describe(error)]
    const more = faults.length > MAX_FAULTS ? [`There are ${faults.length - MAX_FAULTS} more faults`] : []
    for (const fault of [...faults.slice(0, MAX_FAULTS), ...more]) {
      const text = subject && !fault.startsWith(subject) ? `${subject}: ${fault}` : fault
      this.#write('stderr', `error: ${oneLine(text)}\n`)
    }
    this.exitCode = 1
  }

  /** A fault in words for the user. */
  describe(error: unknown): string {
    if (!(error instanceof Error)) return String(error)
    const { code, errno, path } = error as NodeJS.ErrnoException
    if (code === 'unauthorized' && !this.host.env[this.tokenVariable]) {
      return `${error.message}; put one in ${this.tokenVariable}`
    }
    const reason = errno && getSystemErrorMap().get(errno)?.[1]
    return path && reason ? `${path}: ${reason}` : error.message
  }

  /** A signal for work that must clean up after itself when the user or the system asks it to stop. */
  interruption(): AbortSignal {
    if (!this.#interruption) {
      this.#interruption = new AbortController()
      for (const name of ['SIGINT', 'SIGTERM'] as const) {
        this.host.once(name, () => this.#interruption?.abort(new Error('Interrupted')))
      }
    }
    return this.#interruption.signal
  }

  #write(stream: 'stdout' | 'stderr', text: string): void {
    this.status('')
    this.host[stream].write(text)
  }
}

/** Text from a publisher or a server, made unable to steer the terminal or to fake a line. */
export function oneLine(text: string): string {
  return text
    .trim()
    .replace(/[\t\r\n]+/g, ' ')
    .replace(UNPRINTABLE, escaped)
}

/** JSON that cannot steer the terminal either, with a closing newline. */
export function formatJson(data: unknown, indent = 2): string {
  const json = JSON.stringify(data, null, indent)
  return `${json.replace(UNPRINTABLE, (char) => (char === '\n' ? char : escaped(char)))}\n`
}

function formatRows(rows: readonly Row[]): string {
  const table = rows.map((row) => [row].flat().map(oneLine))
  const widths: number[] = []
  for (const row of table) {
    for (const [column, cell] of row.slice(0, -1).entries())
      widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const lines = table.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '))
  return lines.map((line) => `${line.trimEnd()}\n`).join('')
}
