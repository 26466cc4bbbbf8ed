import { readFile } from 'node:fs/promises'
import { parseSigner } from '@registry/bpkg'
import { toSource } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import {
  formatJUnit,
  formatReport,
  PROTOCOLS,
  type ProtocolName,
  runConformance,
} from '@registry/conformance'
import { Argument } from 'commander'
import { readCertificates } from '../formats/bpkg.js'
import type { Define } from '../lazy.js'
import { type JsonOptions, jsonOption, repeated } from '../options.js'
import { locate } from '../remote.js'
import type { Terminal } from '../terminal.js'

interface Options extends JsonOptions {
  name?: string[]
  only?: string[]
  trust?: string[]
  key?: string
  junit?: string
  publish?: boolean
  strict?: boolean
}

export const conformance: Define = (command, terminal) =>
  command
    .addArgument(new Argument('<protocol>', 'the protocol').choices(PROTOCOLS))
    .argument('[base]', 'where it is served (default: $REGISTRY_URL/<protocol>)')
    .option('--name <name>', 'a package to examine, in place of those that are listed (repeatable)', repeated)
    .option('--publish', 'publish sample packages first, with REGISTRY_TOKEN; they stay there')
    .option('--only <check>', 'run only this check or group of checks (repeatable)', repeated)
    .option('--strict', 'fail on any check, not only on a MUST')
    .option(
      '--trust <cert>',
      'browserplus: a file of certificates that may have signed (repeatable)',
      repeated,
    )
    .option('--key <file>', 'browserplus: the key and certificate that sign the samples')
    .option('--junit <file>', 'also write the report as JUnit XML')
    .addOption(jsonOption())
    .action((protocol: ProtocolName, url: string | undefined, options: Options) =>
      run(protocol, url, options, terminal),
    )

async function run(
  protocol: ProtocolName,
  url: string | undefined,
  options: Options,
  terminal: Terminal,
): Promise<void> {
  const { name: names, only, publish, strict, trust = [], key, junit } = options
  const report = await runConformance(protocol, {
    ...(await locate(protocol, { url }, terminal)),
    names,
    only,
    publish,
    strict,
    trust: await readCertificates(trust),
    signer: key ? await parseSigner(await readFile(key)) : undefined,
  })
  if (options.json) terminal.print(options, report, [])
  else terminal.host.stdout.write(formatReport(report))
  if (junit) await saveFile(junit, toSource(formatJUnit(report)).stream())
  if (report.ok) return
  const failed = report.results.filter(({ status }) => status === 'failed').map(({ id }) => id)
  terminal.fail(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'The checks could not be exercised')
}
