import { type Report, runConformance } from '@registry/conformance'
import { allowToken, createMemoryStore } from '@registry/core'
import * as fc from 'fast-check'
import { beforeAll, expect, it } from 'vitest'
import { bytesOf, connect, TOKEN } from '../support/connect.js'
import { mutatedBytes, mutatedJson } from '../support/mutate.js'

// A fault is a function of a request and the sound handler. These make faults for the URLs that match.

export const when = (pattern, fault) => (request, next) =>
  pattern.test(request.url) ? fault(request, next) : next(request)

export const reply = (pattern, body, init?) => when(pattern, () => new Response(body, init))

export const editUrl = (pattern, edit) =>
  when(pattern, (request, next) => next(new Request(edit(request.url), request)))

export const replaceInUrl = (pattern, text) => editUrl(pattern, (url) => url.replace(pattern, text))

/** Ignores a parameter, or takes it to be `value`. */
export const forceParameter = (pattern, name, value?) =>
  editUrl(pattern, (text) => {
    const url = new URL(text)
    if (value === undefined) url.searchParams.delete(name)
    else url.searchParams.set(name, value)
    return url
  })

export const editHeader = (pattern, name, value?) =>
  when(pattern, async (request, next) => {
    const response = await next(request)
    const copy = new Response(response.body, response)
    if (value === undefined) copy.headers.delete(name)
    else copy.headers.set(name, value)
    return copy
  })

export const editBody = (pattern, edit) =>
  when(pattern, async (request, next) => {
    const response = await next(request)
    if (!response.body) return response
    const body = Buffer.from(await edit(Buffer.from(await bytesOf(response.body))))
    const copy = new Response(body, response)
    copy.headers.set('content-length', String(body.length))
    return copy
  })

/** `edit` changes the value in place. */
export const editJson = (pattern, edit) =>
  editBody(pattern, (bytes) => {
    if (bytes.length === 0) return bytes
    const value = JSON.parse(bytes)
    edit(value)
    return JSON.stringify(value)
  })

export const editStatus = (pattern, from, status) =>
  when(pattern, async (request, next) => {
    const response = await next(request)
    return response.status === from
      ? new Response(response.body, { status, headers: response.headers })
      : response
  })

export const letAnyoneIn = (request, next) => {
  request.headers.set('authorization', `Bearer ${TOKEN}`)
  return next(request)
}

export const idsWith = (status, { results }) =>
  results.filter((result) => result.status === status).map(({ id }) => id)

/**
 * Defines the tests of one protocol's checks.
 *
 * - `faults`: for each check, a fault that it must catch.
 * - `prepare`: adds what the checks' own samples lack.
 * - `needsNothing`: the checks that an empty server can pass.
 * - `unexercised`: those for which even the prepared server has no case.
 * - `readMethods`: the HTTP methods by which it reads, besides HEAD.
 */
export function describeChecks(
  protocol,
  {
    createHandler,
    publishSamples,
    prepare,
    options = {},
    faults,
    needsNothing,
    unexercised = [],
    readMethods = ['GET'],
  },
) {
  const start = () => createHandler({ store: createMemoryStore(), authorize: allowToken(TOKEN) })
  const run = (handler, more = {}) => runConformance(protocol, { ...connect(handler), ...options, ...more })
  const handler = start()
  let report: Report

  beforeAll(async () => {
    await prepare?.(connect(handler))
    report = await run(handler, { publish: true, strict: true })
  })

  it('our server passes every check', () => {
    expect(report.results.filter(({ status }) => status === 'failed')).toEqual([])
    expect(idsWith('skipped', report)).toEqual(unexercised)
    expect(report.ok).toBe(true)
  })

  it('passes again, with the samples already there', async () => {
    expect(await run(handler, { publish: true, strict: true })).toEqual(report)
  })

  it('only reads unless it is told to publish, and finds the example packages by itself', async () => {
    const examples = start()
    await publishSamples(connect(examples))
    const methods = new Set()
    const watched = (request) => methods.add(request.method) && examples(request)
    const found = await run(watched, { strict: true, trust: undefined, signer: undefined })
    expect(found.results.filter(({ status }) => status === 'failed')).toEqual([])
    expect(idsWith('passed', found).length).toBeGreaterThan(found.results.length / 2)
    expect([...methods].filter((method) => method !== 'HEAD').sort()).toEqual(readMethods)
  })

  it('passes nothing on an empty server that needs a package', async () => {
    const empty = await run(start())
    expect(idsWith('failed', empty)).toEqual([])
    expect(idsWith('passed', empty)).toEqual(needsNothing)
  })

  it('fails a server that lacks a package that was named', async () => {
    expect((await run(handler, { names: ['missing'] })).ok).toBe(false)
  })

  it('has a fault for every check', () => {
    expect(Object.keys(faults).sort()).toEqual(report.results.map(({ id }) => id).sort())
  })

  it.each(Object.keys(faults))('%s catches its fault', async (id) => {
    const faulty = (request) => faults[id](request, handler)
    const { ok, results } = await run(faulty, { only: [id], publish: id.startsWith('publish.') })
    const { status, level, evidence } = results.find((result) => result.id === id)
    expect(status).toBe('failed')
    expect(evidence.request).toMatch(/^[A-Z]+ http:\/\/registry\.test\//)
    // Anything else would mean that the fault threw.
    expect(evidence.expected).not.toBe('an answer')
    expect(ok).toBe(level !== 'MUST' && id !== 'publish.accepted')
  })

  it('gives a report, whatever a server answers', async () => {
    let seed = 0
    const mutate = editBody(/./, (bytes) => {
      if (++seed % 3 || bytes.length === 0) return bytes
      const isJson = '[{'.includes(bytes.toString('latin1', 0, 1))
      const mutations = isJson
        ? mutatedJson(JSON.parse(bytes)).map((value) => JSON.stringify(value) ?? '')
        : mutatedBytes(bytes)
      return fc.sample(mutations, { seed, numRuns: 1 })[0]
    })
    for (let round = 0; round < 8; round++) {
      expect((await run((request) => mutate(request, handler))).results).toHaveLength(report.results.length)
    }
  })
}
