import { TOKEN } from '../../../tests/support/connect.js'
import {
  allowToken,
  createHandler,
  createMemoryStore,
  createWriter,
  defineRepository,
  fileReply,
  jsonReply,
  RegistryError,
  route,
  withStaging,
  yankRoutes,
} from '../src/index.js'

export const openNotes = defineRepository({
  name: 'notes',
  compare: (a, b) => Number(a) - Number(b),
  settings: { pin: 'package', count: 'internal' },
})

export function publishNote(repository, name, version, content, writer = createWriter()) {
  return withStaging(repository.store, async (stage) => {
    const files = { text: await stage(content) }
    return writer.update(repository, (transaction) => transaction.publish({ name, version, files, meta: {} }))
  })
}

/** The smallest protocol that uses all of core. */
export function createNotesHandler({ store = createMemoryStore(), routes = [], ...options } = {}) {
  const repository = openNotes(store)
  const definition = {
    repository,
    formatError: ({ code, message }) => jsonReply({ code, message }),
    routes: [
      ...routes,
      ...yankRoutes(repository),
      route('GET', '/notes/:name', ({ params }) => ({
        ...jsonReply(repository.listed(params.name).map(({ version }) => version)),
        dependsOn: [params.name],
      })),
      route('GET', '/notes/:name/:version', ({ params }) => {
        const release = repository.releases(params.name).find(({ version }) => version === params.version)
        if (!release) throw new RegistryError('not_found', 'No such note')
        return fileReply(repository, release.files.text, 'text/html')
      }),
      route('PUT', '/notes/:name/:version', async (context) => {
        const { name, version } = context.params
        return {
          status: (await publishNote(repository, name, version, context.upload(), context)) ? 201 : 200,
        }
      }),
    ],
  }
  return createHandler(definition, { store, authorize: allowToken(TOKEN), ...options })
}
