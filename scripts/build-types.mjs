// Writes every package's declarations beside its JavaScript, from one run of the compiler.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { listPackages, root } from './workspace.mjs'

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
const sources = listPackages()
  .filter(({ manifest }) => manifest.exports)
  .flatMap(({ folder, sources }) => sources.map((source) => join(folder, source)))

const program = ts.createProgram(sources, {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
})
const { diagnostics } = program.emit(undefined, (path, text) =>
  writeFileSync(path.replace(/(.*\/packages\/[^/]+)\/src\//, '$1/dist/'), text),
)
for (const { file, messageText } of diagnostics) {
  console.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  process.exitCode = 1
}
