import { defineRepository } from '../repository/define.js'
import type { Store } from '../store/contracts.js'

/** A mirror's last run in which nothing failed. */
export interface MirrorStatus {
  /** The protocol's name. */
  readonly protocol: string
  /** The base URL of its upstream. */
  readonly url: string
  /** When the run ended, in milliseconds since 1970. */
  readonly time: number
}

/** Which of several servers mirrors now. */
export interface Turn {
  readonly holder: string
  /** When any of them may start the next run. A running one keeps putting this off. */
  readonly until: number
}

export const openMirrors = defineRepository<never, { success: MirrorStatus; turn: Turn }>({
  name: '-mirrors',
  compare: () => 0,
})

/** The last good run of each mirror that has had one in a store, whichever process made it. */
export async function listMirrors(store: Store): Promise<MirrorStatus[]> {
  const mirrors = openMirrors(store)
  await mirrors.refresh()
  return [...mirrors.settings('success').values()]
}
