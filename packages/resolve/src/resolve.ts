import { checkArguments } from './arguments.js'
import type { Constraint, Provider, ResolveOptions, Step } from './model.js'
import { Solver } from './solver.js'

/**
 * Chooses one version of each package that is needed, so that every constraint holds. It finds a plan whenever
 * there is one, and the same plan in whatever order its input comes.
 *
 * @returns What to install or change, dependencies first. What stays as it is installed is left out.
 * @throws {@link ResolutionError} If there is no plan.
 * @throws TypeError naming an argument, or an answer of the provider, that has the wrong shape.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { resolve } from '@registry/resolve'
 *
 * const plan = await resolve<number>([{ name: 'app' }], {
 *   versions: () => [1, 2, 3],
 *   constraints: (name) => (name === 'app' ? [{ name: 'lib', range: '1 2' }] : []),
 *   compare: (a, b) => a - b,
 *   satisfies: (version, range) => range.split(' ').includes(String(version)),
 * })
 * assert.deepEqual(plan, [{ name: 'lib', version: 2 }, { name: 'app', version: 3 }])
 * ```
 */
export function resolve<Version>(
  wanted: readonly Constraint<Version>[],
  provider: Provider<Version>,
  options: ResolveOptions<Version> = {},
): Promise<Step<Version>[]> {
  return new Promise((fulfil, reject) => {
    checkArguments(wanted, provider, options)
    const { signal } = options
    signal?.throwIfAborted()
    // The solver checks the signal between steps, but a provider may never answer.
    const abort = (): void => reject(signal?.reason)
    signal?.addEventListener('abort', abort)
    new Solver(provider, options)
      .solve(wanted)
      .finally(() => signal?.removeEventListener('abort', abort))
      .then(fulfil, reject)
  })
}
