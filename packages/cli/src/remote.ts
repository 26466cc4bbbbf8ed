import type { ClientOptions, Remote } from '@registry/core'
import type { Command } from 'commander'
import { type Flags, type JsonOptions, jsonOption } from './options.js'
import type { CommandName, NamedAdapter } from './protocols/adapter.js'
import { honourProxies } from './proxy.js'
import type { Terminal } from './terminal.js'

export interface RemoteOptions extends Flags, JsonOptions {
  url?: string | undefined
}

/** Adds the options of a command that talks to a server, with those that the protocols have for it. */
export function withRemoteOptions(
  command: Command,
  adapters: readonly NamedAdapter[] = [],
  name?: CommandName,
): Command {
  command
    .option('--url <base>', 'where the protocol is served (default: $REGISTRY_URL/<protocol>)')
    .addOption(jsonOption())
  for (const { options } of adapters) {
    options?.remote?.(command)
    if (name) options?.[name]?.(command)
  }
  return command
}

/** Where a protocol is served, and the token for it. */
export async function locate(
  protocol: string,
  { url }: RemoteOptions,
  terminal: Terminal,
): Promise<ClientOptions> {
  const { env } = terminal.host
  const registry = env.REGISTRY_URL?.trim().replace(/\/+$/, '')
  if (url === undefined && !registry) throw new Error('Say where the registry is, with --url or REGISTRY_URL')
  if (url === undefined && !/^https?:\/\//i.test(registry ?? '')) {
    throw new Error('REGISTRY_URL must start with http:// or https://')
  }
  await honourProxies(env)
  return { baseUrl: url ?? `${registry}/${protocol}`, token: env.REGISTRY_TOKEN }
}

export async function connect(
  adapter: NamedAdapter,
  options: RemoteOptions,
  terminal: Terminal,
): Promise<Remote> {
  return adapter.connect(await locate(adapter.name, options, terminal), options, terminal)
}
