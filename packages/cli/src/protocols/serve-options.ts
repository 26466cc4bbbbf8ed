import { type Command, Option } from 'commander'
import { list, repeated } from '../options.js'

/** What the adapters' `create` reads for `serve`. Kept apart from them, so that `--only` loads only one protocol. */
export function addProtocolOptions(command: Command): void {
  command
    .option('--pin-keys', 'start9: refuse packages not signed by the key of their first upload')
    .option('--public-url <url>', 'startos: the address at which the public reaches this server')
    .option('--admin-key <file>', "startos: a file of admins' public keys, in PEM (repeatable)", repeated)
    .option('--fetch-from <hosts>', 'startos: the hosts from which package.add may fetch', list())
    .option('--app-ids <ids>', 'extframework: the applications that /metadata names, comma-separated')
    .option('--allow-replace', 'extframework: let a publish replace a version, for development')
    .option('--trust <cert>', 'browserplus: a file of certificates whose bundles may be uploaded', repeated)
    .addOption(
      new Option('--role <role>', 'browserplus: a secondary has only services').choices([
        'primary',
        'secondary',
      ]),
    )
}
