/**
 * Checks any Start9, StartOS, POK, extframework, MPM or BrowserPlus server by what it puts on the wire.
 *
 * @module
 */
export type { Level } from './check.js'
export type { ConformanceOptions } from './options.js'
export type { Evidence } from './outcome.js'
export { formatJUnit, formatReport } from './report.js'
export { type CheckResult, PROTOCOLS, type ProtocolName, type Report, runConformance } from './run.js'
