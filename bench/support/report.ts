type Unit = 'ms' | 'µs' | 'req/s' | 'MB/s' | 'MiB' | 'KiB' | 'kB' | 'descriptors'

/** One line of the report. NaN stands for what is not installed. */
export interface Result {
  readonly name: string
  readonly figure: number
  readonly unit: Unit
  readonly peer?: { readonly name: string; readonly figure: number }
  /** The least that our speed may be, as a multiple of the peer's. */
  readonly speedAtLeast?: number | undefined
  /** The most that our cost may be, as a multiple of the peer's. */
  readonly costAtMost?: number | undefined
  /** What the figure itself must stay under. */
  readonly under?: number | undefined
}

export const HEADING = '| Case | Ours | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|'

const show = (figure: number, unit: Unit): string =>
  Number.isNaN(figure) ? 'missing' : `${figure.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`

/** A row of a Markdown table. */
export function formatResult({ name, figure, unit, peer, speedAtLeast, costAtMost, under }: Result): string {
  const quotient = figure / (peer?.figure ?? Number.NaN)
  const ratio = unit.endsWith('/s') || costAtMost ? quotient : 1 / quotient
  const targets = [
    speedAtLeast && { text: `${speedAtLeast}× or more`, margin: ratio - speedAtLeast },
    costAtMost && { text: `${costAtMost}× the cost at most`, margin: costAtMost - ratio },
    under && { text: `under ${show(under, unit)}`, margin: under - figure },
  ].filter((target) => typeof target === 'object')
  const margin = Math.min(...targets.map((target) => target.margin))
  const cells = [
    name,
    show(figure, unit),
    peer ? `${peer.name}: ${show(peer.figure, unit)}` : '',
    Number.isNaN(ratio) ? '' : `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`,
    targets.map(({ text }) => text).join(', '),
    !Number.isFinite(margin) ? '' : margin >= 0 ? 'yes' : '**no**',
  ]
  return `| ${cells.join(' | ')} |`
}
