import { readZip } from '@registry/bytes'
import { createExtframeworkHandler } from '@registry/extframework'
import { publishExtframeworkSamples } from '../../examples/samples/src/extframework.js'
import {
  describeChecks,
  editBody,
  editHeader,
  editJson,
  editStatus,
  forceParameter,
  letAnyoneIn,
  reply,
  when,
} from './support.js'

const [INFO, SEARCH, EXTENSION, PUT] = [/\/metadata$/, /\/search/, /\/metadata\/com/, /\/registry$/]
const notFound = (pattern) => reply(pattern, '{"error_message":"Not found","details":null}', { status: 404 })
const editVersions = (edit) => editJson(EXTENSION, ({ versions }) => versions.forEach(edit))

const acceptWithout = (file) =>
  when(PUT, async (request, next) => {
    const entries = await readZip(await request.clone().blob(), { entries: 99, unpackedBytes: 1e6 })
    return entries.some(({ path }) => path === file) ? next(request) : new Response()
  })

describeChecks('extframework', {
  createHandler: createExtframeworkHandler,
  publishSamples: publishExtframeworkSamples,
  needsNothing: ['metadata.shape', 'errors.status', 'errors.body', 'client.cors'],
  faults: {
    'publish.accepted': editStatus(PUT, 200, 201),
    'publish.unauthorised': letAnyoneIn,
    'publish.erm': acceptWithout('erm.json'),
    'publish.metadata': acceptWithout('metadata.json'),
    'publish.partition': acceptWithout('main.jar'),
    'publish.files': editJson(/erm\.json/, () => {}),
    'publish.undeclared': reply(/undeclared\.jar/, 'A jar'),
    'publish.again': notFound(/test\/\//),
    'metadata.shape': editJson(INFO, (info) => delete info.app_ids),
    'metadata.count': editJson(INFO, (info) => info.extension_count--),
    'search.shape': editBody(SEARCH, (body) => JSON.stringify(JSON.parse(body).result)),
    'search.size': forceParameter(SEARCH, 'pagination'),
    'search.page': forceParameter(SEARCH, 'page'),
    'search.query': forceParameter(SEARCH, 'query'),
    'extension.shape': editJson(EXTENSION, ({ latest }) => delete latest.rc),
    'extension.types': editBody(EXTENSION, (body) => String(body).replace(':"release"', ':""')),
    'extension.latest': editJson(EXTENSION, ({ latest }) => Object.assign(latest, { release: latest.rc })),
    'extension.metadata-path': editVersions((item) => {
      item.metadata_path = item.metadata_path.replace(`/${item.version}/`, '/')
    }),
    'registry.metadata': editJson(/metadata\.json/, (metadata) => delete metadata.developers),
    'registry.erm': editJson(/erm\.json/, (erm) => Object.assign(erm, { version: '9' })),
    'registry.placement': notFound(/-beta\//),
    'registry.partitions': notFound(/main\.json/),
    'errors.status': editStatus(/\/metadata\//, 404, 200),
    'errors.body': editJson(/zqx/, (error) => delete error.details),
    'client.cors': editHeader(/registry\/zqx/, 'access-control-allow-origin'),
    'client.browse': forceParameter(SEARCH, 'page', 1),
    'client.identifier': notFound(/metadata\/com\/example\./),
    'client.checksums': reply(/\.sha1$/, '0'.repeat(40)),
    'client.head': (request, next) =>
      request.method === 'HEAD' ? new Response(null, { status: 405 }) : next(request),
  },
})
