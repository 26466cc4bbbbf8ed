import { parseWith, pause } from '@registry/bytes'
import {
  RegistryError,
  type ReleaseId,
  type Reply,
  type Route,
  type RouteContext,
  route,
  yankRoutes,
} from '@registry/core'
import type { Meta } from './change-log.js'
import { createSweeper, dropChunks, storeChunk } from './chunks.js'
import { COORDINATES, normalizeVariant, type PackageKey } from './coordinates.js'
import { tryDigestOf } from './hashes.js'
import { publish, unpublish } from './publish.js'
import { packageReply } from './read-routes.js'
import type { MpmRepository, Settings } from './repository.js'
import { type Package, rangeSchema, uncheckedPackageSchema } from './schemas.js'
import { filterOf, isKey, subject } from './selection.js'

/** Uploading chunks and packages, deleting and yanking. */
export function writeRoutes(repository: MpmRepository): Route[] {
  const sweep = createSweeper(repository)

  async function putChunk(context: RouteContext<{ hash: string }>): Promise<Reply> {
    const digest = tryDigestOf(context.params.hash)
    if (!digest)
      throw new RegistryError('bad_request', 'A chunk is named "sha256_" and its SHA-256 in base64url')
    const created = await storeChunk(repository, context, digest, context.upload())
    await sweep(context)
    return { status: created ? 201 : 200 }
  }

  async function putPackage(context: RouteContext<unknown>): Promise<Reply> {
    const key = keyInPath(context)
    const record = await context.json(uncheckedPackageSchema)
    await checkRanges(record)
    const name = COORDINATES.find((coordinate) => record[coordinate] !== key[coordinate])
    if (name) {
      throw new RegistryError(
        'bad_request',
        `The ${name} is ${key[name]} in the path, but ${record[name]} in the body`,
      )
    }
    const { created, warnings } = await publish(repository, context, record)
    return { ...(await packageReply(repository, key, warnings)), status: created ? 201 : 200 }
  }

  async function deletePackage(context: RouteContext<unknown>): Promise<Reply> {
    await unpublish(repository, context, keyInPath(context))
    return { status: 204 }
  }

  return [
    route('PUT', '/hashes/:hash', putChunk),
    route('PUT', '/packages/*', putPackage, { subject }),
    route('DELETE', '/packages/*', deletePackage, { subject, action: 'yank' }),
    ...yankRoutes<Meta, Settings>(repository, withStoredVariant, dropChunks),
  ]
}

async function checkRanges({ Dependencies }: Package): Promise<void> {
  for (const kind of ['Packages', 'Interfaces'] as const) {
    for (const [index, { Version }] of Dependencies[kind].entries()) {
      await pause()
      parseWith(rangeSchema, Version, `The request body's Dependencies.${kind}[${index}].Version`)
    }
  }
}

function keyInPath(context: RouteContext<unknown>): PackageKey {
  const filter = filterOf(context)
  if (isKey(filter)) return filter
  throw new RegistryError(
    'bad_request',
    `Name one package, without "All": /packages/${COORDINATES.join('/')}`,
  )
}

function withStoredVariant(id: ReleaseId): ReleaseId {
  return id.variant ? { ...id, variant: normalizeVariant(id.variant) } : id
}
