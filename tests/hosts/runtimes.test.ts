import { createHash, randomBytes } from 'node:crypto'
import { get } from 'node:http'
import { join } from 'node:path'
import { concatSources } from '@registry/bytes'
import { PROTOCOLS } from '@registry/conformance'
import { createPokClient } from '@registry/pok'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { listening, root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'

// The binaries themselves: Deno's launcher passes no signal on.
const COMMANDS = {
  node: [process.execPath, '--import', 'tsx'],
  deno: [join(root, 'examples/deno/node_modules/deno/deno'), 'run', '--allow-all', '--sloppy-imports'],
  bun: [join(root, 'examples/bun/node_modules/bun/bin/bun.exe')],
}

/** What is on the wire, with no client in between that might fill in a header. */
function download(url: string, headers = {}) {
  return new Promise((resolve, reject) => {
    get(url, { headers }, async (response) => {
      const hash = createHash('sha256')
      for await (const chunk of response) hash.update(chunk)
      resolve([response.statusCode, Number(response.headers['content-length']), hash.digest('hex')])
    }).on('error', reject)
  })
}

const digestOf = (...parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex')

describe.each(Object.entries(COMMANDS))('the example on %s', (runtime, [command, ...args]) => {
  const startExample = (REGISTRY_DATA: string) =>
    listening(
      start(command, [...args, `examples/${runtime}/main.ts`], {
        env: { PORT: '0', REGISTRY_DATA, DENO_NO_UPDATE_CHECK: '1' },
      }),
    )

  it('passes the conformance suite, takes a large file, and after a restart sends it with its length', async () => {
    const data = scratch()
    const first = await startExample(data)
    for (const protocol of PROTOCOLS) {
      const { code, stdout, stderr } = await cli(['conformance', protocol, `${first.url}/${protocol}`])
      expect(code, stdout + stderr).toBe(0)
    }

    // Just over the 128 MiB at which Bun stops by default.
    const mebibyte = randomBytes(1 << 20)
    const parts = Array.from({ length: 130 }, () => mebibyte)
    await createPokClient({ baseUrl: `${first.url}/pok`, token: TOKEN }).publish(
      'test.large',
      '1.0.0',
      concatSources(parts),
    )
    await first.stop()

    const url = `${(await startExample(data)).url}/pok/test.large/1.0.0`
    expect(await download(url)).toEqual([200, 130 << 20, digestOf(...parts)])
    const Range = `bytes=${(100 << 20) + 5}-${(102 << 20) - 1}`
    expect(await download(url, { Range })).toEqual([
      206,
      (2 << 20) - 5,
      digestOf(mebibyte.subarray(5), mebibyte),
    ])
  })
})
