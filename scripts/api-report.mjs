// Compares the built declarations with the reports in api/. With --accept, it rewrites the reports.
import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { listEntries, root } from './workspace.mjs'

const accept = process.argv.includes('--accept')
const reportFolder = join(root, 'api')
const compilerOptions = {
  target: 'ES2023',
  module: 'NodeNext',
  lib: ['ES2023'],
  types: ['node'],
  skipLibCheck: true,
}
const declarationsOf = ({ folder, module }) => join(folder, 'dist', `${module}.d.ts`)
const reportOf = ({ name }) => `${name.replace('/', '-')}.api.md`

function configOf(entry) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(entry.folder, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarationsOf(entry),
      compiler: { overrideTsconfig: { compilerOptions, files: [declarationsOf(entry)] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFolder,
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        reportFileName: reportOf(entry),
        includeForgottenExports: true,
      },
      // Doc comments are typedoc's to judge.
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })
}

mkdirSync(reportFolder, { recursive: true })
const entries = listEntries()
const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(declarationsOf),
})
const options = {
  compilerState,
  localBuild: accept,
  printApiReportDiff: !accept,
  messageCallback(message) {
    message.handled = message.logLevel !== 'error' && message.messageId !== 'console-api-report-diff'
  },
}
const changed = entries.filter((entry) => Extractor.invoke(configOf(entry), options).apiReportChanged)
const gone = readdirSync(reportFolder).filter((file) => !entries.some((entry) => reportOf(entry) === file))

for (const entry of changed) console.log(`The API of @registry/${entry.name} has changed.`)
for (const file of gone) console.log(`api/${file} describes an entry that is gone.`)
if (gone.length > 0 || (changed.length > 0 && !accept)) {
  console.log('If no released program breaks, run "npm run api -- --accept" and commit api/.')
  process.exitCode = 1
} else console.log(`The reports match ${entries.length} entries.`)
