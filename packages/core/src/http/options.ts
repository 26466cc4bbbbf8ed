import type { RegistryError } from '../errors.js'
import type { Change } from '../repository/changes.js'
import { checkStore } from '../store/check.js'
import type { Store } from '../store/contracts.js'
import type { Authorizer } from './access.js'
import type { Limits } from './limits.js'

/** What every protocol's handler takes. */
export interface HandlerOptions {
  /** Where the packages are. */
  store: Store
  /** The path at which the handler is mounted, if the requests that it gets still include it. */
  basePath?: string | undefined
  /** The path at which the public sees the handler, for the URLs that it gives out. Default: `basePath`. */
  publicPath?: string | undefined
  /** The origins, such as `https://shop.example`, whose pages may read its answers (CORS). Default: all. */
  origins?: readonly string[] | undefined
  /** Decides on writes, and on reads if they are private. Without it the handler is read-only. */
  authorize?: Authorizer | undefined
  /** Whether reading needs permission too. Default: no. */
  privateReads?: boolean | undefined
  /** Limits other than the defaults. */
  limits?: Partial<Limits> | undefined
  /** Hears of each failure of the server's own, such as one that is answered with a 5xx. Default: `console.error`. */
  onError?: ((error: unknown, request: Request) => void) | undefined
  /** Hears of each stored file that turns out to be lost or damaged, as `onError` does too. */
  onDamage?: ((error: RegistryError, request: Request) => void) | undefined
  /** Hears of each publish, yank, deletion and change of a setting, once it is durable. */
  onChange?: ((change: Change) => void) | undefined
}

const TYPES = {
  basePath: 'string',
  publicPath: 'string',
  authorize: 'function',
  privateReads: 'boolean',
  limits: 'object',
  onError: 'function',
  onDamage: 'function',
  onChange: 'function',
} as const

export function checkOptions(options: HandlerOptions): void {
  checkStore(options?.store)
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof TYPES]
    if (value != null && typeof value !== type) throw new TypeError(`${name} must be of the type ${type}`)
  }
}
