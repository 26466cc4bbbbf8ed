import { generateSigner, packUpload } from '@registry/bpkg'
import { browserplusProtocol, createBrowserPlusClient } from '@registry/browserplus'
import { type Content, createMemoryFolder, toSource } from '@registry/bytes'
import type { ClientOptions, Protocol } from '@registry/core'
import { packBundle } from '@registry/erm'
import { createExtframeworkClient, extframeworkProtocol } from '@registry/extframework'
import { createMpmClient, mpmProtocol } from '@registry/mpm'
import { createPokClient, pokProtocol } from '@registry/pok'
import { createStart9Client, start9Protocol } from '@registry/start9'
import { createStartOsClient, startosProtocol } from '@registry/startos'
import { packStart9Sample } from 'example-samples/start9'
import { packStartOsSample } from 'example-samples/startos'

/** A protocol as the cases use it. Names are lower-case letters and digits, and versions are `1.x.0`. */
export interface Subject {
  readonly protocol: Protocol
  /** Builds a release, and gives what publishes it. */
  pack(name: string, version: string): Promise<(client: ClientOptions) => Promise<unknown>>
  /** The metadata of one package. The answer holds its highest version. */
  lookUp(name: string): string
  /** What a look-up posts, where the protocol does not use GET. */
  callOf?(name: string): string
  /** A page of a list or a search, where the protocol has pages. */
  readonly page?: string
}

export const signer = await generateSigner({ name: 'Benchmark', bits: 2048 })

export const start9: Subject = {
  protocol: start9Protocol(),
  async pack(id, version) {
    const file = await packStart9Sample({ id, version })
    return (client) => createStart9Client(client).publish(file)
  },
  lookUp: (id) => `/package/v0/manifest/${id}`,
  page: '/package/v0/index?page=2&os.compat=%3E%3D0.3.0',
}

const startos: Subject = {
  protocol: startosProtocol(),
  async pack(id, version) {
    const file = await packStartOsSample({ id, version: `${version}:0` })
    return (client) => createStartOsClient(client).publish(file)
  },
  lookUp: () => '/rpc/v0',
  callOf: (id) =>
    JSON.stringify({ jsonrpc: '2.0', id: 0, method: 'package.get', params: { id, otherVersions: 'short' } }),
}

const pok: Subject = {
  protocol: pokProtocol(),
  pack: async (name, version) => (client) =>
    createPokClient(client).publish(`bench.${name}`, version, 'payload'),
  lookUp: (name) => `/search/${name}`,
}

export async function packExtension(name: string, version: string, payload: Content): Promise<Content> {
  const main = { type: 'main', name: 'main', repositories: [], dependencies: [], options: {} }
  const erm = {
    apiVersion: 3,
    groupId: 'bench',
    name,
    version,
    repositories: [],
    parents: [],
    partitions: [main],
  }
  const folder = createMemoryFolder({
    'erm.json': JSON.stringify(erm),
    'metadata.json': JSON.stringify({
      name,
      description: 'A sample',
      developers: [],
      tags: [],
      app: 'minecraft',
    }),
    'main.jar': payload,
  })
  return (await packBundle(folder)).file
}

export const extframework: Subject = {
  protocol: extframeworkProtocol(),
  async pack(name, version) {
    const file = toSource(await packExtension(name, version, 'code'))
    return (client) => createExtframeworkClient(client).publish(file)
  },
  lookUp: (name) => `/metadata/bench/${name}`,
  page: '/search?query=sample&page=1',
}

export const mpm: Subject = {
  protocol: mpmProtocol(),
  pack: async (ID, Version) => (client) =>
    createMpmClient(client).publish({ ID, Version, Arch: '1.8.9' }, 'payload'),
  lookUp: (id) => `/packages/1.8.9/All/All/${id}`,
}

export async function packService(name: string, version: string, payload: Content): Promise<Content> {
  const manifest = {
    type: 'standalone',
    CoreletLibrary: 'code.so',
    strings: { en: { title: name, summary: 'A sample' } },
  }
  const folder = createMemoryFolder({ 'manifest.json': JSON.stringify(manifest), 'code.so': payload })
  return (await packUpload(folder, { signer, name, version })).file
}

export const browserplus: Subject = {
  protocol: browserplusProtocol({ trust: [signer.certificate] }),
  async pack(name, version) {
    const file = toSource(await packService(name, version, 'code'))
    return (client) => createBrowserPlusClient(client).publish(file, { platform: 'osx' })
  },
  lookUp: (name) => `/api/v3/corelet/metadata/${name}/1/osx`,
}

export const SUBJECTS = [start9, startos, pok, extframework, mpm, browserplus]

/** The look-up of a package, below a protocol's base URL. */
export function requestOf({ lookUp, callOf }: Subject, baseUrl: string, name: string): Request {
  return new Request(baseUrl + lookUp(name), callOf && { method: 'POST', body: callOf(name) })
}
