import type { ByteSource } from '@registry/bytes'
import type { Command } from 'commander'
import type { Flags } from '../options.js'
import type { Terminal } from '../terminal.js'

export interface Packed {
  readonly file: ByteSource
  /** What to call it, unless the user says otherwise. */
  readonly fileName: string
  readonly name: string
  readonly version: string
  readonly warnings: readonly string[]
}

export interface Inspection {
  /** The headlines, for people. */
  readonly facts: Readonly<Record<string, string>>
  /** Everything, for `--json`. */
  readonly details: Readonly<Record<string, unknown>>
  /** What is wrong with a file that could be read all the same. */
  readonly problems: readonly string[]
}

/** A package format as the commands see it. */
export interface FormatAdapter {
  readonly name: string
  /** Options of its own, by the command that takes them. */
  readonly options?: Partial<Record<'pack' | 'inspect' | 'keygen', (command: Command) => void>>
  /** The protocol that takes a file which starts with these 16 bytes, if it is of this format. */
  detect(head: Uint8Array): string | undefined
  pack(directory: string, flags: Flags, terminal: Terminal): Promise<Packed>
  /** Verifies the file, and throws if it cannot be trusted. */
  inspect(file: ByteSource, path: string, flags: Flags, terminal: Terminal): Promise<Inspection>
  /** The text of a new key file, and what may be said of it in public. */
  keygen?(flags: Flags): Promise<{ secret: string; facts: Record<string, string> }>
}
