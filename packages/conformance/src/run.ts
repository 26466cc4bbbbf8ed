import { checkArgument } from '@registry/bytes'
import { browserplusChecks } from './browserplus.js'
import type { Check, Level } from './check.js'
import { extframeworkChecks } from './extframework/index.js'
import { mpmChecks } from './mpm.js'
import type { ConformanceOptions } from './options.js'
import { type Evidence, Failure, NotExercised } from './outcome.js'
import { pokChecks } from './pok.js'
import { Server } from './server.js'
import { start9Checks } from './start9/index.js'
import { startosChecks } from './startos/index.js'

/** The protocols that can be checked. */
export const PROTOCOLS = ['start9', 'pok', 'extframework', 'mpm', 'browserplus', 'startos'] as const

/** One of {@link PROTOCOLS}. */
export type ProtocolName = (typeof PROTOCOLS)[number]

const CHECKS: Record<ProtocolName, readonly Check[]> = {
  start9: start9Checks,
  startos: startosChecks,
  pok: pokChecks,
  extframework: extframeworkChecks,
  mpm: mpmChecks,
  browserplus: browserplusChecks,
}

/** How one check went. */
export interface CheckResult {
  /** Its name, such as `index.per-page`. */
  readonly id: string
  /** How binding it is. */
  readonly level: Level
  /** The requirement, in a sentence. */
  readonly title: string
  /** `skipped` means that it could not be exercised, and says nothing for or against the server. */
  readonly status: 'passed' | 'failed' | 'skipped'
  /** Why it failed. */
  readonly evidence?: Evidence
  /** What it lacked, if it was skipped. */
  readonly needs?: string
}

/** The outcome of a run, as plain data that is also its JSON form. */
export interface Report {
  /** What was checked. */
  readonly protocol: ProtocolName
  /** Where. */
  readonly baseUrl: string
  /** Some check was exercised, no `MUST` failed, and the samples were taken if they were offered. */
  readonly ok: boolean
  /** In the order in which they ran. */
  readonly results: readonly CheckResult[]
}

/**
 * Checks a server against the specification of a protocol and the needs of its real clients. What is wrong
 * with the server is reported, never thrown.
 *
 * @example
 * ```ts
 * import { formatReport, runConformance } from '@registry/conformance'
 *
 * const report = await runConformance('start9', { baseUrl: 'http://localhost:8080/start9' })
 * console.log(formatReport(report))
 * ```
 * @throws `TypeError` for options that make no sense.
 */
export async function runConformance(protocol: ProtocolName, options: ConformanceOptions): Promise<Report> {
  checkArgument('options', options, 'object')
  const server = new Server(options)
  const results: CheckResult[] = []
  let isBroken = false
  for (const check of selectChecks(protocol, options)) {
    const { id, level, title, isSetup } = check
    const result = { id, level, title, ...(await judge(check, server)) }
    results.push(result)
    if (result.status === 'failed' && (level === 'MUST' || options.strict)) isBroken = true
    if (result.status !== 'passed' && isSetup && options.publish) isBroken = true
  }
  const ok = !isBroken && results.some(({ status }) => status !== 'skipped')
  return { protocol, baseUrl: server.baseUrl, ok, results }
}

function selectChecks(protocol: ProtocolName, { only = [], publish }: ConformanceOptions): readonly Check[] {
  if (!PROTOCOLS.includes(protocol))
    throw new TypeError(`The protocol must be one of: ${PROTOCOLS.join(', ')}`)
  const checks = CHECKS[protocol]
  const named = only.flatMap((name) => {
    const found = checks.filter(({ id }) => `${id}.`.startsWith(`${name}.`))
    if (found.length === 0) throw new TypeError(`${protocol} has no check named ${JSON.stringify(name)}`)
    return found
  })
  return checks.filter((check) => only.length === 0 || named.includes(check) || (check.isSetup && publish))
}

async function judge(
  check: Check,
  server: Server,
): Promise<Pick<CheckResult, 'status' | 'evidence' | 'needs'>> {
  try {
    await check.run(server)
    return { status: 'passed' }
  } catch (error) {
    if (error instanceof NotExercised) return { status: 'skipped', needs: error.message }
    if (!(error instanceof Failure)) throw error
    // Some servers repeat a token that they refuse.
    const { token } = server.options
    const actual = token ? error.evidence.actual.replaceAll(token, '<token>') : error.evidence.actual
    return { status: 'failed', evidence: { ...error.evidence, actual } }
  }
}
