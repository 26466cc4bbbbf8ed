// A protocol for firmware images: numbered builds of named boards.
import {
  createDirectory,
  createHandler,
  type FileRef,
  fileReply,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type Protocol,
  RegistryError,
  route,
  yankRoutes,
} from '@registry/core'
import { openIntake, openRepository, publish } from './releases.js'
import { createRemote } from './remote.js'

function createFirmwareHandler(options: HandlerOptions): Handler {
  const repository = openRepository(options.store)
  const routes = [
    ...yankRoutes(repository),

    route('GET', '/-/boards', () =>
      jsonReply(
        Object.fromEntries(repository.names().map((name) => [name, repository.listed(name).at(-1)?.version])),
      ),
    ),

    route('GET', '/:name', ({ params }) =>
      jsonReply(repository.listed(params.name).map(({ version }) => version)),
    ),

    route('GET', '/:name/:version.bin', ({ params: { name, version } }) => {
      const image = repository.releases(name).find((release) => release.version === version)?.files.image
      if (!image) throw new RegistryError('not_found', `${name} has no build ${version}`)
      return fileReply(repository, image, 'application/octet-stream')
    }),

    route('PUT', '/:name/:version.bin', async (context) => {
      const notes = context.query.get('notes') ?? ''
      const { created } = await publish(options.store, context, {
        ...context.params,
        notes,
        image: context.upload(),
      })
      return { status: created ? 201 : 200 }
    }),
  ]
  return createHandler({ repository, routes, formatError: ({ message }) => jsonReply({ message }) }, options)
}

export const firmwareProtocol: Protocol = {
  name: 'firmware',
  title: 'Firmware',
  createHandler: createFirmwareHandler,
  createRemote,
  openIntake,
  // What the catalogue pages show.
  openDirectory: (store) =>
    createDirectory(openRepository(store), {
      summarize: ({ name, meta }) => ({ title: name, summary: meta.notes }),
      detail: ({ name, version, files }) => ({
        facts: {},
        dependencies: [],
        downloads: [{ ...(files.image as FileRef), name: `${version}.bin`, path: `/${name}/${version}.bin` }],
        usage: (baseUrl) => ({ label: 'Download it', text: `curl -O ${baseUrl}/${name}/${version}.bin` }),
      }),
    }),
}
