import { readFile } from 'node:fs/promises'
import { isBpkg, packData, parseSigner } from '@registry/bpkg'
import {
  type BrowserPlusClient,
  createBrowserPlusClient,
  type Platform,
  parsePermissions,
  permissionsSchema,
  type Receipt,
} from '@registry/browserplus'
import { parseWith, toSource } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { type Command, Option } from 'commander'
import type { Define } from '../lazy.js'
import { withProgress } from '../progress.js'
import { locate, type RemoteOptions, withRemoteOptions } from '../remote.js'
import type { Terminal } from '../terminal.js'

interface PermissionsOptions extends RemoteOptions {
  key?: string
  cert?: string
}

interface UpdateOptions extends RemoteOptions {
  platform: Platform
}

/** What only a primary server has. */
export const browserplus: Define = (parent, terminal) => {
  const subcommand = (name: string, description: string): Command =>
    withRemoteOptions(parent.command(name).description(description))
  const platformOption = (): Option =>
    new Option('--platform <name>', 'what the update is for').choices(['osx', 'win32']).makeOptionMandatory()

  subcommand('publish-permissions', 'Replace the blacklists and the translations of permissions')
    .argument('<file>', 'a signed data bundle, or with --key the JSON document')
    .option('--key <file>', 'the key with which to sign the document')
    .option('--cert <file>', "the key's certificate, if it is not in the key's file")
    .action((path: string, options: PermissionsOptions) => publishPermissions(path, options, terminal))
  subcommand('publish-update', 'Offer a newer BrowserPlus')
    .argument('<file>', 'a signed directory bundle')
    .argument('<version>', 'its version, such as 2.9.9')
    .addOption(platformOption())
    .action((path: string, version: string, options: UpdateOptions) =>
      publishUpdate(path, version, options, terminal),
    )
  subcommand('withdraw-update', 'Stop offering the current update')
    .addOption(platformOption())
    .action((options: UpdateOptions) => withdrawUpdate(options, terminal))
}

async function connect(options: RemoteOptions, terminal: Terminal): Promise<BrowserPlusClient> {
  return createBrowserPlusClient(await locate('browserplus', options, terminal))
}

async function publishPermissions(
  path: string,
  options: PermissionsOptions,
  terminal: Terminal,
): Promise<void> {
  const client = await connect(options, terminal)
  const file = await readFile(path)
  const bundle = isBpkg(file) ? file : await signPermissions(file, path, options)
  report(terminal, options, await client.publishPermissions(toSource(bundle)), 'the permissions')
}

/** Held to the specification's schema, since a misspelt key or version would ban nothing. */
async function signPermissions(
  json: Uint8Array,
  path: string,
  { key, cert }: PermissionsOptions,
): Promise<Uint8Array> {
  if (!key) throw new Error(`${path} is not a bundle; give --key to sign it`)
  const permissions = parseWith(permissionsSchema, parsePermissions(json, path), path)
  const signer = await parseSigner(await readFile(key), await readFile(cert ?? key))
  return packData(JSON.stringify(permissions), { signer })
}

async function publishUpdate(
  path: string,
  version: string,
  options: UpdateOptions,
  terminal: Terminal,
): Promise<void> {
  const client = await connect(options, terminal)
  const file = await openFile(path)
  const receipt = await withProgress(terminal, 'Uploading the update', (onProgress) =>
    client.publishUpdate(file, version, options.platform, { onProgress }),
  )
  report(terminal, options, receipt, `BrowserPlus ${version} for ${options.platform}`)
}

async function withdrawUpdate(options: UpdateOptions, terminal: Terminal): Promise<void> {
  const client = await connect(options, terminal)
  const { platform } = options
  await client.withdrawUpdate(platform)
  terminal.print(options, { platform, withdrawn: true }, [`Withdrew the update for ${platform}`])
}

function report(terminal: Terminal, options: RemoteOptions, receipt: Receipt, subject: string): void {
  terminal.print(options, receipt, [`${receipt.created ? 'Published' : 'Already published:'} ${subject}`])
}
