import { type ErrorCode, RegistryError, type RemoteFault } from '@registry/core'
import * as z from 'zod'

/** Upstream's number and title for each kind of failure, and the code that it has for us. */
const KINDS = {
  parse: [-32700, 'Parse error', 'bad_request'],
  method: [-32601, 'Method not found', 'bad_request'],
  params: [-32602, 'Invalid params', 'bad_request'],
  internal: [-32603, 'Internal error', 'internal'],
  missing: [6, 'Not Found', 'not_found'],
  network: [9, 'Network Error', 'bad_request'],
  value: [12, 'Deserialization Error', 'bad_request'],
  archive: [18, 'S9PK Parsing Error', 'bad_request'],
  signature: [31, 'Invalid Signature', 'unauthorized'],
  unauthorized: [34, 'Unauthorized', 'unauthorized'],
  request: [38, 'Invalid Request', 'bad_request'],
} as const satisfies Record<string, readonly [number, string, ErrorCode]>

type Kind = keyof typeof KINDS

/** A failure for which the protocol has a finer number than its code implies. */
export class RpcError extends RegistryError {
  readonly kind: Kind

  constructor(kind: Kind, message: string, options?: ErrorOptions) {
    super(KINDS[kind][2], message, options)
    this.kind = kind
  }
}

function kindOf(error: RegistryError): Kind {
  if (error instanceof RpcError) return error.kind
  if (error.code === 'not_found') return 'missing'
  if (error.code === 'unauthorized' || error.code === 'forbidden') return 'unauthorized'
  return error.status >= 500 ? 'internal' : 'request'
}

/** The whole answer to a call that failed. Users are shown `details`, and `debug` has our own code. */
export function errorAnswer(error: RegistryError, id: string | number | null = null): object {
  const [code, message] = KINDS[kindOf(error)]
  const data = code < 0 ? error.message : { details: error.message, debug: error.code, info: null }
  return { jsonrpc: '2.0', error: { code, message, data }, id }
}

const FINER_CODES: readonly ErrorCode[] = ['forbidden', 'conflict', 'too_large', 'timeout']

const errorSchema = z.object({
  error: z.object({ code: z.number(), message: z.string(), data: z.unknown().optional() }),
})

/** What an answer says went wrong, if it is a JSON-RPC error. */
export function readFault(answer: unknown): (RemoteFault & { code: ErrorCode }) | undefined {
  const error = errorSchema.safeParse(answer).data?.error
  if (!error) return undefined
  const { details = error.data, debug } = Object(error.data)
  const usual = Object.values(KINDS).find(([number]) => number === error.code)?.[2] ?? 'bad_response'
  return {
    message: typeof details === 'string' && details ? details : error.message,
    code: FINER_CODES.find((code) => code === debug) ?? usual,
  }
}
