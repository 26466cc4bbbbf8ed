import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toSource } from '@registry/bytes'
import { formatJUnit, formatReport, PROTOCOLS, runConformance } from '@registry/conformance'
import { allowToken, createMemoryStore } from '@registry/core'
import { createPokHandler } from '@registry/pok'
import { createStart9Client, createStart9Handler } from '@registry/start9'
import { describe, expect, it } from 'vitest'
import { packStart9Sample } from '../../examples/samples/src/start9.js'
import { formatCertificate, formatSigner } from '../../packages/bpkg/src/index.js'
import { signer } from '../support/bpkg.js'
import { cli, startServer } from '../support/cli.js'
import { connect, TOKEN } from '../support/connect.js'
import { scratch } from '../support/scratch.js'
import { idsWith } from './support.js'

const start = (create) => create({ store: createMemoryStore(), authorize: allowToken(TOKEN) })
const searchMiss = (handler, options = {}) =>
  runConformance('pok', { ...connect(handler), only: ['search.none'], ...options })

describe('a run', () => {
  it('fails if it exercised nothing', async () => {
    const report = await runConformance('pok', { ...connect(start(createPokHandler)), only: ['download'] })
    expect(report).toMatchObject({ ok: false, results: Array(3).fill({ status: 'skipped' }) })
    expect(formatReport(report)).toContain('Nothing was exercised: 0 passed, 0 failed, 3 not exercised')
    expect(formatJUnit(report)).toMatch(/tests="4" failures="0" errors="1" skipped="3"/)
  })

  it.each(PROTOCOLS)('fails a server that answers everything alike as %s', async (protocol) => {
    for (const status of [200, 404, 500]) {
      const handler = async () => new Response('<h1>Hello</h1>', { status })
      expect((await runConformance(protocol, connect(handler))).ok).toBe(false)
    }
  })

  it('fails on the lesser levels only if it is strict', async () => {
    const options = {
      ...connect(async () => new Response(null, { status: 204 })),
      only: ['search.none', 'client.empty'],
    }
    expect((await runConformance('pok', options)).ok).toBe(true)
    expect((await runConformance('pok', { ...options, strict: true })).ok).toBe(false)
  })

  it('reports a request that fails or never ends', async () => {
    const refused = await searchMiss(() =>
      Promise.reject(new Error('fetch failed', { cause: new Error('refused') })),
    )
    expect(refused.results[0].evidence).toMatchObject({ expected: 'an answer', actual: 'refused' })
    const silent = await searchMiss(async () => new Response(new ReadableStream()), { timeoutMs: 5 })
    expect(silent.results[0].evidence.actual).toBe('none within 5 ms')
  })

  it('stops reading an endless body', async () => {
    const pull = (controller) => controller.enqueue(new Uint8Array(1 << 20))
    const report = await searchMiss(async () => new Response(new ReadableStream({ pull })))
    expect(report.results[0].evidence).toMatchObject({
      expected: 'an empty body',
      actual: 'status 200 with a binary body',
    })
  })

  it('judges a large s9pk by its start', async () => {
    const options = connect(start(createStart9Handler))
    const layer = toSource(new Uint8Array(3 << 20))
    await createStart9Client(options).publish(
      await packStart9Sample({ id: 'large', version: '1.0.0', layer }),
    )
    const only = ['s9pk.identity', 's9pk.length', 'icon.identity']
    expect(idsWith('passed', await runConformance('start9', { ...options, only }))).toEqual(only)
  })

  it.each([
    [{ baseUrl: 'localhost:8080' }, 'must start with http'],
    [{ baseUrl: 'http://user:secret@registry.test' }, 'Give the token apart'],
    [{ publish: true, token: undefined }, 'needs a token'],
    [{ token: 'a\nb' }, 'printable ASCII'],
    [{ only: ['sear'] }, 'no check named "sear"'],
  ])('refuses %j', (options, message) =>
    expect(searchMiss(start(createPokHandler), options)).rejects.toThrow(message),
  )
})

describe('a report', () => {
  const hostile = async (request) =>
    new Response(`</failure>&"\x1b[2J\npass ${request.headers.get('authorization')}`)

  it('shows the request, what was expected and what came, as inert text without the token', async () => {
    expect(
      formatReport(await searchMiss(hostile))
        .split('\n')
        .slice(2),
    ).toEqual([
      'FAIL  MUST    search.none  A search without a match has an empty body',
      '        GET http://registry.test/search/zqxnosuchpackage',
      '        expected an empty body',
      '        got status 200 (text/plain) with </failure>&"\\u001b[2J\\u000apass Bearer <token>',
      '',
      'Does not conform: 0 passed, 1 failed, 0 not exercised',
      '',
    ])
  })

  it('escapes XML', async () => {
    const xml = formatJUnit(await searchMiss(hostile))
    expect(xml.match(/<\/?\w+/g)).toEqual([
      '<testsuite',
      '<testcase',
      '<failure',
      '</failure',
      '</testcase',
      '</testsuite',
    ])
    expect(xml).toContain('&#60;/failure&#62;&#38;&#34;\\u001b')
  })
})

describe('registry conformance', () => {
  it('passes each protocol of `registry serve` over a socket, and fails one that is not there', async () => {
    const folder = scratch({ key: formatSigner(signer), crt: formatCertificate(signer.certificate) })
    const [data, key, crt, junit] = ['data', 'key', 'crt', 'out/junit.xml'].map((name) => join(folder, name))
    const { url } = await startServer(['--data', data, '--trust', crt])
    for (const protocol of PROTOCOLS) {
      const flags = ['--publish', '--strict', '--key', key, '--trust', crt, '--junit', junit]
      const { code, stdout } = await cli(['conformance', protocol, `${url}/${protocol}/`, ...flags])
      expect(code, stdout).toBe(0)
      expect(stdout).toMatch(/^Conforms: \d+ passed, 0 failed/m)
      expect(readFileSync(junit, 'utf8')).toContain(`<testcase classname="${protocol}"`)
    }

    const wrong = await cli(['conformance', 'start9', `${url}/mpm`, '--only', 'info', '--json'])
    expect(wrong).toMatchObject({ code: 1, stderr: 'error: Failed: info.shape\n' })
    expect(idsWith('skipped', JSON.parse(wrong.stdout))).toEqual(['info.lowercase', 'info.complete'])
  })
})

it('keeps each released protocol at its place in PROTOCOLS', () => {
  expect(PROTOCOLS.slice(0, 5)).toEqual(['start9', 'pok', 'extframework', 'mpm', 'browserplus'])
})
