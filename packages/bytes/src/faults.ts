import { FormatError, LimitError } from './errors.js'

const MAX_SHOWN = 50

/**
 * Gathers what is wrong with a folder, so that its author hears of everything at once.
 *
 * @category Internal
 */
export interface Faults {
  /** Notes a fault. */
  add(message: string): void
  /** Runs one check. If it throws a `FormatError`, that is noted and the result is `undefined`. */
  attempt<T>(check: () => T | Promise<T>): Promise<T | undefined>
  /** Throws a `FormatError` that lists the faults, if there are any. A lone fault is thrown as it came. */
  throwIfAny(): void
}

/**
 * Starts an empty list of faults. A `LimitError` is never gathered, since it must stop the work.
 *
 * @param subject - What has the faults, such as "The folder".
 * @category Internal
 */
export function collectFaults(subject: string): Faults {
  const faults = new Set<string>()
  let first: FormatError | undefined

  function note(error: FormatError): void {
    first ??= error
    for (const fault of error.faults ?? [error.message]) faults.add(fault)
  }

  return {
    add: (message) => note(new FormatError(message)),
    async attempt(check) {
      try {
        return await check()
      } catch (error) {
        if (!(error instanceof FormatError) || error instanceof LimitError) throw error
        note(error)
        return undefined
      }
    },
    throwIfAny() {
      if (faults.size === 0) return
      if (faults.size === 1) throw first
      const lines = [...faults].slice(0, MAX_SHOWN).map((fault) => `\n- ${fault}`)
      const more = faults.size > MAX_SHOWN ? `\n- and ${faults.size - MAX_SHOWN} more` : ''
      throw new FormatError(`${subject} has ${faults.size} faults:${lines.join('')}${more}`, {
        faults: [...faults],
      })
    },
  }
}
