import type { RequestLog } from '@registry/server'

export interface Log {
  request(entry: RequestLog): void
  error(error: unknown, request: Request): void
  flush(): void
}

const FLUSH_MS = 20
/** Lines are dropped, and counted, while a reader of the log is this far behind. */
const MAX_BACKLOG_BYTES = 8 << 20

/** JSON lines: requests on standard output, written in batches, and failures on standard error. */
export function createLog(): Log {
  let batch: RequestLog[] = []
  let time = ''
  let dropped = 0
  // A log that cannot be written, as on a full disk, is no reason to stop serving.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners('error').on('error', () => {})

  function flush(): void {
    const entries = batch
    batch = []
    if (process.stdout.writableLength > MAX_BACKLOG_BYTES) {
      dropped += entries.length
      return
    }
    let text = dropped > 0 ? `{"time":"${time}","dropped":${dropped}}\n` : ''
    dropped = 0
    for (const { method, path, status, ms } of entries) {
      text += `{"time":"${time}","method":"${method}","path":${JSON.stringify(path)},"status":${status},"ms":${Math.round(ms * 10) / 10}}\n`
    }
    if (text) process.stdout.write(text)
  }

  return {
    request(entry) {
      if (batch.push(entry) > 1) return
      time = new Date().toISOString()
      setTimeout(flush, FLUSH_MS)
    },
    error(error, { method, url }) {
      const { stack = String(error), cause } = error as Error
      const entry = {
        time: new Date().toISOString(),
        method,
        path: new URL(url).pathname,
        error: stack,
        cause: cause && String(cause),
      }
      process.stderr.write(`${JSON.stringify(entry)}\n`)
    },
    flush,
  }
}
