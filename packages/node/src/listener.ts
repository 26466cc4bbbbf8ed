import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { type Responder, responderOf } from '@registry/core'
import { finish, stepsOf } from './steps.js'

/** How requests and responses are translated. */
export interface ListenerOptions {
  /** @deprecated It has no effect: the toolkit's handlers are as fast without it, and no global is changed. */
  replaceGlobals?: boolean | undefined
}

/** How many requests may wait behind the one that a connection is being answered. */
const MAX_PIPELINED = 1024

const pipelined = new WeakMap<Socket, number>()

/**
 * Turns a handler into a listener for `http.createServer`, Express, Connect or Fastify. Nothing before it may
 * read the request's body.
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
  _options?: ListenerOptions,
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  return listenerOf(responderOf(handler), false)
}

export function listenerOf(responder: Responder, isDirect: boolean): ReturnType<typeof toNodeListener> {
  return async (message, response) => {
    if (response.socket === null) await turnOf(message.socket, response)
    await finish(stepsOf(responder, message, response, isDirect))
  }
}

/**
 * A pipelined request has no socket until those before it are answered. Begun at once, each would hold a file
 * and its first chunks, and none would hear of a hang-up.
 */
function turnOf(socket: Socket, response: ServerResponse): Promise<void> {
  const waiting = (pipelined.get(socket) ?? 0) + 1
  pipelined.set(socket, waiting)
  if (waiting > MAX_PIPELINED) socket.destroy()
  return new Promise((resolve) => {
    response.once('socket', () => {
      pipelined.set(socket, (pipelined.get(socket) ?? 1) - 1)
      resolve()
    })
  })
}
