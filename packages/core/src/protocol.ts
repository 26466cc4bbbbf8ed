import type { ClientOptions } from './client/http-client.js'
import type { Directory } from './directory.js'
import type { Handler, HandlerOptions } from './http/handler.js'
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
  /** Writes out what it has batched, such as download counts, before the store is closed. */
  flush?(store: Store): Promise<void>
}
