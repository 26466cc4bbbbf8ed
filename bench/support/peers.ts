import assert from 'node:assert/strict'
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInstalled, type Server, type Session } from './session.js'

const BARE = `
const body = require('node:fs').readFileSync(process.argv[1])
const headers = { 'Content-Type': 'application/json', 'Content-Length': body.length }
require('node:http')
  .createServer((request, response) => response.writeHead(200, headers).end(body))
  .listen(process.env.PORT, '127.0.0.1')`

/** node:http answering every request with the same bytes. */
export function startBare(session: Session, body: Uint8Array): Promise<Server> {
  const path = join(session.folder, 'bare-body')
  writeFileSync(path, body)
  return session.start(() => [process.execPath, '-e', BARE, path])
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
