// The systemd unit and the nginx site, taken from the page that users copy them from.
import { randomBytes } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { startServer } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { hasNginx, startNginx } from '../support/nginx.js'
import { root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'

const page = readFileSync(`${root}docs/deploying.md`, 'utf8')
const blockOf = (language: string) => page.split(`\`\`\`${language}\n`)[1].split('```')[0]
const run = (command: string, ...args: string[]) => start(command, args).ended

it.skipIf(!existsSync('/usr/bin/systemd-analyze'))(
  'the unit passes systemd-analyze verify, which can fail',
  async () => {
    const unit = blockOf('ini').replace('/usr/local/bin/registry', process.execPath)
    const folder = scratch({
      'registry.service': unit,
      'faulty.service': unit.replace('Restart=', 'Restrat='),
    })
    expect(await run('systemd-analyze', 'verify', `${folder}/registry.service`)).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
    expect((await run('systemd-analyze', 'verify', `${folder}/faulty.service`)).stderr).toContain('Restrat')
  },
)

it.skipIf(!hasNginx)(
  "the site serves the unit's registry over TLS, takes a large upload, and limits the rate",
  async () => {
    const payload = randomBytes(5 << 20)
    const folder = scratch({ payload })
    const variables = Object.fromEntries(
      [...blockOf('ini').matchAll(/^Environment=(\w+)=(.*)/gm)].map((match) => match.slice(1)),
    )
    const server = await startServer([], { env: { ...variables, REGISTRY_DATA: `${folder}/data` } })
    const subject = ['-subj', '/CN=registry', '-addext', 'subjectAltName=IP:127.0.0.1']
    const files = ['-keyout', `${folder}/privkey.pem`, '-out', `${folder}/fullchain.pem`]
    await run('openssl', 'req', '-x509', '-newkey', 'ed25519', '-nodes', ...subject, ...files)
    const port = await startNginx((address) =>
      blockOf('nginx')
        .replace('443', address)
        .replaceAll('/etc/ssl/registry', folder)
        .replace('http://127.0.0.1:8080', server.url),
    )
    const origin = `https://127.0.0.1:${port}`
    const curl = async (...args: string[]) =>
      (await run('curl', '-sS', '--noproxy', '*', '--cacert', `${folder}/fullchain.pem`, ...args)).stdout
    const statuses = ['-o', '/dev/null', '-w', '%{http_code} ']

    const release = `${origin}/pok/example.tides/1.0.0`
    expect(await curl(...statuses, '-T', `${folder}/payload`, '--oauth2-bearer', TOKEN, release)).toBe('201 ')
    await curl('-o', `${folder}/copy`, release)
    expect(readFileSync(`${folder}/copy`).equals(payload)).toBe(true)
    expect(await curl(`${origin}/-/ui/pok/example.tides`)).toContain(`${origin}/pok`)
    expect(await curl(...statuses, `${origin}/start9/info?[1-2000]`)).toMatch(/^(200 ){50}.*429 /)
  },
)
