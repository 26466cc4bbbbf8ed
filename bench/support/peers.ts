import assert from 'node:assert/strict'
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInstalled, RUNTIMES, type Runtime, type Server, type Session } from './session.js'

/** Each answers every request with the bytes of the file `BODY`. */
const BARE = {
  // With the batching and the timeouts of `@registry/node`.
  Node: `
    import { createServer } from 'node:http'
    const waiting = []
    function answer() {
      const batch = waiting.splice(0)
      for (const response of batch) response.writeHead(200, headers)
      for (const response of batch) response.end(body)
    }
    createServer({ requestTimeout: 0, headersTimeout: 60000, keepAliveTimeout: 0 }, (request, response) => {
      if (waiting.push(response) === 1) setImmediate(answer)
    }).listen(port, '127.0.0.1')`,
  Deno: `Deno.serve({ hostname: '127.0.0.1', port, onListen() {} }, () => new Response(body, { headers }))`,
  Bun: `Bun.serve({ hostname: '127.0.0.1', port, idleTimeout: 0, fetch: () => new Response(body, { headers }) })`,
}

/** A runtime's own server, answering every request with the same bytes. By default it sends only their type and length. */
export function startBare(
  session: Session,
  body: Uint8Array,
  runtime: Runtime = 'Node',
  headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Content-Length': `${body.length}`,
  },
): Promise<Server> {
  const [path, script] = [join(session.folder, 'bare-body'), join(session.folder, 'bare.mjs')]
  writeFileSync(path, body)
  const preamble = `
    import { readFileSync } from 'node:fs'
    const [body, port] = [new Uint8Array(readFileSync(process.env.BODY)), Number(process.env.PORT)]
    const headers = ${JSON.stringify(headers)}`
  writeFileSync(script, `${preamble}\n${BARE[runtime]}`)
  return session.start(() => [...RUNTIMES[runtime], script], { BODY: path })
}

/** One worker with sendfile, serving the session's folder. */
export async function startNginx(session: Session): Promise<Server | undefined> {
  if (!isInstalled('nginx')) return undefined
  const { folder } = session
  chmodSync(folder, 0o755)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  return session.start((port) => {
    const site = `server { listen 127.0.0.1:${port}; root ${folder}; log_not_found off; }`
    const http = `http { access_log off; sendfile on; ${temporary.join(' ')} ${site} }`
    writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid ${folder}/nginx.pid; events {} ${http}`)
    return ['nginx', '-e', 'stderr', '-c', join(folder, 'nginx.conf')]
  })
}

/** Verdaccio without uplinks or a request log. What it gives makes a document of about a size, and gives its URL. */
export async function startVerdaccio(
  session: Session,
): Promise<((size: number) => Promise<string>) | undefined> {
  if (!isInstalled('verdaccio')) return undefined
  const config = join(session.folder, 'verdaccio.yaml')
  const settings = {
    storage: './verdaccio',
    auth: { htpasswd: { file: './htpasswd' } },
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', format: 'json', level: 'error' },
  }
  writeFileSync(config, JSON.stringify(settings))
  const { url } = await session.start((port) => [
    'verdaccio',
    '--config',
    config,
    '--listen',
    `127.0.0.1:${port}`,
  ])

  let count = 0
  /** Its documents are about this long without a description. */
  const LEAST_BYTES = 500
  return async (size) => {
    const name = `sample-${++count}`
    const tarball = `${name}-1.0.0.tgz`
    const description = 'x'.repeat(Math.max(size - LEAST_BYTES, 0))
    const body = JSON.stringify({
      name,
      'dist-tags': { latest: '1.0.0' },
      versions: {
        '1.0.0': { name, version: '1.0.0', description, dist: { tarball: `${url}/${name}/-/${tarball}` } },
      },
      _attachments: { [tarball]: { content_type: 'application/octet-stream', data: btoa('x'), length: 1 } },
    })
    const response = await fetch(`${url}/${name}`, {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body,
    })
    assert.equal(response.status, 201, await response.text())
    return `${url}/${name}`
  }
}
