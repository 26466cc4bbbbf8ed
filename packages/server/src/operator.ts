import {
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type Reply,
  route,
  textReply,
} from '@registry/core'
import { listMirrors } from '@registry/core/admin'
import { formatMetrics, type Meter } from './metrics.js'

const live = (reply: Reply): Reply => ({
  ...reply,
  maxAgeMs: 0,
  headers: { ...reply.headers, 'Cache-Control': 'no-store' },
})

/** What the operator's routes need of the registry. */
export interface Operation {
  readonly meters: readonly Meter[]
  /** Says what is mounted. */
  readonly hint: string
  /** Loads and indexes whatever has not been yet. */
  prepare(): Promise<void>
}

/** Answers `/-/health` and `/-/metrics`, and any other path with a 404 that says what is mounted. */
export function createOperatorHandler(
  options: HandlerOptions,
  { meters, hint, prepare }: Operation,
): Handler {
  const { blobs, catalog } = options.store
  const routes = [
    route(
      'GET',
      '/-/health',
      async () => {
        await Promise.all([catalog.repositories(), blobs.open('0'.repeat(64))])
        await prepare()
        return live(jsonReply({ status: 'ok' }))
      },
      { open: true },
    ),
    route('GET', '/-/metrics', async () => {
      // The other figures matter most when the store is away.
      const mirrors = await listMirrors(options.store).catch(() => [])
      return live(textReply(formatMetrics(meters, mirrors)))
    }),
  ]
  return createHandler(
    {
      routes,
      formatError: ({ code, message }) =>
        jsonReply(
          code === 'not_found' ? { code: 'not_mounted', message: `${message}. ${hint}` } : { code, message },
        ),
    },
    options,
  )
}
