import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { isInstalled, type Session } from './session.js'

const WARM_UP_MS = 2000
const LOAD_MS = 12_000

/** What wrk is to ask for. */
export interface Load {
  /** Nothing if the server is missing. */
  readonly url: string | undefined
  readonly options?: readonly string[]
  /** Work to do during each turn, which lasts until that has ended. */
  beside?(): Promise<unknown>
}

/** How many turns each load gets, with those that warm up. */
export const turnsOf = (turnMs: number): number => (WARM_UP_MS + LOAD_MS) / turnMs

/**
 * Gives the requests a second of each load, or NaN if its server or wrk is missing. A machine's speed drifts from
 * second to second, so the loads take short turns: each has a wrk of its own, which is suspended in between.
 */
export async function compareLoads<Name extends string>(
  loads: Record<Name, Load>,
  turnMs = 200,
): Promise<Record<Name, number>> {
  const present = Object.values<Load>(loads).filter(({ url }) => url && isInstalled('wrk'))
  await takeTurns(present, WARM_UP_MS / turnMs, turnMs)
  const rates = await takeTurns(present, LOAD_MS / turnMs, turnMs)
  const entries = Object.entries<Load>(loads).map(([name, load]) => [name, rates.get(load) ?? Number.NaN])
  return Object.fromEntries(entries)
}

async function takeTurns(loads: Load[], turns: number, turnMs: number): Promise<Map<Load, number>> {
  const runs = loads.map((load) => {
    const args = ['-t1', '-c32', '-d10m', '--timeout', '10s', ...(load.options ?? []), String(load.url)]
    const wrk = spawn('wrk', args, { stdio: ['ignore', 'pipe', 'inherit'] })
    wrk.kill('SIGSTOP')
    return { load, wrk, report: text(wrk.stdout), ms: 0 }
  })
  try {
    for (let turn = 0; turn < turns; turn++) {
      for (const run of runs) {
        const started = performance.now()
        run.wrk.kill('SIGCONT')
        await Promise.all([sleep(turnMs), run.load.beside?.()])
        run.wrk.kill('SIGSTOP')
        run.ms += performance.now() - started
      }
    }
    const rates = new Map<Load, number>()
    for (const { load, wrk, report, ms } of runs) {
      wrk.kill('SIGINT')
      wrk.kill('SIGCONT')
      // The signal may go to the thread that makes the load, and the one that reports would sleep on.
      const insisting = setInterval(() => wrk.kill('SIGINT'), 5)
      rates.set(load, (requestsIn(await report.finally(() => clearInterval(insisting))) / ms) * 1000)
    }
    return rates
  } finally {
    for (const { wrk } of runs) wrk.kill('SIGKILL')
  }
}

/** Any answer but a success fails the run. */
function requestsIn(report: string): number {
  assert.doesNotMatch(report, /Non-2xx|Socket errors/)
  return Number(/(\d+) requests in/.exec(report)?.[1] ?? assert.fail(`wrk said: ${report}`))
}

/** The options with which wrk makes its requests by a Lua script. */
export function scripted(session: Session, script: string): string[] {
  const path = join(session.folder, 'requests.lua')
  writeFileSync(path, script)
  return ['-s', path]
}
