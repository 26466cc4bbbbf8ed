import type { Action } from '@registry/core'
import { createToken, listTokens, revokeToken, type TokenInfo } from '@registry/core/admin'
import type { Command } from 'commander'
import type { Define } from '../lazy.js'
import { type JsonOptions, jsonOption, list, parseDuration } from '../options.js'
import { PROTOCOLS } from '../protocols/index.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'

type Options = JsonOptions & StoreOptions

interface CreateOptions extends Options {
  label?: string
  protocol?: string[]
  action?: Action[]
  package?: string[]
  expires?: number
}

const ACTIONS: readonly Action[] = ['read', 'publish', 'yank', 'admin', 'delete']

export const token: Define = (parent, terminal) => {
  const add = (name: string): Command =>
    withStoreOptions(parent.command(name), terminal).addOption(jsonOption())
  const protocols = [...PROTOCOLS, '-']

  add('create')
    .description('Print a new token. It cannot be shown again')
    .option('--label <text>', 'a note of who has it, or why')
    .option('--protocol <names>', 'only these protocols; - is the metrics (default: all)', list(protocols))
    .option('--action <names>', `any of ${ACTIONS.join(',')} (default: read,publish)`, list(ACTIONS))
    .option('--package <names>', 'only these packages; * stands for any text (default: all)', list())
    .option(
      '--expires <duration>',
      'how long it lasts, such as 12h or 90d (default: for ever)',
      parseDuration,
    )
    .action(async (options: CreateOptions) => {
      const { label, protocol: protocols, action: actions, package: packages, expires } = options
      const expiresAt = expires === undefined ? undefined : Date.now() + expires
      const created = await withStore(options, terminal, (store) =>
        createToken(store, { label, protocols, actions, packages, expiresAt }),
      )
      terminal.print(options, created, [created.token])
    })
  add('list')
    .description('List the tokens, without their secrets')
    .action(async (options: Options) => {
      const tokens = await withStore({ ...options, use: 'read' }, terminal, listTokens)
      terminal.print(options, tokens, [
        ['ID', 'PROTOCOLS', 'ACTIONS', 'PACKAGES', 'EXPIRES', 'LABEL'],
        ...tokens.map(rowOf),
      ])
    })
  add('revoke')
    .description('Revoke a token, also for servers that are running')
    .argument('<id>', 'its id, or the token itself')
    .action(async (id: string, options: Options) => {
      const revoked = await withStore({ ...options, use: 'change' }, terminal, (store) =>
        revokeToken(store, id),
      )
      terminal.print(options, revoked, [`Revoked ${revoked.id}`])
    })
}

function rowOf({ id, protocols, actions, packages, expiresAt, label = '' }: TokenInfo): string[] {
  const expiry = !expiresAt ? 'never' : expiresAt > Date.now() ? new Date(expiresAt).toISOString() : 'expired'
  return [id, protocols.join(), actions.join(), packages.join(), expiry, label]
}
