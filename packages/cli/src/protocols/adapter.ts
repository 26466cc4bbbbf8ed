import type {
  ClientOptions,
  Download,
  HttpClient,
  PackageSummary,
  Protocol,
  Store,
  TransferOptions,
} from '@registry/core'
import type { Command } from 'commander'

/** The values of the options that an adapter added to a command, by their camel-cased names. */
export type Flags = Record<string, unknown>

/** What a client command gives an adapter. */
export interface Call extends TransferOptions {
  readonly client: ClientOptions
  readonly flags: Flags
}

export interface Published {
  readonly name: string
  readonly version: string
  /** False if the same content was there already. */
  readonly created: boolean
}

export interface Fetched extends Download {
  readonly version: string
  /** Where to save it, unless the user says otherwise. */
  readonly fileName: string
}

/** One package of an installation plan. */
export interface Step {
  readonly name: string
  readonly version: string
  /** The installed version that gives way to it. */
  readonly replaces?: string | undefined
}

/** The outcome for one item of an import. */
export type Imported = Published | { readonly source: string; readonly error: unknown }

/** A protocol as the commands see it. */
export interface ProtocolAdapter {
  readonly name: string
  /** Options of its own, by the command that takes them. */
  readonly options?: Partial<
    Record<'serve' | 'publish' | 'search' | 'download' | 'resolve' | 'import', (command: Command) => void>
  >
  /** The protocol as `registry serve` runs it. */
  create(flags: Flags): Protocol | Promise<Protocol>
  /** Its typed client, for what all of them do alike. */
  connect(options: ClientOptions): Pick<HttpClient, 'yank'>
  publish(path: string, call: Call): Promise<Published>
  search(query: string, call: Call): Promise<PackageSummary[]>
  /** `version` is a range where the protocol has them. */
  download(name: string, version: string | undefined, call: Call): Promise<Fetched>
  /** What to install, dependencies first. Throws the explanation if there is no such plan. */
  resolve?(wanted: readonly { name: string; range: string | undefined }[], call: Call): Promise<Step[]>
  /** Takes a folder into a store. One bad item does not stop the rest. */
  import(directory: string, store: Store, flags: Flags): AsyncIterable<Imported>
  /** Adds commands that only this protocol has. */
  addCommands?(program: Command): void
}
