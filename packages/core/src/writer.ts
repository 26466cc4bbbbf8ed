import { notify } from './hook.js'
import type { Action } from './http/access.js'
import { type Limits, limitsOf } from './http/limits.js'
import type { Change, ChangeType, PendingChange } from './repository/changes.js'
import type { Origin } from './repository/records.js'
import type { Repository } from './repository/repository.js'
import type { Transaction } from './repository/transaction.js'

/** Someone who changes a repository: a request, an import or a mirror. */
export interface Writer {
  /** How much is accepted from them. */
  readonly limits: Limits
  /**
   * Throws unless they may do something to a package. Ask as early as the package is known, so that no work
   * is done for a write that will be refused.
   *
   * @param action - Default: the route's action, or else `publish`.
   */
  authorize(name: string | undefined, action?: Action): Promise<void>
  /**
   * Runs `work` as one transaction on their behalf. Whatever it changes is authorised before it is stored,
   * so a forgotten {@link Writer.authorize} lets nothing through. New releases record who published them,
   * and `onChange` hears of each change.
   */
  update<Meta, Settings, T>(
    repository: Pick<Repository<Meta, Settings>, 'update'>,
    work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>,
  ): Promise<T>
}

/** Who writes straight to a store. */
export interface WriterOptions {
  /** Limits other than the defaults. */
  limits?: Partial<Limits> | undefined
  /** Their name, for the records of new releases and for `onChange`. */
  identity?: string | undefined
  /** Where their releases are copied from. */
  origin?: Origin | undefined
  /** Hears of each change once it is durable. */
  onChange?: ((change: Change) => void) | undefined
}

/** Makes a writer who may do everything, for a program that has the store itself. */
export function createWriter(options: WriterOptions = {}): Writer {
  const limits = limitsOf(options.limits)
  return guardWriter({ ...options, limits, action: 'publish', ask: async () => options.identity })
}

interface Guard extends Pick<WriterOptions, 'origin' | 'onChange'> {
  readonly limits: Limits
  readonly action: Action
  /** Throws unless it is allowed, and gives the caller's identity if that is known. */
  ask(action: Action, name: string | undefined): Promise<string | undefined>
  /** Sees each change before it is stored, and throws to refuse it. */
  vet?(change: PendingChange): Promise<void>
}

const WRITES: readonly Action[] = ['publish', 'yank', 'delete', 'admin']

/** Any one of them will do. The first is asked for if none has been allowed yet. */
const ACTIONS: Record<ChangeType, readonly Action[]> = {
  upload: ['publish'],
  publish: ['publish'],
  update: ['publish', 'yank'],
  yank: ['yank'],
  unyank: ['yank'],
  remove: ['yank', 'delete'],
  delete: ['delete'],
  setting: WRITES,
}

export function guardWriter({ limits, action: usualAction, ask, vet, origin, onChange }: Guard): Writer {
  const allowed: { action: Action; name: string | undefined }[] = []
  let identity: string | undefined

  const has = (action: Action, name: string | undefined): boolean =>
    allowed.some((grant) => grant.action === action && grant.name === name)

  async function authorize(name: string | undefined, action = usualAction): Promise<void> {
    if (has(action, name)) return
    identity = (await ask(action, name)) ?? identity
    allowed.push({ action, name })
  }

  async function approve({ type, release, setting, scope }: PendingChange): Promise<void> {
    if (scope === 'registry') return authorize(undefined, 'admin')
    if (scope === 'internal') {
      if (!allowed.some(({ action }) => WRITES.includes(action))) await authorize(undefined, 'admin')
      return
    }
    if (scope === 'package' && has('admin', undefined)) return
    const [actions, name] = [ACTIONS[type], (release ?? setting)?.name]
    if (!actions.some((action) => has(action, name))) await authorize(name, actions[0])
  }

  return {
    limits,
    authorize,
    update: (repository, work) =>
      repository.update(work, {
        get identity() {
          return identity
        },
        origin,
        async approve(changes) {
          for (const change of changes) {
            await approve(change)
            await vet?.(change)
          }
        },
        committed(changes) {
          for (const { scope, ...change } of changes) {
            if (scope !== 'internal') notify(onChange, { ...change, by: identity })
          }
        },
      }),
  }
}
