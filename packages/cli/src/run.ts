import { Command, CommanderError } from 'commander'
import type { Define } from './lazy.js'
import { type Host, oneLine, Terminal } from './terminal.js'

/** Runs a program and gives its exit code. Any fault ends as one line on standard error, and the code 1. */
export async function run(define: Define, args: readonly string[], host: Host): Promise<number> {
  // A reader such as `head` may leave before the output ends.
  host.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  const terminal = new Terminal(host)
  const program = new Command().exitOverride().configureOutput({
    writeOut: (text) => host.stdout.write(text),
    writeErr: (text) => host.stderr.write(text),
    outputError: (text, write) => write(`${oneLine(text)}\n`),
  })
  try {
    await define(program, terminal)
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode
    terminal.fail(error)
  }
  return terminal.exitCode
}
