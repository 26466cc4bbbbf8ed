import { expect } from 'vitest'
import { marketplaceAt } from '../operations/support.js'
import { cli, startServer } from '../support/cli.js'
import { scratch } from '../support/scratch.js'

export { blobPath, eventually, litter, sha256, tidesOf } from '../operations/support.js'

/** A server in this process on a folder, and what the tests ask of its marketplace. */
export async function startMarketplace(data = scratch(), args: string[] = [], options = {}) {
  const server = await startServer(['--data', data, ...args], options)
  return { ...server, ...marketplaceAt(server.url), data }
}

/** Runs a command that must succeed on the store in a folder, and gives its data. */
export async function run(data: string, ...command: string[]) {
  const { code, stdout, stderr } = await cli([...command, '--data', data, '--json'])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return JSON.parse(stdout)
}

/** The entries of a server's log. */
export const logOf = (text: string) =>
  text.split('\n').flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []))
