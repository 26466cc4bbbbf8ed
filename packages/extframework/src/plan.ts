import { checkArgument } from '@registry/bytes'
import { type CallOptions, ignoreMissing, type PlanStep, RegistryError, type Wanted } from '@registry/core'
import type { Ancestry } from './ancestry.js'
import type { ExtframeworkClient } from './client.js'
import { canonicalId, idOf } from './coordinates.js'

/** Every ERM that the loader would fetch, parents first. A parent may be yanked, since it is named exactly. */
export async function planOf(
  client: ExtframeworkClient,
  wanted: readonly Wanted[],
  call: CallOptions | undefined,
): Promise<PlanStep[]> {
  checkArgument('wanted', wanted, 'array')
  const steps = new Map<string, PlanStep>()
  for (const { name, range } of wanted) {
    const ancestry = await client.ancestry(name, range ?? (await client.version(name, call)), call)
    if (range !== undefined) {
      const extension = await client.extension(name, call).catch(ignoreMissing)
      const isListed = extension?.versions.some(({ version }) => version === range)
      if (!isListed) throw new RegistryError('not_found', `${canonicalId(name)} ${range} is yanked`)
    }
    requireLoadable(ancestry)
    for (const erm of ancestry.extensions) {
      steps.set(`${idOf(erm)}:${erm.version}`, { name: idOf(erm), version: erm.version })
    }
  }
  return [...steps.values()]
}

function requireLoadable({ missing, cycles }: Ancestry): void {
  const problems = [
    ...missing.map(
      ({ parent, child }) =>
        `${child.name} needs ${parent.group}:${parent.extension} ${parent.version}, which is not in this repository`,
    ),
    ...cycles.map((cycle) => `The parents form a cycle: ${cycle.join(' -> ')}`),
  ]
  if (problems.length > 0) throw new RegistryError('conflict', problems.join('; '))
}
