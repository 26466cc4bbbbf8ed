import type { Change } from '@registry/core'
import type { RequestLog } from '@registry/server'
import { formatJson, type Host } from './terminal.js'

export interface Log {
  request(entry: RequestLog): void
  change(change: Change): void
  error(error: unknown, request: Request): void
  /** Something other than a request that needs the operator's attention. */
  warning(entry: object): void
  flush(): void
}

const FLUSH_MS = 20
/** Requests are dropped, and counted, while a reader of the log is this far behind. */
const MAX_BACKLOG_BYTES = 8 << 20

const lineOf = (entry: object): string => formatJson({ time: new Date().toISOString(), ...entry }, 0)

/** JSON lines: requests and changes on standard output, and failures on standard error. */
export function createLog({ stdout, stderr }: Host): Log {
  let batch: RequestLog[] = []
  let time = ''
  let dropped = 0
  // A log that cannot be written, as on a full disk, is no reason to stop serving.
  for (const stream of [stdout, stderr]) stream.removeAllListeners('error').on('error', () => {})

  function flush(): void {
    const entries = batch
    batch = []
    if (stdout.writableLength > MAX_BACKLOG_BYTES) {
      dropped += entries.length
      return
    }
    let text = dropped > 0 ? `{"time":"${time}","dropped":${dropped}}\n` : ''
    dropped = 0
    for (const { method, path, status, ms } of entries) {
      text += `{"time":"${time}","method":"${method}","path":${JSON.stringify(path)},"status":${status},"ms":${Math.round(ms * 10) / 10}}\n`
    }
    if (text) stdout.write(text)
  }

  return {
    request(entry) {
      if (batch.push(entry) > 1) return
      time = new Date().toISOString()
      setTimeout(flush, FLUSH_MS)
    },
    // Neither batched nor dropped: it may be the only record of who did it.
    change({ type, protocol, release, setting, by = null }) {
      const { name, version, variant } = release ?? {}
      stdout.write(lineOf({ change: type, protocol, name, version, variant, setting, by }))
    },
    error(error, { method, url }) {
      const { stack = String(error), cause } = error as Error
      stderr.write(
        lineOf({ method, path: new URL(url).pathname, error: stack, cause: cause && String(cause) }),
      )
    },
    warning: (entry) => stderr.write(lineOf(entry)),
    flush,
  }
}
