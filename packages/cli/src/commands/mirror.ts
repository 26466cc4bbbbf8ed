import { type MirrorEvent, mirror as runMirror } from '@registry/core/admin'
import type { Define } from '../lazy.js'
import { type Flags, type JsonOptions, jsonOption, list, wholeNumber } from '../options.js'
import { withProgress } from '../progress.js'
import type { NamedAdapter } from '../protocols/adapter.js'
import { forEachProtocol } from '../protocols/index.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import type { Terminal } from '../terminal.js'
import { describeRelease } from '../words.js'

interface Options extends Flags, JsonOptions, StoreOptions {
  from: string
  package?: string[]
  keep?: number
  withDependencies?: boolean
  dryRun?: boolean
}

const PLANNED: Partial<Record<MirrorEvent['type'], string>> = {
  copied: 'would copy',
  yanked: 'would yank',
  restored: 'would restore',
}

export const mirror: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) => {
    withStoreOptions(command, terminal)
      .requiredOption(
        '--from <base>',
        'where the upstream serves the protocol; its token is REGISTRY_MIRROR_TOKEN',
      )
      .option('--package <names>', 'only these packages; * stands for any text (default: all)', list())
      .option('--keep <number>', 'only this many of the newest versions of each', wholeNumber(1))
      .option('--with-dependencies', 'also what they need')
      .option('--dry-run', 'only say what would be done')
      .addOption(jsonOption())
      .action((options: Options) => mirrorOnce(adapter, options, terminal))
    adapter.options?.mirror?.(command)
  })

async function mirrorOnce(adapter: NamedAdapter, options: Options, terminal: Terminal): Promise<void> {
  const { package: packages, keep, withDependencies, dryRun } = options
  const from = { baseUrl: options.from, token: terminal.host.env.REGISTRY_MIRROR_TOKEN }
  const protocol = await adapter.create(options)
  terminal.tokenVariable = 'REGISTRY_MIRROR_TOKEN'
  const events = await withStore(options, terminal, (store) =>
    withProgress(terminal, 'Looking upstream', (onProgress) =>
      runMirror(store, protocol, {
        from,
        packages,
        keep,
        withDependencies,
        dryRun,
        signal: terminal.interruption(),
        onProgress: (release, progress) => onProgress(progress, `Copying ${describeRelease(release)}`),
      }),
    ),
  )
  const rows = events
    .filter(({ type }) => type !== 'failed')
    .map(({ type, reason = '', ...release }) => [
      (dryRun && PLANNED[type]) || type,
      describeRelease(release),
      reason,
    ])
  terminal.print(options, events, events.length > 0 ? rows : ['Nothing to do'])
  for (const { type, reason, ...release } of events) {
    if (type === 'failed') terminal.fail(`${describeRelease(release)}: ${reason}`)
  }
}
