import { zipOf } from './zip.js'

export const MAIN = { type: 'main', name: 'main', repositories: [], dependencies: [], options: {} }

/**
 * The files of a valid extension, `com.example:demo` 1.0 with the inline partition `main`. Other keys go
 * into the ERM, and a file that is `undefined` is left out.
 */
export function extensionFiles({ metadata = {}, files = {}, ...fields } = {}) {
  const erm = {
    apiVersion: 3,
    groupId: 'com.example',
    name: 'demo',
    version: '1.0',
    repositories: [],
    parents: [],
    partitions: [MAIN],
    attributes: {},
    ...fields,
  }
  const about = {
    name: 'Demo',
    description: 'A demo',
    icon: null,
    developers: [],
    tags: [],
    app: 'minecraft',
  }
  const all = {
    'erm.json': JSON.stringify(erm),
    'metadata.json': JSON.stringify({ ...about, ...metadata }),
    'main.jar': `The code of ${erm.groupId}:${erm.name} ${erm.version}`,
    ...files,
  }
  return Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined))
}

/** A valid bundle, of {@link extensionFiles}. */
export const bundleOf = (options = {}) => zipOf(extensionFiles(options))
