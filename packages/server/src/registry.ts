import { type Handler, type Incoming, toHandler } from '@registry/core'
import { type Answer, drop, isMiss, isRead, isUnrouted, type Mount, type Site } from './mounts.js'
import type { RegistryOptions } from './options.js'
import { planSites } from './plan.js'

/**
 * Makes one handler of several protocols on one store, with catalogue pages, `/-/health` and `/-/metrics`.
 *
 * @example
 * ```ts
 * import { createMemoryStore } from '@registry/core'
 * import { createRegistry } from '@registry/server'
 * import { start9Protocol } from '@registry/start9'
 *
 * const handler = createRegistry({ store: createMemoryStore(), protocols: [start9Protocol()] })
 * const response = await handler(new Request('http://localhost/start9/info'))
 * ```
 */
export function createRegistry(options: RegistryOptions): Handler {
  const publicPath = `/${options?.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
  const siteAt = planSites(options, publicPath)
  const stripped = siteAt('')
  const prefixed = publicPath ? siteAt(publicPath) : undefined
  const { onRequest } = options

  /** A path that starts like the base may also be what a proxy has left after stripping it. */
  async function afterMiss(
    incoming: Incoming,
    path: string,
    first: Attempt,
    other: Site | undefined,
  ): Promise<Attempt> {
    let best = first
    const mount = other?.find(path)
    if (other && mount && (isRead(incoming) || isUnrouted(first.answer))) {
      const second = { site: other, mount, answer: await mount.responder(incoming) }
      const isBetter = !isMiss(second.answer) || (isUnrouted(first.answer) && !isUnrouted(second.answer))
      await drop((isBetter ? first : second).answer)
      if (isBetter) best = second
    }
    return isMiss(best.answer)
      ? { ...best, answer: await best.site.orPage(incoming, path, best.answer) }
      : best
  }

  return toHandler((incoming) => {
    const started = performance.now()
    const { url, method } = incoming
    const query = url.indexOf('?')
    const sent = url.slice(url.indexOf('/', url.indexOf('//') + 2), query < 0 ? undefined : query)
    const path = sent.includes('//') ? sent.replace(/\/+/g, '/') : sent
    const below = prefixed?.find(path)
    const site = prefixed && below ? prefixed : stripped
    const mount = below ?? (stripped.find(path) as Mount)

    function finish({ mount, answer }: Omit<Attempt, 'site'>): Answer {
      const ms = performance.now() - started
      mount.meter.record(method, answer.status, ms / 1000)
      onRequest?.({ method, path: sent, status: answer.status, ms })
      return answer
    }

    function settle(answer: Answer): Answer | Promise<Answer> {
      if (!isMiss(answer)) return finish({ mount, answer })
      return afterMiss(incoming, path, { site, mount, answer }, below && stripped).then(finish)
    }

    const answer = mount.responder(incoming)
    return answer instanceof Promise ? answer.then(settle) : settle(answer)
  })
}

interface Attempt {
  readonly site: Site
  readonly mount: Mount
  readonly answer: Answer
}
