import { runConformance } from '@registry/conformance'
import { createMemoryStore } from '@registry/core'
import { createStartOsHandler } from '@registry/startos'
import { expect, it } from 'vitest'
import { publishStartOsSamples } from '../../examples/samples/src/startos.js'
import { connect } from '../support/connect.js'
import {
  describeChecks,
  editBody,
  editHeader,
  editJson,
  editStatus,
  letAnyoneIn,
  reply,
  when,
} from './support.js'

const RPC = /\/rpc\/v0/
const FILE = /\.s9pk/

/** A fault for the calls whose body matches. */
const onCall = (pattern, fault) => async (request, next) =>
  pattern.test(await request.clone().text()) ? fault(request, next) : next(request)

const editResult = (pattern, edit) =>
  onCall(
    pattern,
    editJson(RPC, ({ result }) => edit(result)),
  )
const editBest = (edit) => editResult(/"full"/, ({ best }) => Object.values(best).forEach(edit))
const refuse = reply(RPC, '{"jsonrpc":"2.0","error":{"code":38,"message":"Invalid Request"},"id":0}')

const ignoreParameter = (name) =>
  when(RPC, async (request, next) => {
    const call = await request.json()
    delete call.params[name]
    return next(new Request(request, { body: JSON.stringify(call) }))
  })

const ignoreHeader = (name) => (request, next) => {
  request.headers.delete(name)
  return next(request)
}

describeChecks('startos', {
  createHandler: createStartOsHandler,
  publishSamples: publishStartOsSamples,
  readMethods: ['GET', 'POST'],
  needsNothing: [
    ...['envelope', 'type', 'errors', 'signature', 'unknown-keys', 'admin', 'no-id', 'cors', 'websocket'].map(
      (name) => `rpc.${name}`,
    ),
    'info.shape',
    'os.index',
    'package.unknown',
  ],
  faults: {
    'publish.accepted': editStatus(/upload/, 200, 404),
    'publish.unauthorised': letAnyoneIn,
    'rpc.envelope': editJson(RPC, (answer) => Object.assign(answer, { error: null })),
    'rpc.type': editHeader(RPC, 'content-type', 'application/json; charset=utf-8'),
    'rpc.errors': editStatus(RPC, 200, 404),
    'rpc.signature': (request, next) =>
      request.headers.has('x-start-auth-sig') ? refuse(request) : next(request),
    'rpc.unknown-keys': onCall(/format/, refuse),
    'rpc.admin': letAnyoneIn,
    'rpc.no-id': onCall(/^\{"method"/, reply(RPC, null, { status: 204 })),
    'rpc.cors': editHeader(RPC, 'access-control-allow-origin'),
    'rpc.websocket': editStatus(/v2/, 404, 426),
    'info.shape': editResult(/"info"/, (info) => Object.assign(info, { categories: ['featured'] })),
    'os.index': onCall(/os\.index/, refuse),
    'browse.shape': editBody(RPC, (body) => String(body).replace(/=+"/g, '"')),
    'package.full': ignoreParameter('otherVersions'),
    'package.short': editResult(/sample","allRev/, (listing) => delete listing.otherVersions['1.2.0:0']),
    'package.none': onCall(/"none"/, ignoreParameter('otherVersions')),
    'package.unknown': onCall(/nosuchpackage/, refuse),
    'package.best': editResult(/"full"/, ({ best, otherVersions }) => {
      otherVersions['#other:0.1.0:0'] = best['#other:0.1.0:0']
      delete best['#other:0.1.0:0']
    }),
    'package.spelling': editBody(RPC, (body) => String(body).replace('"1.2.0:0":', '"1.2.0-rc1:0":')),
    'package.target': ignoreParameter('targetVersion'),
    'package.source': ignoreParameter('sourceVersion'),
    'package.os': ignoreHeader('x-startos-device-info'),
    'package.alerts': ignoreHeader('x-startos-device-info'),
    'package.index': editResult(/package\.index/, (index) => Object.assign(index, { packages: {} })),
    'install.signatures': editBest(({ s9pks: [[, asset]] }) => asset.commitment.rootMaxsize++),
    'install.file': editBody(FILE, (bytes) => bytes.fill(1, bytes.length - 1)),
    'install.head': (request, next) =>
      request.method === 'HEAD' ? new Response(null, { status: 405 }) : next(request),
    'install.length': editHeader(FILE, 'content-length'),
    'install.range': ignoreHeader('range'),
  },
})

it('changes nothing by its reads, and keeps the token from a host of files', async () => {
  const [store, changes, tokens] = [createMemoryStore(), [], new Set()]
  await publishStartOsSamples(connect(createStartOsHandler({ store, authorize: () => true })))
  const onChange = (change) => changes.push(change)
  const handler = createStartOsHandler({
    store,
    authorize: () => true,
    onChange,
    publicUrl: 'http://files.test',
  })
  const watched = when(
    /files\.test/,
    (request) => tokens.add(request.headers.get('authorization')) && handler(request),
  )
  expect(
    (
      await runConformance(
        'startos',
        connect((request) => watched(request, handler)),
      )
    ).ok,
  ).toBe(true)
  expect([changes, [...tokens]]).toEqual([[], [null]])
})
