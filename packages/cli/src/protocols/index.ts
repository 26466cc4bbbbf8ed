import type { Command } from 'commander'
import { addChoices } from '../lazy.js'
import type { NamedAdapter, ProtocolAdapter } from './adapter.js'

const LOADERS: Record<string, () => Promise<ProtocolAdapter>> = {
  start9: async () => (await import('./start9.js')).start9,
  startos: async () => (await import('./startos.js')).startos,
  pok: async () => (await import('./pok.js')).pok,
  extframework: async () => (await import('./extframework.js')).extframework,
  mpm: async () => (await import('./mpm.js')).mpm,
  browserplus: async () => (await import('./browserplus.js')).browserplus,
}

export const PROTOCOLS: readonly string[] = Object.keys(LOADERS)

export async function loadAdapter(name: string): Promise<NamedAdapter> {
  const load = Object.hasOwn(LOADERS, name) && LOADERS[name]
  if (!load) throw new Error(`There is no protocol ${name}; the protocols are ${PROTOCOLS.join(', ')}`)
  return { ...(await load()), name }
}

/** Gives a command a subcommand for each protocol. Only the chosen one is loaded. */
export function forEachProtocol(
  parent: Command,
  define: (command: Command, adapter: NamedAdapter) => unknown,
  names = PROTOCOLS,
): void {
  addChoices(parent, 'Protocol', names, async (command, name) => define(command, await loadAdapter(name)))
}
