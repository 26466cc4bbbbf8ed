import type { Action } from '@registry/core'
import { createToken, listTokens, revokeToken, type TokenInfo } from '@registry/core/admin'
import { type Command, InvalidArgumentError } from 'commander'
import { parseDuration } from '../duration.js'
import { withExistingStore } from '../existing-store.js'
import { type JsonOptions, jsonOption } from '../options.js'
import { ADAPTERS } from '../protocols/index.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import { print } from '../terminal.js'

type Options = JsonOptions & StoreOptions

interface CreateOptions extends Options {
  label?: string
  protocol?: string[]
  action?: Action[]
  package?: string[]
  expires?: number
}

const ACTIONS: readonly Action[] = ['read', 'publish', 'yank', 'admin']

export function addTokenCommand(program: Command): void {
  const parent = program.command('token').description("Create, list and revoke a store's tokens")
  const add = (name: string): Command => withStoreOptions(parent.command(name)).addOption(jsonOption())
  const protocols = [...ADAPTERS.map(({ name }) => name), '-']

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
    .action(runCreate)
  add('list').description('List the tokens, without their secrets').action(runList)
  add('revoke')
    .description('Revoke a token, also for servers that are running')
    .argument('<id>', 'its id, or the token itself')
    .action(runRevoke)
}

async function runCreate(options: CreateOptions): Promise<void> {
  const { label, protocol: protocols, action: actions, package: packages, expires } = options
  const expiresAt = expires === undefined ? undefined : Date.now() + expires
  const created = await withStore(options, (store) =>
    createToken(store, { label, protocols, actions, packages, expiresAt }),
  )
  print(options, created, [created.token])
}

async function runList(options: Options): Promise<void> {
  const tokens = await withExistingStore(options, listTokens)
  print(options, tokens, [
    ['ID', 'PROTOCOLS', 'ACTIONS', 'PACKAGES', 'EXPIRES', 'LABEL'],
    ...tokens.map(rowOf),
  ])
}

async function runRevoke(id: string, options: Options): Promise<void> {
  const revoked = await withExistingStore(options, (store) => revokeToken(store, id))
  print(options, revoked, [`Revoked ${revoked.id}`])
}

function rowOf({ id, protocols, actions, packages, expiresAt, label = '' }: TokenInfo): string[] {
  const expiry = !expiresAt ? 'never' : expiresAt > Date.now() ? new Date(expiresAt).toISOString() : 'expired'
  return [id, protocols.join(), actions.join(), packages.join(), expiry, label]
}

/** A parser for an option whose values are separated by commas, and which may be given many times. */
function list(choices?: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const values = text.split(',').map((value) => value.trim())
    if (values.every((value) => choices?.includes(value) ?? value)) return [...earlier, ...values]
    throw new InvalidArgumentError(choices ? `The choices are ${choices.join(', ')}.` : 'A name is empty.')
  }
}
