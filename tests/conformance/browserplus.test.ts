import { packData, packDirectory } from '@registry/bpkg'
import { createBrowserPlusHandler } from '@registry/browserplus'
import { createMemoryFolder } from '@registry/bytes'
import { publishBrowserPlusSamples } from '../../examples/samples/src/browserplus.js'
import { signer, stranger, trust } from '../support/bpkg.js'
import { describeChecks, editBody, editJson, editStatus, replaceInUrl, reply } from './support.js'

const LIST = /corelets\/\w+$/
const editEntries = (edit) => editJson(LIST, (entries) => entries.forEach(edit))
const signed = (pattern, value, by = signer) =>
  editBody(pattern, () => packData(JSON.stringify(value), { signer: by }))
const publishSamples = (options) => publishBrowserPlusSamples(options, signer)

describeChecks('browserplus', {
  createHandler: (options) => createBrowserPlusHandler({ ...options, trust }),
  publishSamples,
  // The checks never replace a server's permissions or platform updates.
  prepare: publishSamples,
  options: { trust, signer },
  needsNothing: ['corelets.list', 'client.unknown'],
  faults: {
    'publish.accepted': editStatus(/internal/, 200, 201),
    'platform.version': editJson(/latest\/version/, (latest) => Object.assign(latest, { version: '2.09' })),
    'platform.update': editJson(/latest\/version/, (latest) => latest.size++),
    'permissions.bundle': reply(/permissions/, '{"blacklist":[]}'),
    'permissions.shape': signed(/permissions/, {
      blacklist: [['Evil']],
      platformBlacklist: [],
      servicePermissionLocalizations: {},
    }),
    'corelets.list': editEntries((entry) => delete entry.size),
    'corelets.versions': editEntries((entry) => Object.assign(entry, { versionString: '1.0' })),
    'corelets.platform': replaceInUrl(/corelets\/win32/, 'corelets'),
    'corelet.metadata': editJson(/metadata/, ({ version }) => version.micro++),
    'corelet.synopsis': reply(/synopsis/, '{"localizations":{},"permissions":[]}'),
    'corelet.package': editBody(/package/, () =>
      packDirectory(createMemoryFolder({ 'a/manifest.json': '{}' }), { signer }),
    ),
    'bundles.trusted': signed(/synopsis/, {}, stranger),
    'corelets.size': editEntries((entry) => entry.size++),
    'client.providers': editEntries((entry) => delete entry.CoreletRequires),
    'client.all': editBody(LIST, (body) => JSON.stringify(JSON.parse(body).filter(({ os }) => os !== 'ind'))),
    'client.unknown': editStatus(/metadata/, 404, 200),
  },
})
