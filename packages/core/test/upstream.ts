import { RegistryError, withinLimit } from '../src/index.js'
import { openNotes, publishNote } from './notes.js'

/**
 * A protocol for notes whose upstream is a plain object, `{ name: { version: text } }`, that a test can change.
 * A text of the form `needs NAME@VERSION` is a dependency, and an error in place of a text is thrown.
 */
export function createUpstream(notes) {
  const downloads = []
  const versionsOf = (name) => Object.keys(notes[name] ?? {})
  const remote = {
    search: async () => Object.keys(notes).map((name) => ({ name })),
    async versions(name) {
      if (notes[name] instanceof Error) throw notes[name]
      if (versionsOf(name).length === 0) throw new RegistryError('not_found', 'No such note')
      return versionsOf(name).map((version) => ({ name, version }))
    },
    async download(name, { range: version }) {
      downloads.push(`${name}@${version}`)
      const text = await notes[name][version]
      if (text instanceof Error) throw text
      return { name, version, body: new Blob([text]).stream() }
    },
    async plan([{ name, range: version }]) {
      const [, needed, range] = /^needs (.+)@(.+)/.exec(notes[name][version]) ?? []
      return [...(needed ? await remote.plan([{ name: needed, range }]) : []), { name, version }]
    },
    fingerprint: async ({ name, version }) => `${upstream.etag} ${notes[name][version]}`,
  }
  const openIntake = (store) => ({
    repository: openNotes(store),
    take: (file, { name, version, writer }) =>
      publishNote(
        openNotes(store),
        upstream.nameInFile ?? name,
        version,
        withinLimit(file, writer.limits.uploadBytes),
        writer,
      ),
  })
  const upstream = {
    notes,
    remote,
    downloads,
    etag: 'first',
    nameInFile: undefined,
    protocol: { name: 'notes', createRemote: () => remote, openIntake },
  }
  return upstream
}
