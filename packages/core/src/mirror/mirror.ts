import { chunksOf } from '@registry/bytes'
import { locate } from '../client/endpoint.js'
import type { TransferOptions } from '../client/request.js'
import { RegistryError } from '../errors.js'
import { limitsOf } from '../http/limits.js'
import { mapInParallel } from '../parallel.js'
import type { Protocol } from '../protocol.js'
import type { Intake, Remote, RemoteRelease } from '../remote.js'
import type { PendingChange } from '../repository/changes.js'
import {
  describeRelease,
  type Origin,
  type Release,
  type ReleaseId,
  type ReleaseStatus,
  releaseKey,
} from '../repository/records.js'
import { checkStore } from '../store/check.js'
import type { Store } from '../store/contracts.js'
import { guardWriter, type Writer } from '../writer.js'
import type { MirrorEvent, MirrorOptions } from './options.js'
import { openMirrors } from './status.js'
import { chosenOf, type Offer, survey } from './survey.js'

const LOCAL = 'It was published here, and a mirror adds nothing to such a package'
const CHANGED = 'Its bytes have changed upstream; the copy here stays as it was'

/**
 * Copies releases from another server into a store, checked as uploads are, and yanks those that the server has
 * withdrawn. A release that fails does not stop the rest, and a second run goes on where the first ended.
 *
 * @example
 * ```ts
 * import { mirror } from '@registry/core/admin'
 * import { start9Protocol } from '@registry/start9'
 * import { openStore } from '@registry/store-local'
 *
 * const from = { baseUrl: 'https://marketplace.example' }
 * const events = await mirror(await openStore('./data'), start9Protocol(), { from, keep: 2 })
 * console.log(events.filter(({ type }) => type === 'failed'))
 * ```
 * @throws `RegistryError`, and changes nothing, if the server cannot be listed or suddenly lists nothing.
 */
export async function mirror(
  store: Store,
  protocol: Protocol,
  options: MirrorOptions,
): Promise<MirrorEvent[]> {
  checkStore(store)
  if (!protocol?.createRemote || !protocol.openIntake) {
    throw new TypeError('protocol must have createRemote and openIntake to be mirrored')
  }
  const { keep = 1, packages = [] } = options ?? {}
  if (!Number.isInteger(keep) || keep < 1) throw new TypeError('keep must be a whole number from 1 up')
  if (!Array.isArray(packages)) throw new TypeError('packages must be a list of names')
  const url = locate(options?.from).baseUrl

  const events = await new Run(
    url,
    protocol.createRemote(options.from),
    protocol.openIntake(store),
    options,
  ).all()
  if (!options.dryRun && !events.some(({ type }) => type === 'failed')) {
    const status = { protocol: protocol.name, url, time: Date.now() }
    await openMirrors(store).update((transaction) =>
      transaction.set('success', `${protocol.name} ${url}`, status),
    )
  }
  return events
}

class Run {
  readonly #events: MirrorEvent[] = []
  readonly #repository: Intake['repository']

  constructor(
    private readonly url: string,
    private readonly remote: Remote,
    private readonly intake: Intake,
    private readonly options: MirrorOptions,
  ) {
    this.#repository = intake.repository
  }

  async all(): Promise<MirrorEvent[]> {
    const [repository, { intake, options }] = [this.#repository, this]
    await repository.refresh(true)
    const isOurs = (release: Release): boolean =>
      release.status === 'listed' && release.origin?.url === this.url
    const mirrored = repository.names().filter((name) => repository.releases(name).some(isOurs))
    const offers = await survey(this.remote, mirrored, options, (subject, step) =>
      this.#attempt(subject, step),
    )
    for (const [name, offer] of offers) await this.#package(name, offer)

    const names = [...offers.keys()].filter(
      (name) => !this.#isLocal(name) && repository.releases(name).some(isOurs),
    )
    if (!options.dryRun && names.length > 0) {
      const copying = {
        upstream: options.from,
        writer: this.#writer({ url: this.url }),
        signal: options.signal,
      }
      await this.#attempt({ name: repository.name }, async () => intake.copySettings?.(names, copying))
    }
    return this.#events
  }

  async #package(name: string, offer: Offer): Promise<void> {
    const here = new Map(this.#repository.releases(name).map((release) => [releaseKey(release), release]))
    const offered = new Map(offer.releases.map((release) => [releaseKey(release), release]))
    const missing = chosenOf(offer).filter(
      (id) => !here.has(releaseKey(id)) && !this.#repository.isDeleted(id),
    )
    if (missing.length > 0 && this.#isLocal(name)) this.#tell('skipped', { name }, LOCAL)
    else for (const release of missing) await this.#attempt(release, () => this.#copy(release))

    await mapInParallel(here, ([key, release]) =>
      this.#attempt(release, async () => {
        if (release.origin?.url === this.url) await this.#follow(release, release.origin, offered.get(key))
      }),
    )
  }

  async #copy(release: RemoteRelease): Promise<void> {
    if (!this.options.dryRun) {
      const fingerprint = await this.#fingerprint(release)
      await this.#fetch(release, this.#writer({ url: this.url, fingerprint }, release))
    }
    this.#tell('copied', release)
  }

  /** Does here what upstream has done to a release since it was copied. A yank by the operator stays. */
  async #follow(release: Release, origin: Origin, upstream: RemoteRelease | undefined): Promise<void> {
    if (!upstream) {
      if (release.status !== 'listed') return
      await this.#amend(release, { isWithdrawn: true }, 'yanked')
      return this.#tell('yanked', release)
    }
    const fingerprint = origin.fingerprint && (await this.#fingerprint(upstream))
    if (fingerprint && fingerprint !== origin.fingerprint) await this.#compare(release, upstream, fingerprint)
    if (!origin.isWithdrawn) return
    await this.#amend(release, { isWithdrawn: undefined }, 'listed')
    if (release.status === 'yanked') this.#tell('restored', release)
  }

  /** An ETag can change while the bytes do not, so only another download can tell. It is made once. */
  async #compare(release: Release, upstream: RemoteRelease, fingerprint: string): Promise<void> {
    if (this.options.dryRun || fingerprint === release.origin?.refused)
      throw new RegistryError('conflict', CHANGED)
    try {
      await this.#fetch(upstream, this.#writer({ url: this.url }, release))
    } catch (error) {
      if (!(error instanceof RegistryError && error.code === 'conflict')) throw error
      await this.#amend(release, { refused: fingerprint })
      throw new RegistryError('conflict', CHANGED, { cause: error })
    }
    await this.#amend(release, { fingerprint, refused: undefined })
  }

  async #fetch(release: RemoteRelease, writer: Writer): Promise<void> {
    const { from: upstream, signal, onProgress } = this.options
    const { name, version, variant } = release
    const transfer: TransferOptions = { signal, onProgress: (progress) => onProgress?.(release, progress) }
    if (this.intake.copy) return this.intake.copy(release, { ...transfer, upstream, writer })
    const { body, fileName } = await this.remote.download(name, { ...transfer, range: version, variant })
    try {
      await this.intake.take(chunksOf(body), { name, version, variant, fileName, writer })
    } finally {
      await body.cancel().catch(() => {})
    }
  }

  /** A server that does not answer HEAD can still be mirrored. */
  async #fingerprint(release: RemoteRelease): Promise<string | undefined> {
    return this.remote.fingerprint?.(release, { signal: this.options.signal }).catch(() => undefined)
  }

  async #amend(id: ReleaseId, origin: Partial<Origin>, status?: ReleaseStatus): Promise<void> {
    if (this.options.dryRun) return
    await this.#writer({ url: this.url }).update(this.#repository, async (transaction) => {
      const release = await transaction.release(id)
      if (!release?.origin) return
      transaction.replace({
        ...release,
        status: status ?? release.status,
        origin: { ...release.origin, ...origin, url: this.url },
      })
    })
  }

  /** Given a release, the writer can add that one and touch no other, whatever file upstream sends for it. */
  #writer(origin: Origin, only?: ReleaseId): Writer {
    const { limits, onChange } = this.options
    const vet = async ({ type, release }: PendingChange): Promise<void> => {
      if (!only || !release) return
      if (releaseKey(release) !== releaseKey(only)) {
        throw new RegistryError('bad_response', `Upstream sent ${describeRelease(release)} instead`)
      }
      if (type !== 'publish' && type !== 'upload') throw new RegistryError('conflict', CHANGED)
      await this.#repository.refresh(true)
      if (this.#isLocal(release.name)) throw new RegistryError('forbidden', LOCAL)
    }
    const ask = async (): Promise<string> => `mirror of ${this.url}`
    return guardWriter({ limits: limitsOf(limits), onChange, origin, action: 'publish', ask, vet })
  }

  #isLocal(name: string): boolean {
    return this.#repository.releases(name).some(({ origin }) => !origin)
  }

  async #attempt(subject: Subject, step: () => Promise<void>): Promise<void> {
    const { signal } = this.options
    signal?.throwIfAborted()
    try {
      await step()
    } catch (error) {
      signal?.throwIfAborted()
      this.#tell('failed', subject, error instanceof Error ? error.message : String(error))
    }
  }

  #tell(type: MirrorEvent['type'], { name, version, variant }: Subject, reason?: string): void {
    const event = { type, name, version, variant, reason }
    this.#events.push(event)
    this.options.onEvent?.(event)
  }
}

type Subject = Pick<MirrorEvent, 'name' | 'version' | 'variant'>
