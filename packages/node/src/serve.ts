import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { type Responder, responderOf } from '@registry/core'
import { awaitingContinue } from './incoming.js'
import { type ListenerOptions, listenerOf } from './listener.js'
import { type Steps, stepsOf } from './steps.js'

/** Where to listen. */
export interface ServeOptions extends ListenerOptions {
  /** 0 takes any free port. Default: 8080. */
  port?: number | undefined
  /** Default: 127.0.0.1. */
  host?: string | undefined
}

/** A server that is listening. */
export interface RunningServer {
  /** Its origin, with the port that it got. */
  readonly url: string
  /** Stops listening and waits for requests under way, cutting off those that outlast `graceMs` (default 30 s). */
  close(graceMs?: number): Promise<void>
}

/** A connection on which nothing moves between two looks is dead. */
const LOOK_EVERY_MS = 600_000

/**
 * Serves a handler until it is closed.
 *
 * @example
 * ```ts
 * import { serve } from '@registry/node'
 *
 * const server = await serve(() => new Response('Hello'), { port: 0 })
 * console.log(await (await fetch(server.url)).text())
 * await server.close()
 * ```
 */
export async function serve(
  handler: (request: Request) => Response | Promise<Response>,
  options: ServeOptions = {},
): Promise<RunningServer> {
  // Deno and Bun have sockets of their own, which may keep a chunk.
  const isNode = !process.versions.deno && !process.versions.bun
  const answer = inBatches(responderOf(handler), isNode)
  /** Each connection, with the response to its last request. */
  const connections = new Map<Socket, ServerResponse | undefined>()
  const listener: RequestListener = (incoming, outgoing) => {
    connections.set(incoming.socket, outgoing)
    answer(incoming, outgoing)
  }
  // Node's limit on a whole request would cut off a slow upload that is still alive.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000, keepAliveTimeout: 0 }, listener)
  server.on('connection', (socket) => {
    connections.set(socket, undefined)
    socket.once('close', () => connections.delete(socket))
    closeWhenDead(socket)
  })
  server.on('checkContinue', (incoming, outgoing) => {
    awaitingContinue.add(outgoing)
    listener(incoming, outgoing)
  })
  await once(server.listen(options.port ?? 8080, options.host ?? '127.0.0.1'), 'listening')

  const { address, port } = server.address() as AddressInfo
  return {
    url: `http://${address.includes(':') ? `[${address}]` : address}:${port}`,
    async close(graceMs = 30_000) {
      // Node does not count a connection as idle until it has sent a whole request.
      const sweeping = setInterval(() => {
        for (const [socket, last] of connections) if (last?.writableFinished ?? true) socket.destroy()
      }, 20)
      const deadline = setTimeout(() => server.closeAllConnections(), graceMs)
      await new Promise((resolve) => server.close(resolve))
      clearInterval(sweeping)
      clearTimeout(deadline)
    },
  }
}

/**
 * Answers once every socket that is ready has been read, later in the same turn of the event loop. Doing one
 * step for many requests, and then the next, keeps its code in the processor's caches, which each write to a
 * socket would otherwise clear.
 */
function inBatches(responder: Responder, isDirect: boolean): RequestListener {
  const alone = listenerOf(responder, isDirect)
  const waiting: Steps[] = []
  function answer(): void {
    for (let batch = waiting.splice(0); batch.length > 0; )
      batch = batch.filter((steps) => !steps.next().done)
  }
  return (incoming, outgoing) => {
    // A pipelined request waits anyway, and must be counted before the next thousand are read.
    if (!outgoing.socket) alone(incoming, outgoing)
    else if (waiting.push(stepsOf(responder, incoming, outgoing, isDirect)) === 1) setImmediate(answer)
  }
}

/** One timer for a connection's life. Node's own timeouts would set two for every request. */
function closeWhenDead(socket: Socket): void {
  let movedBefore = 0
  const looking = setInterval(() => {
    const moved = socket.bytesRead + socket.bytesWritten
    if (moved === movedBefore) socket.destroy()
    movedBefore = moved
  }, LOOK_EVERY_MS)
  socket.once('close', () => clearInterval(looking))
}
