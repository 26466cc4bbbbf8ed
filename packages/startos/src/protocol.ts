import { checkArgument } from '@registry/bytes'
import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { createStartOsHandler, type StartOsOptions } from './handler.js'
import { openIntake } from './intake.js'
import { createStartOsRemote } from './remote.js'

/** The StartOS 0.4 registry, for `createRegistry` of `@registry/server`. Its RPC also answers at the server's root. */
export function startosProtocol(options: StartOsOptions = {}): Protocol {
  checkArgument('options', options, 'object')
  return {
    name: 'startos',
    title: 'StartOS registry',
    rootPaths: ['/rpc', '/ws/rpc'],
    createHandler: (shared) => createStartOsHandler({ ...options, ...shared }),
    openDirectory,
    createRemote: createStartOsRemote,
    openIntake,
  }
}
