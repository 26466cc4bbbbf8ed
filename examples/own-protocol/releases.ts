// What the protocol keeps: numbered builds of named boards, each with one image.
import {
  createWriter,
  defineRepository,
  type Intake,
  type Published,
  RegistryError,
  type Store,
  type Writer,
  withinLimit,
  withStaging,
} from '@registry/core'

export const openRepository = defineRepository<{ notes: string }>({
  name: 'firmware',
  compare: (a, b) => Number(a) - Number(b),
})

interface Upload {
  name?: string | undefined
  version?: string | undefined
  notes?: string
  image: AsyncIterable<Uint8Array>
}

/** Every image comes in here, whether it is uploaded, imported or mirrored. */
export async function publish(
  store: Store,
  writer: Writer,
  { name = '', version = '', notes = '', image }: Upload,
): Promise<Published> {
  if (!/^[a-z]+$/.test(name) || !/^[1-9]\d{0,8}$/.test(version)) {
    throw new RegistryError('bad_request', 'A board is named in lower-case letters, and a build is a number')
  }
  return withStaging(store, async (stage) => {
    const release = { name, version, files: { image: await stage(image) }, meta: { notes } }
    const created = await writer.update(openRepository(store), (transaction) => transaction.publish(release))
    return { name, version, created, warnings: [] }
  })
}

export function openIntake(store: Store): Intake {
  return {
    repository: openRepository(store),
    take: (file, { name, version, writer = createWriter() } = {}) =>
      publish(store, writer, { name, version, image: withinLimit(file, writer.limits.uploadBytes) }),
  }
}
