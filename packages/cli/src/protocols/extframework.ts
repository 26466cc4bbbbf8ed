import { createExtframeworkRemote, extframeworkProtocol } from '@registry/extframework'
import type { ProtocolAdapter } from './adapter.js'

export const extframework: ProtocolAdapter = {
  options: {
    download: (command) => command.option('--file <name>', 'one file, such as main.jar, instead of a bundle'),
  },

  extensions: ['.bundle', '.zip'],

  create: (flags) =>
    extframeworkProtocol({
      name: flags.name as string | undefined,
      appIds: (flags.appIds as string | undefined)?.match(/[^\s,]+/g) ?? [],
      allowReplace: flags.allowReplace === true,
    }),

  connect: (client, { file }) => createExtframeworkRemote({ ...client, file: file as string | undefined }),
}
