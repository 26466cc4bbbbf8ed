import { packData, packDirectory } from '@registry/bpkg'
import { createBrowserPlusClient, createBrowserPlusHandler } from '@registry/browserplus'
import { createMemoryFolder, toSource } from '@registry/bytes'
import { allowToken, createMemoryStore } from '@registry/core'
import { signer, trust, uploadOf } from './bpkg.js'
import { caller, connect, TOKEN } from './connect.js'

/** The manifest fields of a service that `corelet` runs. */
export const dependentOn = (corelet: string, constraints = {}) => ({
  type: 'dependent',
  uses: { corelet, ...constraints },
})

/** The bytes of a permissions bundle. */
export const permissionsOf = (document = {}, options = {}) =>
  packData(typeof document === 'string' ? document : JSON.stringify(document), { signer, ...options })

/** The bytes of a directory bundle, such as a platform update. */
export const directoryOf = (files = { 'installer.txt': 'an installer' }, options = {}) =>
  packDirectory(createMemoryFolder(files), { signer, ...options })

/** A distribution server in memory that trusts the test signer, and ways to reach it. */
export function distributionServer(options = {}) {
  const store = createMemoryStore()
  const handler = createBrowserPlusHandler({ store, trust, authorize: allowToken(TOKEN), ...options })
  const clientWith = (settings = {}) => createBrowserPlusClient({ ...connect(handler), trust, ...settings })
  const client = clientWith()
  return {
    store,
    handler,
    client,
    clientWith,
    call: caller(handler),
    /** Publishes a service. Other keys are those of `uploadOf`. */
    add: async (name: string, version: string, { platform = 'osx', ...upload } = {}) =>
      client.publish(toSource(await uploadOf({ name, version, ...upload })), { platform }),
    permit: async (document, signing = {}) =>
      client.publishPermissions(toSource(await permissionsOf(document, signing))),
  }
}
