import type { PlanStep } from '@registry/core'
import type { Define } from '../lazy.js'
import { splitTarget } from '../options.js'
import { forEachProtocol } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'

export const resolve: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRemoteOptions(command, [adapter], 'resolve')
      .argument('<packages...>', 'each as NAME or NAME@RANGE')
      .action(async (targets: string[], options: RemoteOptions) => {
        const remote = await connect(adapter, options, terminal)
        const wanted = targets.map((target) => splitTarget(target)).map(([name, range]) => ({ name, range }))
        const plan = await remote.plan(wanted)
        terminal.print(options, plan, plan.length > 0 ? plan.map(rowOf) : ['Nothing to install'])
      }),
  )

function rowOf({ name, version, replaces }: PlanStep): string[] {
  return replaces ? [name, version, `replaces ${replaces}`] : [name, version]
}
