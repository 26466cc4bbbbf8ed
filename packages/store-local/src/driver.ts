import type { DatabaseSync, DatabaseSyncInstance } from '@photostructure/sqlite'

export type Connection = DatabaseSyncInstance
export type Driver = typeof DatabaseSync

/**
 * Its SQLite has the fix, from 3.51.3, without which processes that share a WAL file can lose commits. The one
 * in a runtime's own `node:sqlite` may not. The name is a variable so that bundlers leave the native module alone.
 */
const PACKAGE = '@photostructure/sqlite'

/** Loads SQLite only when a store is opened, since on some platforms it is not installed. */
export async function loadDriver(): Promise<Driver> {
  try {
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE)).DatabaseSync
  } catch (cause) {
    throw new Error(
      `A store in a folder needs the package ${PACKAGE}, which could not be loaded on ${process.platform}-${process.arch}. ` +
        'It is built for Linux, macOS and Windows on x64 and arm64: there, install it beside this program. ' +
        'Elsewhere, keep the store in PostgreSQL and S3',
      { cause },
    )
  }
}
