import { createPokHandler } from '@registry/pok'
import { publishPokSamples } from '../../examples/samples/src/pok.js'
import { describeChecks, editBody, editHeader, editJson, replaceInUrl, reply } from './support.js'

const SEARCH = /\/search\//
const MISS = /\/search\/zqx/

describeChecks('pok', {
  createHandler: createPokHandler,
  publishSamples: publishPokSamples,
  needsNothing: ['search.none', 'client.empty', 'client.errors'],
  faults: {
    'publish.accepted': reply(/Conformance\./, null, { status: 405 }),
    'search.found': editJson(/search\/Conformance/, (found) => delete found.author),
    'search.type': editHeader(SEARCH, 'content-type', 'text/plain'),
    'search.none': reply(MISS, '{"error":1}', { status: 404 }),
    'search.single': editBody(/search\/Con$/, (body) => `[${body},${body}]`),
    'package.alphabet': editJson(SEARCH, (found) => Object.assign(found, { author: 'a.b' })),
    'package.semver': editJson(SEARCH, (found) => found.versions.unshift('14')),
    'download.version': editHeader(/\/\d\.\d\.\d/, 'content-type', 'text/plain'),
    'download.latest': replaceInUrl(/(?<=Sample)\/latest/, '/1.0.0'),
    'download.exact': replaceInUrl(
      /(?<=Sampl|Othe)\/latest/,
      (end, _, url) => (url.includes('Sampl') ? 'e' : 'r') + end,
    ),
    'client.archive': reply(/archive/, null, { status: 404 }),
    'client.describe': reply(/versions$/, '["1.0.0"]'),
    'client.plain': editHeader(SEARCH, 'content-type', 'application/json; charset=utf-8'),
    'client.empty': reply(MISS, null, { status: 204 }),
    'client.errors': editHeader(/archive/, 'content-type', 'application/octet-stream'),
  },
})
