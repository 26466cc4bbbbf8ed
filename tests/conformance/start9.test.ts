import { createStart9Client, createStart9Handler } from '@registry/start9'
import { publishStart9Samples } from '../../examples/samples/src/start9.js'
import { s9pkOf } from '../support/start9.js'
import {
  describeChecks,
  editBody,
  editHeader,
  editJson,
  editStatus,
  editUrl,
  forceParameter,
  letAnyoneIn,
  reply,
} from './support.js'

const INDEX = /\/index\?/
const editItems = (edit) => editJson(INDEX, (items) => items.forEach(edit))

const ROUTES = {
  s9pk: /\.s9pk/,
  manifest: /\/manifest\//,
  icon: /\/icon\//,
  license: /\/license\//,
  instructions: /\/instructions\//,
  version: /\/version\//,
}

const releaseFaults = Object.entries(ROUTES).flatMap(([name, pattern]) => [
  [`${name}.identity`, editUrl(pattern, (url) => url.replace('conformance-sample', 'conformance-base'))],
  [`${name}.spec`, forceParameter(pattern, 'spec')],
  [`${name}.min`, forceParameter(pattern, 'version-priority', 'max')],
  [`${name}.max`, forceParameter(pattern, 'version-priority', 'min')],
  ...(name === 'version' ? [] : [[`${name}.length`, editHeader(pattern, 'content-length')]]),
])

describeChecks('start9', {
  createHandler: createStart9Handler,
  publishSamples: publishStart9Samples,
  async prepare(options) {
    const client = createStart9Client(options)
    for (const letter of 'abcdefghijklmnopqrs')
      await client.publish(new Blob([await s9pkOf({ id: `tides-${letter}` })]))
  },
  needsNothing: ['info.shape', 'latest.keys', 'latest.unknown', 'device.prefix', 'device.unknown'],
  // A manifest of format 1 has no such field.
  unexercised: ['index.own-categories'],
  faults: {
    ...Object.fromEntries(releaseFaults),
    'publish.accepted': editStatus(/upload/, 200, 201),
    'publish.unauthorised': letAnyoneIn,
    'info.shape': editJson(/\/info/, (info) => delete info.name),
    'info.lowercase': editJson(/\/info/, (info) => info.categories.push('Games')),
    'info.complete': editJson(/\/info/, (info) => info.categories.pop()),
    'index.shape': editItems((item) => delete item.instructions),
    'index.ids': forceParameter(INDEX, 'ids'),
    'index.category': forceParameter(INDEX, 'category'),
    'index.per-page': forceParameter(INDEX, 'per-page'),
    'index.default-size': forceParameter(INDEX, 'per-page', 100),
    'index.page': editUrl(INDEX, (url) =>
      url.replace(/&page=(\d)/, (_, page) => `&page=${Number(page) + 1}`),
    ),
    'index.os': forceParameter(/compat=%3C/, 'eos-version-compat'),
    'index.icon': editItems((item) => Object.assign(item, { icon: item.icon.split(',')[1] })),
    'index.texts': editItems((item) => Object.assign(item, { license: '/package/v0/license/x' })),
    'index.versions': editItems((item) => item.versions.push('7.0.0')),
    'index.dependencies': editItems((item) =>
      Object.assign(item['dependency-metadata'], { x: { title: 'X', icon: '' } }),
    ),
    'index.own-categories': editJson(ROUTES.manifest, (manifest) =>
      Object.assign(manifest, { categories: ['sea'] }),
    ),
    'latest.keys': editJson(/\/latest/, (latest) => Object.assign(latest, { extra: null })),
    'latest.unknown': editJson(/\/latest/, (latest) => Object.assign(latest, { zqxnosuchpackage: '0.0.0' })),
    'latest.highest': editBody(/\/latest/, (body) => String(body).replace('1.10.0', '1.2.0.1')),
    'release-notes.versions': editJson(/release-notes/, (notes) => Object.assign(notes, { '7.0.0': 'Soon' })),
    'release-notes.text': editBody(/release-notes/, (body) =>
      String(body).replace('sample 1.2.0.1', 'sample 1.2.0'),
    ),
    'icon.type': editHeader(ROUTES.icon, 'content-type', 'image/png'),
    'device.prefix': reply(/test\/\//, null, { status: 404 }),
    'device.index': editUrl(/v0\/index/, (url) => url.replace('v0', 'v1')),
    'device.page-size': forceParameter(INDEX, 'per-page', 20),
    'device.dependencies': editItems((item) => Object.assign(item, { 'dependency-metadata': {} })),
    'device.ids': reply(/ids=%5B%7B/, 'Expected strings', { status: 400 }),
    'device.os': forceParameter(INDEX, 'os.compat'),
    'device.install': editBody(ROUTES.s9pk, (bytes) => bytes.fill(1, bytes.length - 1)),
    'device.texts': editHeader(ROUTES.instructions, 'content-type', 'text/markdown'),
    'device.unknown': editStatus(ROUTES.manifest, 404, 500),
  },
})
