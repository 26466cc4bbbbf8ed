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
import { Argument, type Command } from 'commander'
import { readCertificates } from '../formats/bpkg.js'
import { clientOptions, type JsonOptions, jsonOption, repeated } from '../options.js'
import { reportFault } from '../run.js'
import { print } from '../terminal.js'

interface Options extends JsonOptions {
  name?: string[]
  only?: string[]
  trust?: string[]
  key?: string
  junit?: string
  publish?: boolean
  strict?: boolean
}

export function addConformanceCommand(program: Command): void {
  program
    .command('conformance')
    .description("Check any server against its protocol's specification and real clients")
    .addArgument(new Argument('<protocol>', 'the protocol').choices(PROTOCOLS))
    .argument('<base>', 'where it is served, mount path included')
    .option('--name <name>', 'a package to examine, in place of those that are listed (repeatable)', repeated)
    .option('--publish', 'publish sample packages first, with REGISTRY_TOKEN; they stay there')
    .option('--only <check>', 'run only this check or group of checks (repeatable)', repeated)
    .option('--strict', 'fail on any check, not only on a MUST')
    .option(
      '--trust <cert>',
      'browserplus: a PEM file of certificates that may have signed (repeatable)',
      repeated,
    )
    .option('--key <file>', 'browserplus: the key and certificate that sign the samples')
    .option('--junit <file>', 'also write the report as JUnit XML')
    .addOption(jsonOption())
    .action(run)
}

async function run(protocol: ProtocolName, url: string, options: Options): Promise<void> {
  const { name: names, only, publish, strict, trust = [], key, junit } = options
  const report = await runConformance(protocol, {
    ...clientOptions({ url }),
    names,
    only,
    publish,
    strict,
    trust: await readCertificates(trust),
    signer: key ? await parseSigner(await readFile(key)) : undefined,
  })
  if (options.json) print(options, report, [])
  else process.stdout.write(formatReport(report))
  if (junit) await saveFile(junit, toSource(formatJUnit(report)).stream())
  if (report.ok) return
  const failed = report.results.filter(({ status }) => status === 'failed').map(({ id }) => id)
  reportFault(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'The checks could not be exercised')
}
