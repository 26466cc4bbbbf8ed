import type { Content } from '@registry/bytes'
import type { ClientOptions, Protocol, Published, Remote, Store, UploadOptions, Writer } from '@registry/core'
import type { Command } from 'commander'
import type { Flags } from '../options.js'
import type { Terminal } from '../terminal.js'

export type { Flags }

/** The commands for which a protocol may have options. `remote` stands for all that talk to a server. */
export type CommandName =
  'import' | 'mirror' | 'remote' | 'publish' | 'search' | 'info' | 'download' | 'resolve' | 'category set'

/** A file to publish, and what it is. */
export interface Upload extends UploadOptions {
  readonly file: Content
}

/** The outcome for one item of an import. */
export type Imported = Published | { readonly source: string; readonly error: unknown }

/** The categories of a server. */
export interface Categories {
  list(): Promise<{ name: string; title?: string }[]>
  /** Adds or changes one, as the options of `category set` describe it. */
  set(name: string): Promise<void>
  remove(name: string): Promise<void>
  assign(pkg: string, name: string, options: { undo?: boolean }): Promise<void>
}

/** A protocol's flags, and what is made from them. */
export interface ProtocolAdapter {
  /** Options of its own, by the command that takes them. */
  readonly options?: Partial<Record<CommandName, (command: Command) => void>>
  /** How the names of the files that `import` takes end. */
  readonly extensions: readonly string[]
  /** The protocol, for `serve`, `import` and `mirror`. */
  create(flags: Flags): Protocol | Promise<Protocol>
  connect(client: ClientOptions, flags: Flags, terminal: Terminal): Remote | Promise<Remote>
  /** Opens what `publish` or `import` was given, if the file alone does not say what it is. */
  openUpload?(path: string, flags: Flags): Promise<Upload>
  /** Imports a folder that is more than package files. */
  importFolder?(directory: string, store: Store, writer: Writer, terminal: Terminal): AsyncIterable<Imported>
  categories?(client: ClientOptions, flags: Flags): Categories | Promise<Categories>
}

export interface NamedAdapter extends ProtocolAdapter {
  readonly name: string
}
