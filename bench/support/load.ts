import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInstalled, run, type Session } from './session.js'

export const LOAD_SECONDS = 2

/** Gives requests a second. */
export type Load = () => Promise<number>

/** Loads a server with wrk, unless either is missing. Any answer but a success fails the run. */
export function load(url: string | undefined, options: readonly string[] = []): Load | undefined {
  if (!url || !isInstalled('wrk')) return undefined
  return async () => {
    const report = await run('wrk', '-t1', '-c32', `-d${LOAD_SECONDS}s`, '--timeout', '10s', ...options, url)
    assert.doesNotMatch(report, /Non-2xx|Socket errors/)
    return Number(/Requests\/sec:\s*([\d.]+)/.exec(report)?.[1])
  }
}

/** The options with which wrk makes its requests by a Lua script. */
export function scripted(session: Session, script: string): string[] {
  const path = join(session.folder, 'requests.lua')
  writeFileSync(path, script)
  return ['-s', path]
}
