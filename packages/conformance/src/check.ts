import type { Server } from './server.js'

/** `MUST` and `SHOULD` come from the specification. `CLIENT` is what a real client or tool needs besides. */
export type Level = 'MUST' | 'SHOULD' | 'CLIENT'

export interface Check {
  readonly id: string
  readonly level: Level
  readonly title: string
  /** It puts the samples on the server, so it comes first and is never left out. */
  readonly isSetup?: boolean
  /** Returns if the requirement holds, and otherwise throws a `Failure` or `NotExercised`. */
  run(server: Server): Promise<unknown>
}

const define =
  (level: Level) =>
  (id: string, title: string, run: Check['run']): Check => ({ id, level, title, run })

export const must = /* @__PURE__ */ define('MUST')
export const should = /* @__PURE__ */ define('SHOULD')
export const client = /* @__PURE__ */ define('CLIENT')

export function setup(check: Check): Check {
  return { ...check, isSetup: true }
}
