import { once } from 'node:events'
import { chmodSync, existsSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { onTestFinished, vi } from 'vitest'
import { start } from './process.js'
import { scratch } from './scratch.js'

const NGINX = '/usr/sbin/nginx'

export const hasNginx = existsSync(NGINX)

/** Starts nginx for the current test, and gives its port. `siteAt` is given the address to listen on. */
export async function startNginx(siteAt: (address: string) => string) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const folder = scratch()
  chmodSync(folder, 0o755)
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  const http = `http { access_log off; ${paths.join(' ')} ${siteAt(`127.0.0.1:${port}`)} }`
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; master_process off; pid ${folder}/pid; events {} ${http}`,
  )
  const { output } = start(NGINX, ['-e', 'stderr', '-c', `${folder}/nginx.conf`])
  await vi.waitFor(async () => {
    const socket = connect(port, '127.0.0.1')
    onTestFinished(() => void socket.destroy())
    await once(socket, 'connect').catch(() =>
      Promise.reject(new Error(`nginx is not listening: ${output.stderr}`)),
    )
  }, 20_000)
  return port
}
