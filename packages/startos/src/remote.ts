import { checkArgument } from '@registry/bytes'
import { blameInput, matchWords, type Remote, type RemoteRelease } from '@registry/core'
import { compareTotal, formatRange, formatVersion, tryParseVersion } from '@registry/exver'
import { createStartOsClient, type StartOsClientOptions } from './client.js'
import { fileNameOf } from './hardware.js'
import { picksOf } from './pick.js'
import { planInstall } from './plan.js'
import type { Asset } from './schemas.js'
import { localize } from './text.js'

/** What {@link createStartOsRemote} takes. */
export interface StartOsRemoteOptions extends StartOsClientOptions {
  /** The language of summaries, such as `de_DE`. Default: `en_US`. */
  locale?: string | undefined
}

/**
 * Connects to a StartOS 0.4 registry in the words that every protocol has. Searching, listing, downloading and
 * planning work with any registry, and so does yanking with a `key`. The other writes need one of ours.
 */
export function createStartOsRemote(options: StartOsRemoteOptions): Remote {
  const client = createStartOsClient(options)
  const { device, locale, key } = options
  checkArgument('locale', locale, 'string?')
  /** What `versions` has seen, so that a mirror with nothing to do makes one call for each package. */
  const assets = new WeakMap<RemoteRelease, Asset>()

  return {
    async search(query, call) {
      const hasWords = matchWords(query)
      return Object.entries(await client.packages(call)).flatMap(([name, { best }]) => {
        const [version, info] = Object.entries(best).sort(([a], [b]) => compareTotal(b, a))[0] ?? []
        if (!version || !info) return []
        const { title, description } = info
        const summary = localize(description.short, locale)
        return hasWords(`${name} ${title} ${summary}`)
          ? { name, version: formatVersion(version), title, summary }
          : []
      })
    },

    async versions(name, call) {
      const picks = picksOf(name, await client.package(name, call))
      if (picks.length === 0) await client.pick(name, call)
      return picks.map(({ version, variant, asset }) => {
        const release = { name, version, variant, publishedAt: Date.parse(asset.publishedAt) }
        assets.set(release, asset)
        return release
      })
    },

    async download(name, { range, ...rest } = {}) {
      const { version, variant, size, body } = await client.download(name, { ...rest, range: rangeOf(range) })
      return { name, version, variant, size, body, fileName: fileNameOf({ name, version, variant }) }
    },

    async publish(file, transfer) {
      const { id, ...published } = await client.publish(file, transfer)
      return { name: id, ...published }
    },

    async yank(name, version, yank = {}) {
      if (!key || yank.undo) return client.yank(name, version, yank)
      const { variant, signal } = yank
      const { asset } = await client.pick(name, { range: `=${formatVersion(version)}`, variant, signal })
      const sighash = variant && asset.commitment.rootSighash
      await client.call('package.remove', { id: name, version, sighash }, { signal })
    },

    delete: client.delete,

    async plan(wanted, call = {}) {
      checkArgument('wanted', wanted, 'array')
      const requests = wanted.map(({ name, range, variant }) => ({ name, range: rangeOf(range), variant }))
      return planInstall(client, device, requests, call)
    },

    async fingerprint(release, call) {
      const { name, version, variant } = release
      const asset =
        assets.get(release) ?? (await client.pick(name, { ...call, range: `=${version}`, variant })).asset
      return asset.commitment.rootSighash
    },
  }
}

/** As a range, a bare version would mean itself and later ones. */
function rangeOf(text: string | undefined): string | undefined {
  checkArgument('range', text, 'string?')
  try {
    return text && formatRange(tryParseVersion(text) ? `=${text}` : text)
  } catch (cause) {
    blameInput(cause)
  }
}
