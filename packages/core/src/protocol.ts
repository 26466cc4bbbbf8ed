import type { ClientOptions } from './client/http-client.js'
import type { Directory } from './directory.js'
import type { Handler } from './http/exchange.js'
import type { HandlerOptions } from './http/options.js'
import type { Intake, Remote } from './remote.js'
import type { Store } from './store/contracts.js'

/** A protocol as a server mounts it, knowing nothing else about it. */
export interface Protocol {
  /** Its mount path, its repository in the store, and its name in token scopes. */
  readonly name: string
  /** Its name for people. */
  readonly title: string
  /** Makes its handler. */
  createHandler(options: HandlerOptions): Handler
  /** Describes what a store holds for it. */
  openDirectory(store: Store): Directory
  /** Connects to a server of this protocol. With `openIntake`, this is all that mirroring needs. */
  createRemote?(options: ClientOptions): Remote
  /** Takes its packages into a store without HTTP. */
  openIntake?(store: Store): Intake
  /** Paths, such as `/rpc`, that its real clients ask for at a server's root wherever it is mounted. */
  readonly rootPaths?: readonly string[]
  /** Builds what its first requests would wait for, such as a search index. A server's health waits for it. */
  prepare?(store: Store): Promise<void>
  /** Writes out what it has batched, such as download counts, before the store is closed. */
  flush?(store: Store): Promise<void>
}
