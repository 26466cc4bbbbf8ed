import { Failure, NotExercised } from './outcome.js'

/** How many packages, and versions of each, are examined. */
export const SAMPLE_SIZE = 5

/** A name that no server is expected to hold, and that every protocol allows. */
export const ABSENT = 'zqxnosuchpackage'

/** Goes on only with something to judge, so that no check passes for lack of cases. */
export function need<T>(value: T, what: string): Exclude<T, undefined | null | false> {
  if (!value || (Array.isArray(value) && value.length === 0)) throw new NotExercised(what)
  return value as Exclude<T, undefined | null | false>
}

/** Awaits what another check judges. If that is broken, this one has nothing to go on. */
export function given<T>(fact: Promise<T>): Promise<T> {
  return fact.catch((error) => {
    if (!(error instanceof Failure)) throw error
    throw new NotExercised(`a right answer to ${error.evidence.request}`)
  })
}

/** Maps one at a time, to go easy on the server. */
export async function inTurn<T, U>(items: readonly T[], map: (item: T) => Promise<U>): Promise<U[]> {
  const results: U[] = []
  for (const item of items) results.push(await map(item))
  return results
}

/** Judges each case that can be judged, of which there must be one. */
export async function each<T>(cases: readonly T[], what: string, judge: (item: T) => unknown): Promise<void> {
  const obstacles: NotExercised[] = []
  for (const item of need(cases, what)) {
    try {
      await judge(item)
    } catch (error) {
      if (!(error instanceof NotExercised)) throw error
      obstacles.push(error)
    }
  }
  if (obstacles.length === cases.length) throw obstacles[0]
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)]
}
