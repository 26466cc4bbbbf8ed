import type { Protocol, Store } from '@registry/core'
import { openDirectory } from './directory.js'
import { openDownloads } from './downloads.js'
import { checkOptions, createExtframeworkHandler, type ExtframeworkOptions } from './handler.js'
import { openIntake } from './intake.js'
import { createExtframeworkRemote } from './remote.js'
import { openRepository } from './repository.js'
import { searchedIn } from './selection.js'

/** The extension repository, for `createRegistry` of `@registry/server`. Its `flush` writes out download counts. */
export function extframeworkProtocol(options: ExtframeworkOptions = {}): Protocol {
  checkOptions(options)
  return {
    name: 'extframework',
    title: 'extframework repository',
    createHandler: (shared) => createExtframeworkHandler({ ...options, ...shared }),
    openDirectory,
    createRemote: createExtframeworkRemote,
    openIntake: (store) => openIntake(store, options.allowReplace ?? false),
    prepare,
    flush: (store) => openDownloads(store).flush(),
  }
}

async function prepare(store: Store): Promise<void> {
  const repository = openRepository(store)
  await repository.refresh()
  await repository.index.update(searchedIn(repository))
  await openDownloads(store).load()
}
