import { EventEmitter, once } from 'node:events'
import { Writable } from 'node:stream'
import { expect, onTestFinished } from 'vitest'
import { definePokClient } from '../../packages/cli/src/pok-program.js'
import { defineRegistry } from '../../packages/cli/src/program.js'
import { run } from '../../packages/cli/src/run.js'
import { TOKEN } from './connect.js'
import { scratch } from './scratch.js'

const HOME = process.cwd()

function enter(cwd: string) {
  process.chdir(cwd)
  onTestFinished(() => process.chdir(HOME))
}

/**
 * Starts a command in this process. It sees only the variables of `env` and the admin token, though the stores
 * read theirs from the real environment. A process has one working directory, so `cwd` holds for every
 * command under way, and until the test ends.
 */
function start(args: string[], { bin = 'registry', env = {}, cwd = undefined, isTTY = false } = {}) {
  if (cwd) enter(cwd)
  const [host, output] = [new EventEmitter(), { stdout: '', stderr: '' }]
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => {
    function write(chunk, _encoding, done) {
      output[name] += chunk
      host.emit(name)
      done()
    }
    return Object.assign(new Writable({ write }), { isTTY, columns: 200 })
  })
  Object.assign(host, { stdout, stderr, env: { REGISTRY_TOKEN: TOKEN, ...env } })
  const define = bin === 'registry' ? defineRegistry : definePokClient
  const ended = run(define, args, host).then((code) => ({ code, ...output }))
  const stop = () => {
    host.emit('SIGTERM')
    return ended
  }
  onTestFinished(async () => void (await stop()))
  return { host, output, ended, stop }
}

/** Runs `registry`, or another `bin`, to its end. */
export function cli(args: string[], options = {}) {
  return start(args, options).ended
}

/** Starts `registry serve` on a free port of the loopback address. */
export async function startServer(args: string[], options = {}) {
  const running = start(['serve', '--port', '0', ...args], options)
  const failed = running.ended.then(({ stderr }) => Promise.reject(new Error(`The server ended: ${stderr}`)))
  await Promise.race([once(running.host, 'stdout'), failed])
  return { ...running, url: /http:\S+/.exec(running.output.stdout)[0] }
}

/**
 * A folder of `files` to run commands in. A command is a line, which is split at its spaces, and any further
 * arguments. `serve` starts a server, which later commands find through `REGISTRY_URL`.
 */
export function workspace(files = {}) {
  const [cwd, env] = [scratch(files), {}]
  enter(cwd)
  const run = (line: string, ...more: string[]) => cli([...line.split(' '), ...more], { cwd, env })
  return {
    cwd,
    env,
    run,
    /** The data of a command that must succeed. */
    async json(line: string, ...more: string[]) {
      const { code, stdout, stderr } = await run(line, ...more, '--json')
      expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringContaining('error:') })
      return JSON.parse(stdout)
    },
    async serve(...args: string[]) {
      const server = await startServer(args, { cwd, env: { ...env } })
      env.REGISTRY_URL = server.url
      return server
    },
  }
}

/** Matches the outcome of a command that failed with one line, which holds this pattern. */
export function fault(pattern: string) {
  return { code: 1, stderr: expect.stringMatching(new RegExp(`^error: .*${pattern}.*\n$`)) }
}
