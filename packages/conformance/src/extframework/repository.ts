import * as z from 'zod'
import type { Answer } from '../answer.js'
import { each, given, SAMPLE_SIZE } from '../cases.js'
import { pathOf, type Server } from '../server.js'

export const RELEASE_TYPES = ['release', 'beta', 'rc'] as const
export const LARGE_PAGE = 100

export const errorSchema = z.object({ error_message: z.string(), details: z.string().nullable() })

const latest = z.string().nullable()

export const extensionSchema = z.object({
  downloads: z.int().nonnegative(),
  latest: z.object({ release: latest, beta: latest, rc: latest }),
  versions: z
    .array(z.object({ version: z.string(), release_type: z.string(), metadata_path: z.string() }))
    .min(1),
})

export type Extension = z.output<typeof extensionSchema> & { id: string; answer: Answer }

/** The group's parts and then the name, of a `group:name`. */
export function segmentsOf(id: string): string[] {
  const [group = '', name = ''] = id.split(':')
  return [...group.split('.'), name]
}

/** Where Maven's layout puts the member of a bundle that is called `file`. */
export function filePath(id: string, version: string, file: string): string {
  const segments = segmentsOf(id)
  return pathOf('registry', ...segments, version, `${segments.at(-1)}-${version}-${file}`)
}

export async function search(
  server: Server,
  query = '',
  page = 0,
  pagination = LARGE_PAGE,
): Promise<{ answer: Answer; ids: string[] }> {
  const answer = await server.get('/search', { query, page, pagination })
  const { result } = answer.json(
    z.object({ result: z.array(z.object({ group: z.string(), name: z.string() })) }),
  )
  return { answer, ids: result.map(({ group, name }) => `${group}:${name}`) }
}

export function idsOf(server: Server): Promise<string[]> {
  return server.names(async () => (await given(search(server))).ids)
}

export async function readExtension(server: Server, id: string): Promise<Extension> {
  const answer = await server.get(pathOf('metadata', ...segmentsOf(id)))
  return { ...answer.json(extensionSchema), id, answer }
}

export async function eachExtension(server: Server, judge: (found: Extension) => unknown): Promise<void> {
  await each(await idsOf(server), 'an extension', async (id) => judge(await given(readExtension(server, id))))
}

export function eachVersion(server: Server, judge: (id: string, version: string) => unknown): Promise<void> {
  return eachExtension(server, ({ id, versions }) =>
    each(versions.slice(-SAMPLE_SIZE), 'a version', ({ version }) => judge(id, version)),
  )
}
