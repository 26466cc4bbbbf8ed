import { concatBytes } from '@registry/bytes'
import { jsonReply, RegistryError, type Reply, type RouteContext, toRegistryError } from '@registry/core'
import { type Caller, type Gate, identify } from './caller.js'
import { DEVICE_HEADER } from './device.js'
import { JsonText, jsonArray, jsonObject } from './json-text.js'
import type { Call, Method } from './method.js'
import { errorAnswer, RpcError } from './rpc-error.js'

/** What the RPC serves, and to whom. */
export interface Service extends Gate {
  readonly methods: ReadonlyMap<string, Method>
  readonly privateReads: boolean
  /** The public URL of the protocol, without a closing slash. */
  baseUrlOf(requestUrl: string): string
}

type Id = string | number | null

const MAX_BATCH = 20

/** Devices compare the type exactly, so it has no `charset`. */
const HEADERS = { 'Content-Type': 'application/json' }

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

/** Answers a JSON-RPC request as upstream does: `jsonrpc` and `id` may be left out, and `params` may not. */
export async function answerRpc(service: Service, context: RouteContext<unknown>): Promise<Reply> {
  const { limits } = context
  const chunks: Uint8Array[] = []
  for await (const chunk of context.upload(limits.documentBytes)) chunks.push(chunk)
  const body = concatBytes(chunks)
  const [text, message] = parse(body)

  let caller: Promise<Caller> | undefined
  const call: Call = {
    repository: service.repository,
    context,
    baseUrl: service.baseUrlOf(context.url),
    budget: { bytes: limits.cacheBytes / 4 },
    device: context.header(DEVICE_HEADER),
    caller: () => (caller ??= identify(context, body, service)),
  }

  async function answer(message: unknown, key?: string): Promise<Reply> {
    const { id: given, method: name, params } = Object(message)
    const id: Id = typeof given === 'string' || typeof given === 'number' ? given : null
    try {
      if (typeof name !== 'string' || params === undefined || params === null)
        throw new RpcError('parse', 'A call must have "method" and "params"')
      const method = service.methods.get(name)
      if (!method) throw new RpcError('method', `There is no method ${JSON.stringify(name.slice(0, 100))}`)
      const subject = method.isAboutPackage && typeof params.id === 'string' ? params.id : undefined
      if (method.needs !== 'read' || service.privateReads)
        await (await call.caller()).admit(method.needs, subject)
      const run = async (): Promise<Reply> => ({
        headers: HEADERS,
        body: resultAnswer(await method.run(params, call), id).body,
        ...(subject && { dependsOn: [subject] }),
      })
      return await (key && method.needs === 'read' ? context.cached(key, run) : run())
    } catch (cause) {
      const error = toRegistryError(cause)
      if (error.status >= 500) context.report(cause)
      return jsonReply(errorAnswer(error, id))
    }
  }

  if (!Array.isArray(message)) return answer(message, `${call.baseUrl}\n${call.device}\n${text}`)
  if (message.length > MAX_BATCH)
    throw new RegistryError('too_large', `A batch may have at most ${MAX_BATCH} calls`)
  const answers: JsonText[] = []
  for (const item of message) answers.push(new JsonText([(await answer(item)).body ?? '']))
  return { headers: HEADERS, body: jsonArray(answers).body }
}

function parse(body: Uint8Array): [text: string, message: unknown] {
  try {
    const text = decoder.decode(body)
    return [text, JSON.parse(text)]
  } catch (cause) {
    throw new RpcError('parse', 'The request body is not JSON', { cause })
  }
}

function resultAnswer(result: unknown, id: Id): JsonText {
  return jsonObject(Object.entries({ jsonrpc: '2.0', result: result ?? null, id }))
}
