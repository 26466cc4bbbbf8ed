// What a page does in browsers.test.ts. It gets its work from its own site, and posts back what came of it.
import { parseCertificates } from '@registry/bpkg'
import { createBrowserPlusRemote } from '@registry/browserplus'
import { hash, toHex, toSource } from '@registry/bytes'
import { createExtframeworkRemote } from '@registry/extframework'
import { createMpmRemote } from '@registry/mpm'
import { createPokRemote } from '@registry/pok'
import { openS9pk, verifyS9pk } from '@registry/s9pk'
import { createStart9Remote } from '@registry/start9'
import { createStartOsRemote } from '@registry/startos'

const { registry, token, certificate, uploads } = await (await fetch('/work')).json()

const REMOTES = {
  start9: createStart9Remote,
  startos: createStartOsRemote,
  pok: createPokRemote,
  extframework: (options) => createExtframeworkRemote({ ...options, file: 'main.jar' }),
  mpm: createMpmRemote,
  browserplus: (options) => createBrowserPlusRemote({ ...options, trust: parseCertificates(certificate) }),
}
const FORMS = { blob: (bytes) => new Blob([bytes]), bytes: (bytes) => bytes, source: toSource }
const remoteOf = (protocol) => REMOTES[protocol]({ baseUrl: `${registry}/${protocol}`, token })

async function roundTrip({ protocol, form, file, upload }) {
  const remote = remoteOf(protocol)
  let last = {}
  const onProgress = (progress) => {
    last = progress
  }
  const { created } = await remote.publish(FORMS[form](Uint8Array.from(file)), { ...upload, onProgress })
  const { body } = await remote.download(upload.name, { range: upload.version, variant: upload.variant })
  const digest = toHex(hash('sha256', new Uint8Array(await new Response(body).arrayBuffer())))
  return { created, isFinished: last.transferred > 0 && last.transferred === last.total, digest }
}

async function readS9pk() {
  const file = await new Response((await remoteOf('start9').download('tides')).body).blob()
  return {
    licence: await (await openS9pk(file)).section('license').text(),
    hash: (await verifyS9pk(file)).hash,
    altered: await verifyS9pk(new Blob([file.slice(0, -1), 'x'])).catch(String),
  }
}

const trips = []
for (const upload of uploads) trips.push(await roundTrip(upload).catch(String))
await fetch('/results', {
  method: 'POST',
  body: JSON.stringify({ trips, s9pk: await readS9pk().catch(String) }),
})
