import { existsSync, readdirSync } from 'node:fs'
import { formatSize } from '@registry/bytes'
import { backUpStore, collectGarbage, type Damage, type Holder, verifyStore } from '@registry/core/admin'
import type { Command } from 'commander'
import { parseDuration } from '../duration.js'
import { holdsStore, withExistingStore } from '../existing-store.js'
import { type JsonOptions, jsonOption } from '../options.js'
import { interruption, reportFault } from '../run.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import { print } from '../terminal.js'

type Options = JsonOptions & StoreOptions

interface GcOptions extends Options {
  dryRun?: boolean
  grace?: number
  uploadGrace?: number
}

interface BackupOptions extends Options {
  toCatalog?: string
  toBlobs?: string
}

export function addMaintenanceCommands(program: Command): void {
  const add = (name: string): Command => withStoreOptions(program.command(name)).addOption(jsonOption())

  add('verify')
    .description('Rehash every stored file, and name the releases that are damaged')
    .action(runVerify)
  add('gc')
    .description('Remove files that no release needs, and abandoned uploads')
    .option('--dry-run', 'only list the files that would be removed')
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
    .action(runGc)
  add('backup')
    .description('Copy a store, even one in use, to an empty place or over its earlier backup')
    .argument('[dir]', 'the folder to copy to')
    .option('--to-catalog <url>', 'copy the records to postgres://… instead')
    .option('--to-blobs <url>', 'copy the files to s3://… instead')
    .action(runBackup)
}

async function runVerify(options: Options): Promise<void> {
  const result = await withExistingStore(options, verifyStore)
  print(options, result, [
    ...result.damage.flatMap(damageRows),
    `Checked ${describeFiles(result.blobs, result.bytes)}`,
  ])
  failIfDamaged(result.damage)
}

async function runGc(options: GcOptions): Promise<void> {
  const { dryRun, grace: graceMs, uploadGrace: uploadGraceMs } = options
  const result = await withExistingStore(options, (store) =>
    collectGarbage(store, { dryRun, graceMs, uploadGraceMs, signal: interruption() }),
  )
  const files = describeFiles(result.blobs.length, result.bytes)
  print(options, result, [
    ...result.blobs.map(({ digest, size }) => [digest, formatSize(size)]),
    dryRun ? `Would remove ${files}` : `Removed ${files} and ${count(result.uploads, 'abandoned upload')}`,
  ])
}

async function runBackup(directory: string | undefined, options: BackupOptions): Promise<void> {
  const destination = destinationOf(directory, options)
  const result = await withExistingStore(options, (source) =>
    withStore(destination, (copy) => backUpStore(source, copy, { signal: interruption() })),
  )
  print(options, result, [
    ...result.damage.flatMap(damageRows),
    `Copied ${count(result.records, 'record')} and ${describeFiles(result.blobs, result.bytes)}`,
  ])
  failIfDamaged(result.damage)
}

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

/** A fresh file system has `lost+found`, and a store whose catalog is elsewhere has only its `blobs`. */
function holdsOtherFiles(directory: string): boolean {
  if (!existsSync(directory) || holdsStore(directory)) return false
  return readdirSync(directory).some((name) => !/^(\..*|lost\+found|blobs|staging)$/.test(name))
}

function damageRows({ fault, digest, holders }: Damage): string[][] {
  return holders.map((holder) => [fault, describeHolder(holder), holder.file, digest])
}

function describeHolder({ repository, release, setting }: Holder): string {
  return [repository, setting, release?.name, release?.version, release?.variant].filter(Boolean).join(' ')
}

function failIfDamaged({ length }: readonly Damage[]): void {
  if (length > 0) reportFault(`The store has ${count(length, 'missing or damaged file')}`)
}

function describeFiles(files: number, bytes: number): string {
  return `${count(files, 'file')} (${formatSize(bytes)})`
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}
