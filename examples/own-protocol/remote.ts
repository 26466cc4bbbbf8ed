// The protocol's client, in the words that all protocols share. A mirror needs nothing more.
import { toSource } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  createHttpClient,
  matchWords,
  RegistryError,
  type Remote,
  type RemoteRelease,
  type Wanted,
} from '@registry/core'
import * as z from 'zod'

const pathOf = (name: string, version: string): string =>
  `/${encodeURIComponent(name)}/${encodeURIComponent(version)}.bin`

export function createRemote(options: ClientOptions): Remote {
  const http = createHttpClient(options, (body) => z.object({ message: z.string() }).safeParse(body).data)

  async function versions(name: string, call?: CallOptions): Promise<RemoteRelease[]> {
    const builds = await http.json(`/${encodeURIComponent(name)}`, z.array(z.string()), call)
    if (builds.length === 0) throw new RegistryError('not_found', `There is no board ${name}`)
    return builds.map((version) => ({ name, version }))
  }

  async function pick({ name, range }: Wanted, call?: CallOptions): Promise<RemoteRelease> {
    return range ? { name, version: range } : ((await versions(name, call)).at(-1) as RemoteRelease)
  }

  return {
    async search(query, call) {
      const boards = await http.json('/-/boards', z.record(z.string(), z.string()), call)
      return Object.entries(boards)
        .filter(([name]) => matchWords(query)(name))
        .map(([name, version]) => ({ name, version, title: name, summary: '' }))
    },
    versions,
    async download(name, { range, signal, onProgress } = {}) {
      const { version } = await pick({ name, range }, { signal })
      const download = await http.download(pathOf(name, version), { signal, onProgress })
      return { ...download, name, version, fileName: `${name}-${version}.bin` }
    },
    async publish(file, { name = '', version = '', signal, onProgress } = {}) {
      const request = { method: 'PUT', body: toSource(file), signal, onProgress }
      const { status } = await http.write(pathOf(name, version), request)
      return { name, version, created: status === 201, warnings: [] }
    },
    yank: http.yank,
    delete: http.delete,
    // Firmware has no dependencies.
    plan: (wanted, call) => Promise.all(wanted.map((item) => pick(item, call))),
    fingerprint: ({ name, version }, call) => http.fingerprint(pathOf(name, version), call),
  }
}
