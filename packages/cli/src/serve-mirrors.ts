import type { Limits, Protocol, Store } from '@registry/core'
import { keepMirroring } from '@registry/core/admin'
import type { Command } from 'commander'
import type { Log } from './log.js'
import { parseDuration, repeated, wholeNumber } from './options.js'
import type { Environment } from './terminal.js'

export interface MirrorFlags {
  mirror?: string[]
  mirrorEvery?: number
  mirrorPackage?: string[]
  mirrorKeep?: number
  mirrorWithDependencies?: boolean
  limit?: Partial<Limits>
}

/** Runs the mirrors until the signal says to stop. */
export type Mirrors = (store: Store, log: Log, signal: AbortSignal) => Promise<unknown>

const HOUR_MS = 3_600_000

/** `--mirror` is checked later than other options, since a parser's complaint would repeat a URL's password. */
export function addMirrorOptions(command: Command): void {
  command
    .option(
      '--mirror <protocol=base>',
      'keep copying from this upstream, with REGISTRY_MIRROR_TOKEN (repeatable)',
      repeated,
    )
    .option('--mirror-every <duration>', 'how often (default: 1h)', parseDuration)
    .option(
      '--mirror-package <protocol=names>',
      'only these packages; * stands for any text (repeatable)',
      repeated,
    )
    .option('--mirror-keep <number>', 'only this many of the newest versions of each', wholeNumber(1))
    .option('--mirror-with-dependencies', 'also what they need')
}

/** Checks what `serve` is asked to mirror, so that a mistake stops it before it starts. */
export function planMirrors(flags: MirrorFlags, protocols: readonly Protocol[], env: Environment): Mirrors {
  const { mirrorEvery: everyMs = HOUR_MS, mirrorKeep: keep, mirrorWithDependencies: withDependencies } = flags
  if (everyMs === 0) throw new Error('--mirror-every must be a second or more')
  const token = env.REGISTRY_MIRROR_TOKEN
  const upstreams = (flags.mirror ?? []).map((text) => upstreamOf(text, protocols))
  if (token && new Set(upstreams.map(({ baseUrl }) => baseUrl.origin)).size > 1) {
    throw new Error(
      "REGISTRY_MIRROR_TOKEN would go to several servers; give each its own, as its URL's password",
    )
  }
  const packages = packagesOf(
    flags.mirrorPackage ?? [],
    upstreams.map(({ protocol }) => protocol.name),
  )

  return (store, log, signal) =>
    Promise.all(
      upstreams.map(({ protocol, baseUrl }) => {
        const subject = { mirror: protocol.name, from: baseUrl.origin + baseUrl.pathname }
        return keepMirroring(store, protocol, {
          from: { baseUrl, token },
          packages: packages.get(protocol.name),
          keep,
          withDependencies,
          everyMs,
          signal,
          limits: flags.limit,
          onChange: log.change,
          onEvent({ type, reason, ...release }) {
            if (type === 'failed') log.warning({ ...subject, ...release, error: reason })
          },
          onError: (error) => log.warning({ ...subject, error: (error as Error).message }),
        })
      }),
    )
}

function upstreamOf(text: string, protocols: readonly Protocol[]): { protocol: Protocol; baseUrl: URL } {
  const [, name, base = ''] = /^(\w+)=(https?:\/\/.+)$/i.exec(text) ?? []
  if (!URL.canParse(base))
    throw new Error('--mirror must be PROTOCOL=BASE, such as start9=https://registry.example')
  const protocol = protocols.find((served) => served.name === name)
  if (!protocol) throw new Error(`--mirror names ${name}, which is not served`)
  return { protocol, baseUrl: new URL(base) }
}

/** In `start9=a,b,pok=c`, each name goes with the protocol that was named last. */
function packagesOf(texts: readonly string[], mirrored: readonly string[]): Map<string, string[]> {
  const packages = new Map<string, string[]>()
  let protocol = ''
  for (const text of texts.flatMap((text) => text.split(','))) {
    const [, named = protocol, name = ''] = /^(?:(\w+)=)?(.*)$/s.exec(text.trim()) ?? []
    protocol = named
    if (!name || !mirrored.includes(protocol)) {
      throw new Error('--mirror-package must be PROTOCOL=NAMES, for a protocol that --mirror names')
    }
    packages.set(protocol, [...(packages.get(protocol) ?? []), name])
  }
  return packages
}
