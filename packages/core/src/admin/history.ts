import { type HistoryState, stateOfHistory } from '../repository/history.js'
import { checkStore } from '../store/check.js'
import type { Store } from '../store/contracts.js'

/** A catalog that does not go with the files beside it. */
export interface HistoryFault {
  /**
   * `empty`: it has no packages although there are files. `foreign`: the files were stored under another
   * catalog. `older`: it lacks writes that the files have seen.
   */
  readonly state: 'empty' | 'foreign' | 'older'
  /** What is wrong and how to go on, for the operator. */
  readonly message: string
}

const CAUSES: Record<Exclude<HistoryState, 'sound'>, string> = {
  empty: 'The catalog is empty or was missing, but the store has files',
  foreign: 'The catalog belongs to another store than the files',
  older: 'The catalog is older than the files, so it lacks releases that were published',
}

const ADVICE =
  "Put back this store's newest catalog. If there is none, publish the lost releases again, and accept the " +
  'catalog as it is with "registry gc --force", which deletes the files that it does not name'

/** Finds out whether the catalog has gone missing or back in time. It changes nothing. */
export async function checkHistory(store: Store): Promise<HistoryFault | undefined> {
  checkStore(store)
  const state = await stateOfHistory(store)
  return state === 'sound' ? undefined : { state, message: `${CAUSES[state]}. ${ADVICE}` }
}
