import { browserplusProtocol, createBrowserPlusClient } from '@registry/browserplus'
import { createExtframeworkClient, extframeworkProtocol } from '@registry/extframework'
import { createMpmClient, mpmProtocol } from '@registry/mpm'
import { createPokClient, pokProtocol } from '@registry/pok'
import { openS9pkV2 } from '@registry/s9pk'
import { createStart9Client, start9Protocol } from '@registry/start9'
import { createStartOsClient, startosProtocol } from '@registry/startos'
import { trust, uploadOf } from '../support/bpkg.js'
import { bundleOf } from '../support/extframework.js'
import { chunkPathOf, packageOf, pathOf } from '../support/mpm.js'
import { s9pkOf } from '../support/start9.js'
import * as startos from '../support/startos.js'

const startosFileOf = (id, content) => startos.s9pkOf({ id }, { 'icon.svg': content })

/** StartOS serves a file under the hash of its contents. */
async function startosPathOf(content, extension) {
  const { commitment } = await openS9pkV2(await startosFileOf('tides', content))
  return `/files/tides/${Buffer.from(commitment.rootSighash, 'base64').toString('hex')}.${extension}`
}

/**
 * What the access tests need to know of each protocol.
 *
 * - `publish` publishes `version`, by default 1.0.0, of a package, with `content` as one of its files.
 * - `name` is a package as scopes spell it, and `paths` are reads of it in every spelling.
 * - `shared` are reads that concern no single package.
 * - `uploads` take a body.
 * - `contentPaths` serve what was published as `content`.
 */
export const PROTOCOLS = [
  {
    protocol: start9Protocol(),
    connect: createStart9Client,
    async publish(client, id, content) {
      const files = { 'icon.svg': content, 'LICENSE.md': content, 'INSTRUCTIONS.md': content }
      await client.publish(new Blob([await s9pkOf({ id, assets: { icon: 'icon.svg' } }, files)]))
    },
    name: 'tides',
    paths: [
      '/tides.s9pk',
      '/package/v0/manifest/tides',
      '/release-notes/tides',
      '/version/%74ides',
      '/icon/tides',
    ],
    shared: ['/info', '/package/v0/index', '/latest?ids=["tides"]'],
    uploads: ['POST /admin/v0/upload', 'POST /admin/v0/upload?id=tides', 'POST /admin/v0/index'],
    contentPaths: () => ['/icon/tides', '/license/tides', '/instructions/tides'],
  },
  {
    protocol: startosProtocol(),
    connect: createStartOsClient,
    publish: async (client, id, content) => client.publish(await startosFileOf(id, content)),
    name: 'tides',
    version: '1.0.0:0',
    // Its other reads are calls of the RPC, which the package's own tests cover.
    paths: [await startosPathOf('Content', 's9pk'), await startosPathOf('Content', 'icon')],
    shared: [],
    uploads: ['POST /upload', 'POST /upload?id=tides'],
    contentPaths: async (content) => [await startosPathOf(content, 'icon')],
  },
  {
    protocol: pokProtocol(),
    connect: createPokClient,
    publish: (client, id, content) =>
      client.publish(id.toUpperCase(), '1.0.0', content, { fileName: 'page.html' }),
    name: 'example.tides',
    paths: ['/example.tides', '/Example.Tides/versions', '/TIDES/latest', '/example.tides/1.0.0/archive'],
    shared: ['/search/tides'],
    uploads: ['PUT /Example.Tides/1.0.0'],
    contentPaths: () => ['/example.tides/1.0.0'],
  },
  {
    protocol: extframeworkProtocol(),
    connect: createExtframeworkClient,
    async publish(client, id, content) {
      const files = { 'page.html': content, 'icon.svg': content, 'data.xml': content }
      await client.publish(new Blob([bundleOf({ name: id.split(':')[1], version: '1.0.0', files })]))
    },
    name: 'com.example:tides',
    paths: [
      '/metadata/com.example:tides',
      '/metadata/com/example/tides',
      '/metadata/com.example.tides',
      '/registry/com/example/tides/maven-metadata.xml',
      '/registry/com.example/tides/1.0.0/tides-1.0.0-main.jar.sha1',
    ],
    shared: ['/metadata', '/search?query=tides'],
    uploads: ['PUT /registry'],
    contentPaths: () =>
      ['page.html', 'icon.svg', 'data.xml'].map(
        (file) => `/registry/com/example/tides/1.0.0/tides-1.0.0-${file}`,
      ),
  },
  {
    protocol: mpmProtocol(),
    connect: createMpmClient,
    publish: (client, ID, content) => client.publish(packageOf({ ID }), content),
    name: 'tides',
    paths: [pathOf(packageOf({ ID: 'tides' })), '/packages/All/All/All/tides'],
    shared: ['/packages', '/packages/All/All/All/All', '/builds', chunkPathOf('Content')],
    uploads: [`PUT ${chunkPathOf('Content')}`, `PUT ${pathOf(packageOf({ ID: 'tides' }))}`],
    contentPaths: (content) => [chunkPathOf(content)],
  },
  {
    protocol: browserplusProtocol({ trust }),
    connect: createBrowserPlusClient,
    async publish(client, name, content) {
      const files = { 'description.json': JSON.stringify({ documentation: content }) }
      await client.publish(new Blob([await uploadOf({ name, files })]), { platform: 'osx' })
    },
    name: 'Tides',
    paths: [
      '/api/v3/corelet/metadata/Tides/1/osx',
      '/api/v3/corelet/synopsis/Tides/1.0.0/osx',
      '/api/v3/corelet/package/%54ides/1.0.0/osx',
    ],
    shared: ['/api/v3/corelets', '/api/v3/corelets/osx'],
    uploads: ['POST /api/v3/internal/corelet/Tides/1.0.0/osx', 'POST /api/v3/internal/permissions'],
    contentPaths: () => ['/api/v3/corelet/metadata/Tides/1.0.0/osx'],
  },
]
