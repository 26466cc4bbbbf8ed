import { getSystemErrorMap } from 'node:util'
import { RegistryError } from '@registry/core'
import type { Command, OutputConfiguration } from 'commander'
import { oneLine } from './terminal.js'

/** Puts commander's complaints in one line, like every other fault. */
export const OUTPUT: OutputConfiguration = { outputError: (text, write) => write(`${oneLine(text)}\n`) }

/** Runs a program on the process's arguments. Any fault ends as one line on standard error and exit code 1. */
export async function run(program: Command): Promise<void> {
  // A reader such as `head` may leave before the output ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  try {
    await program.parseAsync()
  } catch (error) {
    reportFault(error)
  }
}

/** Reports a fault and makes the exit code say so, without stopping the command. */
export function reportFault(error: unknown, subject?: string): void {
  process.stderr.write(`error: ${oneLine(`${subject ? `${subject}: ` : ''}${describeFault(error)}`)}\n`)
  process.exitCode = 1
}

export function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof RegistryError && error.code === 'unauthorized' && !process.env.REGISTRY_TOKEN) {
    return `${error.message}; put one in REGISTRY_TOKEN`
  }
  const { errno, path } = error as NodeJS.ErrnoException
  const reason = errno && getSystemErrorMap().get(errno)?.[1]
  return path && reason ? `${path}: ${reason}` : error.message
}

/** A signal for work that must clean up after itself when the user or the system asks it to stop. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM'])
    process.once(name, () => controller.abort(new Error('Interrupted')))
  return controller.signal
}
