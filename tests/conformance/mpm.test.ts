import { createMpmHandler } from '@registry/mpm'
import { publishMpmSamples } from '../../examples/samples/src/mpm.js'
import {
  describeChecks,
  editBody,
  editJson,
  editUrl,
  forceParameter,
  replaceInUrl,
  reply,
} from './support.js'

const PACKAGES = /\/packages/
const editListings = (edit) => editJson(PACKAGES, ({ Items = [] }) => Items.forEach(edit))

const filterFaults = ['arch', 'platform', 'side', 'id', 'version'].map((name, position) => [
  `filter.${name}`,
  replaceInUrl(new RegExp(`(?<=/packages/(All/){${position}})[^/]+$`), 'All'),
])

describeChecks('mpm', {
  createHandler: createMpmHandler,
  publishSamples: publishMpmSamples,
  needsNothing: ['collection.envelope', 'collection.data', 'single.null'],
  faults: {
    ...Object.fromEntries(filterFaults),
    'publish.accepted': reply(/hashes/, null, { status: 405 }),
    'collection.envelope': editBody(PACKAGES, (body) => JSON.stringify(JSON.parse(body).Items)),
    'collection.listing': editListings((item) => delete item.Side),
    'collection.short': editListings((item) => Object.assign(item, { Hashes: [] })),
    'collection.all': editUrl(PACKAGES, (url) => url.replace('All/All', 'All/Universal')),
    'collection.data': editJson(PACKAGES, ({ Data }) => delete Data.After),
    'collection.bare': reply(/packages$/, null, { status: 404 }),
    'sync.after': forceParameter(PACKAGES, 'After'),
    'sync.last-sync': forceParameter(PACKAGES, 'LastSync'),
    'sync.inclusive': replaceInUrl(/(?<=After=)\d+/, (time) => Number(time) + 1),
    'single.item': replaceInUrl(
      /Lin64\/Client\/conformance-sample\/1.1.0/,
      'Universal/Universal/conformance-sample/1.0.0',
    ),
    'single.updated': editJson(PACKAGES, ({ Data }) => delete Data.Updated),
    'single.null': reply(/zqx/, 'No such package', { status: 404 }),
    'client.chunks': editBody(/hashes/, (body) => body.subarray(1)),
    'client.builds': replaceInUrl(/builds/, 'packages'),
  },
})
