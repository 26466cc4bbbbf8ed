import { openService } from '@registry/bpkg'
import { chunksOf } from '@registry/bytes'
import {
  blameInput,
  type CopyOptions,
  createWriter,
  type Intake,
  ignoreMissing,
  RegistryError,
  type StagedBlob,
  type Store,
} from '@registry/core'
import { publishPermissions } from './permissions.js'
import { publishService, publishUpload } from './publish.js'
import { publishedOf } from './receipt.js'
import { type BrowserPlusRepository, CURRENT, openRepository } from './repository.js'
import { API, pathOf } from './schemas.js'
import { connect } from './servers.js'
import { type Trust, withTrust } from './trust.js'

export function openIntake(store: Store, trust: Trust, role: 'primary' | 'secondary' = 'primary'): Intake {
  const repository = openRepository(store)
  return {
    repository,

    async take(file, { writer = createWriter(), name, version, variant } = {}) {
      const { id, receipt } = await publishUpload({ repository, writer, trust }, file, {
        name,
        version,
        variant,
      }).catch(blameInput)
      return publishedOf(id, receipt)
    },

    // A server does not serve the upload, but the three files that were inside it.
    copy: ({ name, version, variant = 'ind' }, { upstream, writer, signal, onProgress }) =>
      withTrust({ repository, writer, trust }, async (stage, options) => {
        const { http } = connect(upstream)
        const fetchPart = async (part: string, maxBytes?: number): Promise<StagedBlob> => {
          const path = pathOf(`corelet/${part}`, name, version, variant)
          const { body } = await http.download(path, {
            signal,
            onProgress: part === 'package' ? onProgress : undefined,
          })
          return stage(chunksOf(body), maxBytes)
        }
        const files = {
          metadata: await fetchPart('metadata', writer.limits.documentBytes),
          synopsis: await fetchPart('synopsis'),
          package: await fetchPart('package'),
        }
        const bundles = { synopsisFile: files.synopsis.content, packageFile: files.package.content }
        const { manifest, synopsis } = await openService(bundles, options)
        await publishService(
          { repository, writer },
          { files, manifest, synopsis },
          { name, version, variant },
        )
      }),

    async copySettings(_names, options) {
      if (role === 'primary') await copyPermissions(repository, trust, options)
    },
  }
}

/** Permissions that were published here, or came from another server, are left alone. */
async function copyPermissions(
  repository: BrowserPlusRepository,
  trust: Trust,
  { upstream, writer, signal }: CopyOptions,
): Promise<void> {
  const { url, http } = connect(upstream)
  await repository.refresh(true)
  const last = repository.settings('permissions').get(CURRENT)
  if (last && last.origin?.url !== url) return

  const path = `${API}/permissions`
  const stated = await http.fingerprint(path, { signal }).catch((error) => {
    // A server that knows no HEAD can still be asked for the bundle.
    if (!(error instanceof RegistryError)) throw error
  })
  // A length alone would hide a new ban that happens to compress to the same size.
  const fingerprint = stated && !/^\d+$/.test(stated) ? stated : undefined
  if (fingerprint && fingerprint === last?.origin?.fingerprint) return
  const download = await http.download(path, { signal }).catch(ignoreMissing)
  if (download)
    await publishPermissions({ repository, writer, trust }, chunksOf(download.body), { url, fingerprint })
}
