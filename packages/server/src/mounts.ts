import { type Incoming, isResponse, type Outgoing, type Responder } from '@registry/core'
import type { Meter } from './metrics.js'

export type Answer = Outgoing | Response

export interface Mount {
  /** With a slash at each end. */
  readonly prefix: string
  readonly responder: Responder
  readonly meter: Meter
}

/** What is mounted below one base path. */
export class Site {
  /** In order of precedence; the last takes whatever is below the base. */
  readonly #mounts: readonly Mount[]
  /** Most requests are for a protocol, and one look at the path spares them the registry's own prefixes. */
  readonly #ordinary: readonly Mount[]
  readonly #home: string
  readonly #pages: Responder | undefined

  constructor(base: string, mounts: readonly Mount[], pages: Responder | undefined) {
    this.#mounts = mounts
    this.#ordinary = mounts.filter(({ prefix }) => !prefix.includes('/-/'))
    this.#home = `${base}/`
    this.#pages = pages
  }

  find(path: string): Mount | undefined {
    for (const mount of path.includes('/-/') ? this.#mounts : this.#ordinary) {
      const { prefix } = mount
      if (path.startsWith(prefix) || (path.length === prefix.length - 1 && prefix.startsWith(path)))
        return mount
    }
    return undefined
  }

  /** A page in place of a miss: the front page for anyone, and any other for a browser. */
  async orPage(incoming: Incoming, path: string, miss: Answer): Promise<Answer> {
    if (!this.#pages || !isRead(incoming)) return miss
    // Java's own HTTP client asks for HTML too, but not for XHTML, and should get the protocol's error.
    const wanted = isUnrouted(miss) ? 'text/html' : 'application/xhtml+xml'
    if (path.length > this.#home.length && !incoming.header('accept')?.includes(wanted)) return miss
    await drop(miss)
    return this.#pages(incoming)
  }
}

export const isMiss = ({ status }: Answer): boolean => status === 404 || status === 405
export const isRead = ({ method }: Incoming): boolean => method === 'GET' || method === 'HEAD'
export const isUnrouted = (answer: Answer): boolean => !isResponse(answer) && Boolean(answer.isUnrouted)

export async function drop(answer: Answer): Promise<void> {
  if (isResponse(answer)) await answer.body?.cancel()
}
