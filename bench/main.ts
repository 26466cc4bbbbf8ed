// Runs every group of cases, or those named as arguments, and prints a Markdown table.
import { cpus, totalmem } from 'node:os'
import { measureBombs } from './cases/bombs.js'
import { measureCatalogue } from './cases/catalogue.js'
import { measureCli } from './cases/cli.js'
import { measureConnections } from './cases/connections.js'
import { measureEmver } from './cases/emver.js'
import { measureExtframework } from './cases/extframework.js'
import { measureExver } from './cases/exver.js'
import { measureHttp } from './cases/http.js'
import { measureMirror } from './cases/mirror.js'
import { measureMpm } from './cases/mpm.js'
import { measurePok } from './cases/pok.js'
import { measureResolve } from './cases/resolve.js'
import { measureScale } from './cases/scale.js'
import { measureStalls } from './cases/stalls.js'
import { measureStart9 } from './cases/start9.js'
import { measureStartOs } from './cases/startos.js'
import { measureTransfers } from './cases/transfer.js'
import { formatResult, HEADING, type Result } from './support/report.js'
import { Session } from './support/session.js'

const GROUPS: Record<string, (session: Session) => AsyncIterable<Result>> = {
  emver: measureEmver,
  exver: measureExver,
  resolve: measureResolve,
  cli: measureCli,
  http: measureHttp,
  transfer: measureTransfers,
  mirror: measureMirror,
  connections: measureConnections,
  stalls: measureStalls,
  bombs: measureBombs,
  scale: measureScale,
  start9: measureStart9,
  startos: measureStartOs,
  pok: measurePok,
  mpm: measureMpm,
  extframework: measureExtframework,
  catalogue: measureCatalogue,
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${memory}, ${process.platform}, Node ${process.version}\n`,
)
console.log(HEADING)

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)) {
  const measure = GROUPS[name]
  if (!measure)
    throw new Error(`There is no group "${name}". The groups are ${Object.keys(GROUPS).join(', ')}.`)
  const session = new Session()
  try {
    for await (const result of measure(session)) console.log(formatResult(result))
  } finally {
    await session.close()
  }
}
