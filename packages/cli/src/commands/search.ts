import type { Define } from '../lazy.js'
import { forEachProtocol } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'

export const search: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRemoteOptions(command, [adapter], 'search')
      .argument('[query...]', 'the words to look for; none lists everything')
      .action(async (words: string[], options: RemoteOptions) => {
        const remote = await connect(adapter, options, terminal)
        const packages = await remote.search(words.join(' '))
        const rows = packages.map(({ name, version, title, summary }) => [name, version, title, summary])
        terminal.print(options, packages, rows.length > 0 ? rows : ['No package matches'])
      }),
  )
