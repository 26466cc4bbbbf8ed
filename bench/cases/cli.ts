import { interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { REGISTRY, run } from '../support/session.js'

export async function* measureCli(): AsyncGenerator<Result> {
  const { ours, peer } = await interleave(31, {
    ours: () => timed(() => run(process.execPath, REGISTRY, '--version')),
    peer: () => timed(() => run(process.execPath, '-e', '0')),
  })
  yield {
    name: '`registry --version`',
    figure: ours,
    unit: 'ms',
    peer: { name: '`node -e 0`', figure: peer },
    costAtMost: 2,
  }
}
