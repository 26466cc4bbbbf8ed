export function median(values: readonly number[]): number {
  return percentile(values, 0.5)
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN
}

/** The milliseconds that some work takes. */
export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/**
 * Runs the contenders in turn, round after round, so that a busy moment hits them all alike, and gives the
 * median of each one's figures. The first round warms up and does not count. A missing contender gets NaN.
 */
export async function interleave<Name extends string>(
  rounds: number,
  contenders: Record<Name, (() => Promise<number>) | undefined>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[]
  const figures = names.map((): number[] => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, name] of names.entries()) {
      const figure = await contenders[name]?.()
      if (round > 0 && figure !== undefined) figures[index]?.push(figure)
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(figures[index] ?? [])])) as Record<
    Name,
    number
  >
}

/** Whole numbers below a bound, the same in every run. */
export function createRandom(seed = 1): (bound: number) => number {
  let state = seed
  return (bound) => {
    state = (state * 48271) % 0x7fffffff
    return state % bound
  }
}
