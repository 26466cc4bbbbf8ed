import { generateSigner, packUpload } from '../../packages/bpkg/src/index.js'
import { createMemoryFolder } from '../../packages/bytes/src/index.js'

const validity = { validFrom: new Date('2010-01-01'), validUntil: new Date('2060-01-01') }

/** The signer that `trust` holds, and one that it does not. */
export const [signer, stranger] = await Promise.all(
  ['Test publisher', 'Stranger'].map((name) => generateSigner({ name, bits: 2048, ...validity })),
)
export const trust = [signer.certificate]

/** The files of a valid standalone service, with `fields` on top of its manifest. */
export function serviceFiles(fields = {}, files = {}) {
  const strings = { en: { title: 'Tides', summary: 'Tide tables.' } }
  const manifest = { type: 'standalone', CoreletLibrary: 'lib/tides.so', strings, ...fields }
  return { 'manifest.json': JSON.stringify(manifest), 'lib/tides.so': 'machine code', ...files }
}

/** The bytes of a valid upload of Tides 1.0.0. Other keys are options of `packUpload`. */
export async function uploadOf({ manifest = {}, files = {}, ...options } = {}) {
  const folder = createMemoryFolder(serviceFiles(manifest, files))
  return (await packUpload(folder, { signer, name: 'Tides', version: '1.0.0', ...options })).file
}
