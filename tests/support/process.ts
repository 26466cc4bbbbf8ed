import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { TOKEN } from './connect.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const binOf = (name: string) => `${root}packages/cli/dist/bin/${name}.js`

/** Starts a process that ends with the current test at the latest. `output` grows as it writes. */
export function start(command: string, args: string[], { env = {}, cwd = root } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, REGISTRY_TOKEN: TOKEN, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal)
    return ended
  }
  onTestFinished(async () => void (await stop('SIGKILL')))
  return { child, output, ended, stop }
}

/** Runs the built `registry`, or another `bin`, to its end, with the admin token unless `env` says otherwise. */
export function cli(args: string[], { bin = 'registry', ...options } = {}) {
  return start(process.execPath, [binOf(bin), ...args], options).ended
}

/** Waits for a process to print the URL at which it listens. */
export async function listening(running: ReturnType<typeof start>) {
  const url: string = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', function look() {
      const found = /http:\/\/[\d.]+:\d+(?=\s)/.exec(running.output.stdout)?.[0]
      if (!found) return
      running.child.stdout.off('data', look)
      resolve(found)
    })
    running.ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)), reject)
  })
  return { ...running, url }
}

/** Starts the built `registry serve` on a free port of the loopback address. */
export function startServer(args: string[], options = {}) {
  return listening(start(process.execPath, [binOf('registry'), 'serve', '--port', '0', ...args], options))
}
