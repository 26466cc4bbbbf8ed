import { browserplusProtocol } from '@registry/browserplus'
import { encodeText } from '@registry/bytes'
import { allowToken, createMemoryStore } from '@registry/core'
import { extframeworkProtocol } from '@registry/extframework'
import { mpmProtocol } from '@registry/mpm'
import { pokProtocol } from '@registry/pok'
import { start9Protocol } from '@registry/start9'
import { startosProtocol } from '@registry/startos'
import { trust, uploadOf } from './bpkg.js'
import { connect, TOKEN } from './connect.js'
import { bundleOf } from './extframework.js'
import { mpkOf } from './mpm.js'
import * as start9 from './start9.js'
import * as startos from './startos.js'

/**
 * The six protocols, for tests that must hold in all of them.
 *
 * - `nameOf` spells a word as a package's name, and `versionOf` a number as a version.
 * - `fileOf` packs a release. `content` goes into it, and `needs` is the word of a package whose version 1 it needs.
 * - `upload` is what the file does not say about itself, and `options` are for the remote.
 */
const FORMATS = [
  {
    protocol: start9Protocol(),
    fileOf: ({ name, version, title, content, needs }) =>
      start9.s9pkOf(
        {
          id: name,
          version,
          title,
          dependencies: needs ? { [needs]: { version: '=1.0.0', requirement: { type: 'required' } } } : {},
        },
        { 'LICENSE.md': content },
      ),
  },
  {
    protocol: startosProtocol(),
    versionOf: (number) => `${number}.0.0:0`,
    fileOf: ({ name, version, title, content, needs }) =>
      startos.s9pkOf(
        {
          id: name,
          version,
          title,
          dependencies: needs ? { [needs]: { description: null, optional: false } } : {},
        },
        { 'LICENSE.md': content },
      ),
  },
  {
    protocol: pokProtocol(),
    cannotList: true,
    hasNoDependencies: true,
    nameOf: (word) => `example.${word}`,
    fileOf: ({ name, version, content }) => encodeText(`${name} ${version} ${content}`),
  },
  {
    protocol: extframeworkProtocol(),
    /** It serves a release's files one by one, and no bundle. */
    options: { file: 'main.jar' },
    nameOf: (word) => `com.example:${word}`,
    fileOf: ({ word, version, title, content, needs }) =>
      bundleOf({
        name: word,
        version,
        parents: needs ? [{ group: 'com.example', extension: needs, version: '1.0.0' }] : [],
        metadata: { name: title },
        files: { 'main.jar': `${word} ${version} ${content}` },
      }),
    servedOf: ({ word, version, content }) => encodeText(`${word} ${version} ${content}`),
  },
  {
    protocol: mpmProtocol(),
    fileOf: ({ name, version, content, needs }) =>
      mpkOf(
        { name, version, dependencies: { packages: needs ? [{ name: needs, version: '1.0.0' }] : [] } },
        { 'mod.jar': content },
      ),
  },
  {
    protocol: browserplusProtocol({ trust }),
    options: { trust },
    upload: { variant: 'osx' },
    /** The bundle inside the upload is what is served. */
    servedOf: () => undefined,
    fileOf: ({ name, version, title, content, needs }) =>
      uploadOf({
        name,
        version,
        files: { 'notes.txt': content },
        manifest: {
          strings: { en: { title, summary: 'A service' } },
          ...(needs
            ? {
                type: 'dependent',
                CoreletLibrary: undefined,
                uses: { corelet: needs, version: '1' },
                arguments: {},
              }
            : { type: 'provider' }),
        },
      }),
  },
]

export const PROTOCOLS = FORMATS.map((format) => {
  const { protocol, nameOf = (word) => word, versionOf = (number) => `${number}.0.0` } = format
  const packed = new Map()

  /** A release: its file, what a download of it gives if that is known, and the options to publish it with. */
  async function pack(word, number, { title = word, content = 'Content', needs = undefined } = {}) {
    const fields = { word, name: nameOf(word), version: versionOf(number), title, content, needs }
    const key = JSON.stringify(fields)
    if (!packed.has(key)) packed.set(key, new Uint8Array(await format.fileOf(fields)))
    const [file, { name, version }] = [packed.get(key), fields]
    return {
      file,
      served: format.servedOf ? format.servedOf(fields) : file,
      upload: { name, version, ...format.upload },
    }
  }

  const remoteOf = (connection) => protocol.createRemote({ ...format.options, ...connection })

  /** A handler on a store, with a remote that reaches it without a socket. */
  function open({ store = createMemoryStore(), ...options } = {}) {
    const handler = protocol.createHandler({ store, authorize: allowToken(TOKEN), ...options })
    const remote = remoteOf(connect(handler))
    async function publish(...release) {
      const { file, upload } = await pack(...release)
      return remote.publish(file, upload)
    }
    return { store, handler, remote, publish }
  }

  return { ...format, name: protocol.name, nameOf, versionOf, pack, remoteOf, open }
})
