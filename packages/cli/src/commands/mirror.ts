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
  terminal.tokenVariable = 'REGISTRY_MIRROR_TOKEN'
  const from = { baseUrl: options.from, token: terminal.host.env[terminal.tokenVariable] }
  const protocol = await adapter.create(options)

  function report({ type, reason, ...release }: MirrorEvent): void {
    const subject = describeRelease(release)
    if (type === 'failed') terminal.fail(`${subject}: ${reason}`)
    else
      terminal.say(options, `${(dryRun && PLANNED[type]) || type} ${subject}${reason ? `: ${reason}` : ''}`)
  }
  const events = await withStore({ ...options, use: dryRun ? 'preview' : undefined }, terminal, (store) =>
    withProgress(terminal, 'Looking upstream', (onProgress) =>
      runMirror(store, protocol, {
        from,
        packages,
        keep,
        withDependencies,
        dryRun,
        signal: terminal.interruption(),
        onEvent: report,
        onProgress: (release, progress) => onProgress(progress, `Copying ${describeRelease(release)}`),
      }),
    ),
  )
  terminal.print(options, events, events.length > 0 ? [] : ['Nothing to do'])
}
