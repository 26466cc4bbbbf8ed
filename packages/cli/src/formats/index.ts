import type { Command } from 'commander'
import { addChoices } from '../lazy.js'
import type { FormatAdapter } from './adapter.js'

const LOADERS = {
  s9pk: async () => (await import('./s9pk.js')).s9pk,
  bundle: async () => (await import('./bundle.js')).bundle,
  mpk: async () => (await import('./mpk.js')).mpk,
  bpkg: async () => (await import('./bpkg.js')).bpkg,
}

export const FORMATS = Object.keys(LOADERS) as readonly (keyof typeof LOADERS)[]

export function loadFormats(): Promise<FormatAdapter[]> {
  return Promise.all(FORMATS.map((name) => LOADERS[name]()))
}

/** Gives a command a subcommand for each format. Only the chosen one is loaded. */
export function forEachFormat(
  parent: Command,
  define: (command: Command, format: FormatAdapter) => unknown,
  names = FORMATS,
): void {
  addChoices(parent, 'Format', names, async (command, name) => define(command, await LOADERS[name]()))
}
