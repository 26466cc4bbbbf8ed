import { expect, it } from 'vitest'
import { bundle } from './support.js'

it.each(['emver', 'exver', 'ids', 'orderly', 'resolve', 'bytes', 's9pk', 'erm', 'bpkg'])(
  'bundles %s for a browser',
  async (name) => {
    const { files } = await bundle(`export * from '@registry/${name}'`, `packages/${name}`)
    expect(files).toContainEqual(expect.stringContaining(`packages/${name}/dist/`))
  },
)

it.each(['Start9', 'StartOs', 'Pok', 'Extframework', 'Mpm', 'BrowserPlus'])(
  'bundles the %s client without any server code',
  async (name) => {
    const { files } = await bundle(`export { create${name}Client } from '@registry/${name.toLowerCase()}'`)
    const SERVER =
      /packages\/\w+\/dist\/(.*-routes|.*-methods|handler|publish\.|repository|directory|store\/|http\/(?!limits))/
    expect(files).toContainEqual(expect.stringContaining(`${name.toLowerCase()}/dist/client.js`))
    expect(files.filter((file) => SERVER.test(file))).toEqual([])
  },
)
