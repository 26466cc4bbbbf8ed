import { existsSync, readdirSync } from 'node:fs'
import { formatSize } from '@registry/bytes'
import { backUpStore, collectGarbage, type Damage, type Holder, verifyStore } from '@registry/core/admin'
import type { Define } from '../lazy.js'
import { type JsonOptions, jsonOption, parseDuration } from '../options.js'
import { holdsStore, type StoreOptions, withStore, withStoreOptions } from '../store.js'
import type { Terminal } from '../terminal.js'
import { count, describeFiles } from '../words.js'

type Options = JsonOptions & StoreOptions

interface GcOptions extends Options {
  dryRun?: boolean
  force?: boolean
  grace?: number
  uploadGrace?: number
}

interface BackupOptions extends Options {
  toCatalog?: string
  toBlobs?: string
}

export const verify: Define = (command, terminal) =>
  withStoreOptions(command, terminal)
    .addOption(jsonOption())
    .action(async (options: Options) => {
      const result = await withStore({ ...options, use: 'read' }, terminal, verifyStore)
      terminal.print(options, result, [
        ...result.damage.flatMap(damageRows),
        `Checked ${describeFiles(result.blobs, result.bytes)}`,
      ])
      for (const fault of result.faults) terminal.fail(fault)
      failIfDamaged(result.damage, terminal)
    })

export const gc: Define = (command, terminal) =>
  withStoreOptions(command, terminal)
    .addOption(jsonOption())
    .option('--dry-run', 'only list the files that would be removed')
    .option('--force', 'collect although the files are ahead of the catalog, and accept it as it is')
    .option(
      '--grace <duration>',
      'spare files younger than this, such as 0 or 7d (default: 1d)',
      parseDuration,
    )
    .option(
      '--upload-grace <duration>',
      'spare uploads silent for less than this (default: 1h)',
      parseDuration,
    )
    .action(async (options: GcOptions) => {
      const { dryRun, force, grace: graceMs, uploadGrace: uploadGraceMs } = options
      const result = await withStore({ ...options, use: dryRun ? 'read' : 'change' }, terminal, (store) =>
        collectGarbage(store, { dryRun, force, graceMs, uploadGraceMs, signal: terminal.interruption() }),
      )
      const files = describeFiles(result.blobs.length, result.bytes)
      terminal.print(options, result, [
        ...result.blobs.map(({ digest, size }) => [digest, formatSize(size)]),
        dryRun
          ? `Would remove ${files}`
          : `Removed ${files} and ${count(result.uploads, 'abandoned upload')}`,
      ])
    })

export const backup: Define = (command, terminal) =>
  withStoreOptions(command, terminal)
    .addOption(jsonOption())
    .argument('[dir]', 'the folder to copy to: an empty one, or an earlier backup')
    .option('--to-catalog <url>', 'copy the records to postgres://… instead')
    .option('--to-blobs <url>', 'copy the files to s3://… instead')
    .action(async (directory: string | undefined, options: BackupOptions) => {
      const destination = destinationOf(directory, options)
      const result = await withStore({ ...options, use: 'read' }, terminal, (source) =>
        withStore(destination, terminal, (copy) =>
          backUpStore(source, copy, { signal: terminal.interruption() }),
        ),
      )
      terminal.print(options, result, [
        ...result.damage.flatMap(damageRows),
        `Copied ${count(result.records, 'record')} and ${describeFiles(result.blobs, result.bytes)}`,
      ])
      failIfDamaged(result.damage, terminal)
    })

function destinationOf(
  data: string | undefined,
  { toCatalog: catalog, toBlobs: blobs }: BackupOptions,
): StoreOptions {
  if (catalog && blobs) {
    if (data) throw new Error(`With both --to-catalog and --to-blobs, nothing would be copied to ${data}`)
    return { data: '', catalog, blobs }
  }
  if (!data) throw new Error('Name a folder to copy to, or give both --to-catalog and --to-blobs')
  if (holdsOtherFiles(data))
    throw new Error(`${data} holds something other than a store; choose an empty folder`)
  return { data, catalog, blobs }
}

/** A fresh file system has `lost+found`. */
function holdsOtherFiles(directory: string): boolean {
  if (!existsSync(directory) || holdsStore(directory)) return false
  return readdirSync(directory).some((name) => !/^(\..*|lost\+found)$/.test(name))
}

function damageRows({ fault, digest, holders }: Damage): string[][] {
  return holders.map((holder) => [fault, describeHolder(holder), holder.file, digest])
}

function describeHolder({ repository, release, setting }: Holder): string {
  return [repository, setting, release?.name, release?.version, release?.variant].filter(Boolean).join(' ')
}

function failIfDamaged({ length }: readonly Damage[], terminal: Terminal): void {
  if (length > 0) terminal.fail(`The store has ${count(length, 'missing or damaged file')}`)
}
