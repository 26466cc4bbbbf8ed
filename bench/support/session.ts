import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const REGISTRY = join(ROOT, 'packages/cli/dist/bin/registry.js')
export const TOKEN = 'bench-token'

/** What runs a script on each. */
export const RUNTIMES = {
  Node: [process.execPath],
  Deno: [
    join(ROOT, 'examples/deno/node_modules/deno/deno'),
    'run',
    '--allow-all',
    '--sloppy-imports',
    '--quiet',
  ],
  Bun: [join(ROOT, 'examples/bun/node_modules/bun/bin/bun.exe')],
}
export type Runtime = keyof typeof RUNTIMES

const START_MS = 60_000

export interface Server {
  readonly url: string
  /** The most memory that it has held, in MiB. Only Linux tells. */
  peakMemory(): number
  /** How many files and sockets it has open. Only Linux tells. */
  descriptors(): number
  stop(): Promise<void>
}

export function isInstalled(command: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)))
}

/** Runs a command to its end and gives what it printed. */
export async function run(command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { env: { ...process.env, REGISTRY_TOKEN: TOKEN } })).stdout
}

/** The scratch folder and the servers of one group of cases. */
export class Session {
  readonly folder = mkdtempSync(join(tmpdir(), 'registry-bench-'))
  readonly #children = new Set<ChildProcess>()

  /** Starts a server on a free port of the loopback address, and waits until it answers. Its log is thrown away. */
  async start(commandFor: (port: string) => string[], env: Record<string, string> = {}): Promise<Server> {
    const port = String(await freePort())
    const [command = '', ...args] = commandFor(port)
    const child = spawn(command, args, {
      env: { ...process.env, REGISTRY_TOKEN: TOKEN, PORT: port, ...env },
      stdio: ['ignore', 'ignore', 'inherit'],
    })
    this.#children.add(child)
    const url = `http://127.0.0.1:${port}`
    for (const deadline = Date.now() + START_MS; !(await answers(url)); await sleep(10)) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${command} did not start`)
    }
    return {
      url,
      peakMemory: () => peakMemoryOf(child),
      descriptors: () => descriptorsOf(child),
      stop: () => stop(child),
    }
  }

  /** Starts `registry serve`, which logs every request. */
  serve(...args: string[]): Promise<Server> {
    return this.start((port) => [process.execPath, REGISTRY, 'serve', '--port', port, ...args])
  }

  async close(): Promise<void> {
    await Promise.all([...this.#children].map(stop))
    rmSync(this.folder, { recursive: true, force: true })
  }
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, 'exit')
}

function peakMemoryOf({ pid }: ChildProcess): number {
  const status = `/proc/${pid}/status`
  return (
    Number(existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1] : undefined) / 1024
  )
}

function descriptorsOf({ pid }: ChildProcess): number {
  return existsSync(`/proc/${pid}/fd`) ? readdirSync(`/proc/${pid}/fd`).length : Number.NaN
}

function answers(url: string): Promise<boolean> {
  return fetch(`${url}/-/health`, { method: 'HEAD' }).then(
    () => true,
    () => false,
  )
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
