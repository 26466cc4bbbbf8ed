/**
 * Looking after a store: tokens, verification, garbage collection, backup and mirrors. Each is safe beside servers
 * that are using the store.
 *
 * @module
 */
export { type Backup, backUpStore } from './admin/backup.js'
export { type Collection, type CollectOptions, collectGarbage } from './admin/collect.js'
export { checkHistory, type HistoryFault } from './admin/history.js'
export type { Holder, MaintenanceOptions } from './admin/inventory.js'
export type { Scope } from './admin/scope.js'
export {
  allowStoredTokens,
  createToken,
  listTokens,
  revokeToken,
  type TokenInfo,
  type TokenOptions,
} from './admin/tokens.js'
export { type Damage, type Verification, verifyStore } from './admin/verify.js'
export { mirror } from './mirror/mirror.js'
export type { MirrorEvent, MirrorOptions } from './mirror/options.js'
export { keepMirroring, type ScheduleOptions } from './mirror/schedule.js'
export { listMirrors, type MirrorStatus } from './mirror/status.js'
