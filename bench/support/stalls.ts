import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { REGISTRY, type Server, type Session } from './session.js'

/** Loaded into the server. It watches the event loop, and at the end writes down the longest stall. */
const WATCHER = `
const delay = require('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 })
require('node:diagnostics_channel').subscribe('http.server.request.start', ({ request }) => {
  if (request.headers.authorization) delay.enable()
})
process.on('exit', () => require('node:fs').writeFileSync(__dirname + '/stall', String(delay.max / 1e6)))`

export interface WatchedServer extends Omit<Server, 'stop'> {
  /** Gives the longest stall since the first request that had a token, in milliseconds. */
  stop(): Promise<number>
}

/** Starts `registry serve` on a new store, and watches its event loop. */
export async function watchStalls(session: Session, ...args: string[]): Promise<WatchedServer> {
  const folder = mkdtempSync(join(session.folder, 'watched-'))
  const watcher = join(folder, 'watcher.cjs')
  writeFileSync(watcher, WATCHER)
  const serve = [process.execPath, '-r', watcher, REGISTRY, 'serve', '--data', join(folder, 'data'), ...args]
  const server = await session.start((port) => [...serve, '--port', port])
  return {
    ...server,
    async stop() {
      await server.stop()
      return Number(readFileSync(join(folder, 'stall'), 'utf8'))
    },
  }
}
