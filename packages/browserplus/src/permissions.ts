import { openData, parseClientJson } from '@registry/bpkg'
import { parseWith } from '@registry/bytes'
import { type Origin, RegistryError } from '@registry/core'
import type { Receipt } from './client-types.js'
import { lenientPermissionsSchema } from './generated/lenient-permissions.js'
import { CURRENT } from './repository.js'
import { type Destination, type Incoming, withTrust } from './trust.js'

const NAME = 'The permissions document'

/** Replaces the permissions with a bundle that was signed no earlier. A mirror says where it has it from. */
export function publishPermissions(to: Destination, file: Incoming, origin?: Origin): Promise<Receipt> {
  return withTrust(to, async (stage, options) => {
    const bundle = await stage(file)
    const limits = { unpackedBytes: to.writer.limits.documentBytes }
    const { data, signature } = await openData(bundle.content, { ...options, limits })
    parseWith(lenientPermissionsSchema, parseClientJson(data, NAME), NAME)
    const signedAt = signature.signedAt.getTime()
    return to.writer.update(to.repository, async (transaction) => {
      const last = await transaction.setting('permissions', CURRENT)
      if (last && signedAt < last.signedAt) {
        const current = new Date(last.signedAt).toISOString()
        throw new RegistryError(
          'conflict',
          `Clients refuse permissions signed before the current ones (${current}); sign them again`,
        )
      }
      transaction.set('permissions', CURRENT, { signedAt, files: { bundle }, origin })
      return { created: last?.files.bundle.digest !== bundle.digest }
    })
  })
}
