import { parseWith } from '@registry/bytes'
import type { Action } from '@registry/core'
import type * as z from 'zod'
import type { Caller } from './caller.js'
import type { ListingSource } from './listing.js'
import type { StartOsTransaction } from './repository.js'
import { RpcError } from './rpc-error.js'
import { checkUnicode } from './text.js'

/** What a method is given besides its parameters. */
export interface Call extends ListingSource {
  /** The device header, not yet read. */
  readonly device: string | null
  /** Has been authorised for the method's action, though not yet for a package. */
  caller(): Promise<Caller>
}

/** One method of the RPC. */
export interface Method {
  /** What the caller must be allowed. */
  readonly needs: Action | 'signer'
  /** Whether its parameter `id` is a package, and a result with that is about no other. */
  readonly isAboutPackage?: boolean
  /** Gives plain data or a `JsonText`. Nothing stands for null. */
  run(params: unknown, call: Call): unknown
}

export type Methods = Record<string, Method>

/** Declares a method. Parameters that its schema does not name are dropped. */
export function method<Params>(
  needs: Method['needs'],
  schema: z.ZodType<Params>,
  run: (params: Params, call: Call) => unknown,
): Method {
  function parse(params: unknown): Params {
    try {
      return parseWith(schema, params, 'params')
    } catch (cause) {
      throw new RpcError('params', (cause as Error).message, { cause })
    }
  }
  return { needs, run: (params, call) => run(parse(params), call) }
}

/** Declares a method that is one transaction of an admin's. */
export function adminMethod<Params>(
  schema: z.ZodType<Params>,
  work: (params: Params, transaction: StartOsTransaction) => unknown,
): Method {
  return method('admin', schema, async (params, { caller, repository }) => {
    checkUnicode(params, 'params')
    return (await caller()).writer().update(repository, (transaction) => work(params, transaction))
  })
}
