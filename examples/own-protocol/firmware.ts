// A protocol for firmware images: numbered builds of named boards.
import {
  createDirectory,
  createHandler,
  defineRepository,
  type FileRef,
  fileReply,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type Protocol,
  RegistryError,
  route,
  withStaging,
  yankRoutes,
} from '@registry/core'

const openRepository = defineRepository<{ notes: string }>({
  name: 'firmware',
  compare: (a, b) => Number(a) - Number(b),
})

function createFirmwareHandler(options: HandlerOptions): Handler {
  const repository = openRepository(options.store)
  const routes = [
    ...yankRoutes(repository),

    route('GET', '/:name', ({ params }) =>
      jsonReply(repository.listed(params.name).map(({ version }) => version)),
    ),

    route('GET', '/:name/:version.bin', ({ params: { name, version } }) => {
      const image = repository.releases(name).find((release) => release.version === version)?.files.image
      if (!image) throw new RegistryError('not_found', `${name} has no build ${version}`)
      return fileReply(repository, image, 'application/octet-stream')
    }),

    route('PUT', '/:name/:version.bin', (context) => {
      const { name, version } = context.params
      if (!/^[a-z]+$/.test(name) || !/^[1-9]\d{0,8}$/.test(version)) {
        throw new RegistryError(
          'bad_request',
          'A board is named in lower-case letters, and a build is a number',
        )
      }
      return withStaging(options.store, async (stage) => {
        const files = { image: await stage(context.upload()) }
        const meta = { notes: context.query.get('notes') ?? '' }
        const isNew = await repository.update((transaction) =>
          transaction.publish({ name, version, files, meta }),
        )
        return { status: isNew ? 201 : 200 }
      })
    }),
  ]
  return createHandler(
    { repository, routes, formatError: ({ message }) => jsonReply({ error: message }) },
    options,
  )
}

export const firmwareProtocol: Protocol = {
  name: 'firmware',
  title: 'Firmware',
  createHandler: createFirmwareHandler,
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
