import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Responder } from '@registry/core'
import { NodeIncoming, urlOf } from './incoming.js'
import { sendBody, sendHead } from './outgoing.js'

/** The work for one request. It never throws, and ends with a promise if there is more to wait for. */
export type Steps = Generator<void, Promise<void> | undefined>

/** An answer that is at hand takes three steps: finding it, its head and its body. */
export function* stepsOf(
  responder: Responder,
  message: IncomingMessage,
  response: ServerResponse,
  isDirect: boolean,
): Steps {
  try {
    const url = urlOf(message)
    const answer = url
      ? responder(new NodeIncoming(url, message, response))
      : new Response('The request has a malformed host or path', { status: 400 })
    if (answer instanceof Promise) return sendLater(answer, message, response, isDirect)
    yield
    sendHead(answer, response)
    yield
    return sendBody(answer, message, response, isDirect)?.catch((error) => fail(error, response))
  } catch (error) {
    return fail(error, response)
  }
}

/** Takes all the steps at once. */
export function finish(steps: Steps): Promise<void> | undefined {
  const step = steps.next()
  return step.done ? step.value : finish(steps)
}

async function sendLater(
  answering: ReturnType<Responder>,
  message: IncomingMessage,
  response: ServerResponse,
  isDirect: boolean,
): Promise<void> {
  try {
    const answer = await answering
    sendHead(answer, response)
    await sendBody(answer, message, response, isDirect)
  } catch (error) {
    fail(error, response)
  }
}

function fail(error: unknown, response: ServerResponse): undefined {
  console.error(error)
  if (response.headersSent) response.destroy()
  else response.writeHead(500).end()
}
