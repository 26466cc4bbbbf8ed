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
import { clientOptions, jsonOption, type UrlOptions, urlOption } from '../options.js'
import { print, withProgress } from '../terminal.js'

interface PermissionsOptions extends UrlOptions {
  key?: string
  cert?: string
}

interface UpdateOptions extends UrlOptions {
  platform: Platform
}

/** What only a primary server has. */
export function addBrowserPlusCommands(program: Command): void {
  const parent = program
    .command('browserplus')
    .description("Publish a primary server's permissions and platform updates")
  const subcommand = (name: string, description: string): Command =>
    parent.command(name).description(description).addOption(urlOption()).addOption(jsonOption())
  const platformOption = (): Option =>
    new Option('--platform <name>', 'what the update is for').choices(['osx', 'win32']).makeOptionMandatory()

  subcommand('publish-permissions', 'Replace the blacklists and the translations of permissions')
    .argument('<file>', 'a signed data bundle, or with --key the JSON document')
    .option('--key <file>', 'the key with which to sign the document')
    .option('--cert <file>', "the key's certificate, if it is not in the key's file")
    .action(publishPermissions)
  subcommand('publish-update', 'Offer a newer BrowserPlus')
    .argument('<file>', 'a signed directory bundle')
    .argument('<version>', 'its version, such as 2.9.9')
    .addOption(platformOption())
    .action(publishUpdate)
  subcommand('withdraw-update', 'Stop offering the current update')
    .addOption(platformOption())
    .action(withdrawUpdate)
}

const connect = (options: UrlOptions): BrowserPlusClient => createBrowserPlusClient(clientOptions(options))

async function publishPermissions(path: string, options: PermissionsOptions): Promise<void> {
  const file = await readFile(path)
  const bundle = isBpkg(file) ? file : await signPermissions(file, path, options)
  report(options, await connect(options).publishPermissions(toSource(bundle)), 'the permissions')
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

async function publishUpdate(path: string, version: string, options: UpdateOptions): Promise<void> {
  const file = await openFile(path)
  const receipt = await withProgress('Uploading the update', (onProgress) =>
    connect(options).publishUpdate(file, version, options.platform, { onProgress }),
  )
  report(options, receipt, `BrowserPlus ${version} for ${options.platform}`)
}

async function withdrawUpdate(options: UpdateOptions): Promise<void> {
  const { platform } = options
  await connect(options).withdrawUpdate(platform)
  print(options, { platform, withdrawn: true }, [`Withdrew the update for ${platform}`])
}

function report(options: UrlOptions, receipt: Receipt, subject: string): void {
  print(options, receipt, [`${receipt.created ? 'Published' : 'Already published:'} ${subject}`])
}
