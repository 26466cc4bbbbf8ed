import { type PlanStep, RegistryError, type Remote, type RemoteRelease, type Wanted } from '@registry/core'
import type { Define } from '../lazy.js'
import { splitTarget } from '../options.js'
import { forEachProtocol } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'
import type { Row, Terminal } from '../terminal.js'
import { describeRelease } from '../words.js'

interface Description {
  readonly name: string
  /** The version that was asked for, or else the one that a download would get. */
  readonly version: string
  readonly title: string
  readonly summary: string
  /** What would be installed with it, unless there is no plan. */
  readonly needs: readonly PlanStep[] | undefined
  /** Highest first. */
  readonly versions: readonly RemoteRelease[]
}

export const info: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRemoteOptions(command, [adapter], 'info')
      .argument('<name>', 'the package, or NAME@VERSION')
      .argument('[version]', 'a version, or a range where the protocol has them (default: the latest)')
      .action(async (target: string, given: string | undefined, options: RemoteOptions) => {
        const [name, range] = splitTarget(target, given)
        const description = await describe(
          await connect(adapter, options, terminal),
          { name, range },
          terminal,
        )
        terminal.print(options, description, rowsOf(description))
      }),
  )

async function describe(remote: Remote, wanted: Wanted, terminal: Terminal): Promise<Description> {
  const [listing, planning] = await Promise.allSettled([remote.versions(wanted.name), remote.plan([wanted])])
  // Of the two, only the plan is asked about a version, and so can say that it is yanked.
  if (listing.status === 'rejected') throw planning.status === 'rejected' ? planning.reason : listing.reason
  const versions = listing.value.toReversed()
  // The server's own spelling.
  const name = versions[0]?.name ?? wanted.name
  const listed = (await remote.search(name)).find((found) => found.name === name)
  const known = wanted.range ?? listed?.version ?? versions[0]?.version
  if (planning.status === 'rejected') {
    // A package that cannot be installed can still be described.
    const error: unknown = planning.reason
    if (!(error instanceof RegistryError && versions.some(({ version }) => version === known))) throw error
    terminal.warn(`There is no plan to install it: ${error.message}`)
  }
  const plan = planning.status === 'fulfilled' ? planning.value : undefined
  return {
    name,
    version: plan?.findLast((step) => step.name === name)?.version ?? known ?? '',
    title: listed?.title ?? name,
    summary: listed?.summary ?? '',
    needs: plan?.filter((step) => step.name !== name),
    versions: versions.map(({ name, version, variant, publishedAt }) => ({
      name,
      version,
      variant,
      publishedAt,
    })),
  }
}

function rowsOf({ needs = [], versions, ...facts }: Description): Row[] {
  const labelled = (label: string, lines: string[]): Row[] =>
    lines.map((line, index) => [index === 0 ? label : '', line])
  return [
    ...Object.entries(facts).filter(([, value]) => value),
    ...labelled('needs', needs.map(describeRelease)),
    ...labelled('versions', versions.map(describeVersion)),
  ]
}

function describeVersion({ version, variant, publishedAt }: RemoteRelease): string {
  const day = publishedAt ? new Date(publishedAt).toJSON()?.slice(0, 10) : undefined
  return [version, variant, day].filter(Boolean).join('  ')
}
