// Checks who may import whom, that nothing imports in a circle, that manifests list what is imported, and that
// main entries are portable.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { listPackages, root } from './workspace.mjs'

const PROTOCOLS = ['start9', 'startos', 'pok', 'extframework', 'mpm', 'browserplus']
const STORES = ['store-local', 'store-postgres', 'store-s3', 'store-cloudflare']
const LAYERS = [
  ['emver', 'exver', 'ids', 'orderly', 'resolve'],
  ['bytes', 's9pk', 'erm', 'bpkg'],
  ['core'],
  [...PROTOCOLS, ...STORES],
  ['server', 'web', 'node', 'conformance', 'cli'],
]
const NEEDS_NODE = ['store-local', 'store-postgres', 'node', 'cli']

const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name))
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]
const siblingsOf = ({ manifest }) =>
  Object.keys(manifest.dependencies ?? {}).flatMap((name) => name.match(/^@registry\/(.+)/)?.[1] ?? [])

function importsOf({ folder }, file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), 'utf8'))
  return importedFiles.map(({ fileName }) => fileName)
}

const installedBy = (manifest) => ({ ...manifest.dependencies, ...manifest.optionalDependencies })
const fileOf = (specifier, from) => posix.join(posix.dirname(from), specifier.replace(/\.js$/, '.ts'))

function* layerFaults(pkg) {
  if (layerOf(pkg.name) < 0) yield 'is in no layer'
  for (const sibling of siblingsOf(pkg)) {
    if (layerOf(sibling) > layerOf(pkg.name)) yield `depends on ${sibling}, which is in a later layer`
    if (PROTOCOLS.includes(pkg.name) && layerOf(sibling) === layerOf(pkg.name)) {
      yield `is a protocol and depends on ${sibling}`
    }
  }
}

function* manifestFaults(pkg) {
  const declared = new Set(Object.keys({ ...installedBy(pkg.manifest), ...pkg.manifest.peerDependencies }))
  const imported = new Set(
    pkg.sources
      .flatMap((file) => importsOf(pkg, file))
      .filter((specifier) => !/^(\.|node:)/.test(specifier))
      .map(packageOf),
  )
  for (const name of imported) if (!declared.has(name)) yield `imports ${name} without depending on it`
  for (const name of declared) if (!imported.has(name)) yield `depends on ${name} without importing it`
  if (['emver', 'exver'].includes(pkg.name) && declared.size > 0) yield 'must have no dependency'
}

/** An install from git is one package, the root, which must bring what all the others need. */
function* gitInstallFaults({ manifest }) {
  for (const [name, range] of Object.entries(installedBy(manifest))) {
    const atRoot = rootDependencies[name]
    if (name.startsWith('@registry/') || atRoot === range || (atRoot && range === 'catalog:')) continue
    yield `depends on ${name} ${range}, and the root package.json does not`
  }
}

function* portabilityFaults(pkg) {
  if (NEEDS_NODE.includes(pkg.name)) return
  const reached = new Set(['src/index.ts'])
  for (const file of reached) {
    for (const specifier of importsOf(pkg, file)) {
      if (specifier.startsWith('.')) {
        reached.add(fileOf(specifier, file))
      } else if (/^node:|^@registry\/(.+\/)?node$/.test(specifier)) {
        yield `reaches ${specifier} from its main entry, in ${file}`
      }
    }
  }
}

function* cycleFaults(pkg) {
  const reached = new Set(siblingsOf(pkg))
  for (const name of reached) for (const next of siblingsOf(byName.get(name))) reached.add(next)
  if (reached.has(pkg.name)) yield 'depends on itself through a cycle'
}

/** Imports of types count too. */
function* circleFaults(pkg) {
  const done = new Set()
  function* visit(file, trail) {
    if (trail.includes(file))
      yield `imports in a circle: ${[...trail.slice(trail.indexOf(file)), file].join(' > ')}`
    if (done.has(file)) return
    done.add(file)
    for (const specifier of new Set(importsOf(pkg, file))) {
      if (specifier.startsWith('.')) yield* visit(fileOf(specifier, file), [...trail, file])
    }
  }
  for (const file of pkg.sources) yield* visit(file, [])
}

const rootDependencies = installedBy(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')))
const packages = listPackages()
const byName = new Map(packages.map((pkg) => [pkg.name, pkg]))
const faults = packages.flatMap((pkg) =>
  [layerFaults, manifestFaults, gitInstallFaults, portabilityFaults, cycleFaults, circleFaults].flatMap(
    (check) => [...check(pkg)].map((fault) => `@registry/${pkg.name} ${fault}`),
  ),
)
for (const name of Object.keys(rootDependencies)) {
  const isNeeded = packages.some(({ manifest }) => installedBy(manifest)[name])
  if (!isNeeded) faults.push(`The root package.json depends on ${name}, which no package needs`)
}
console.log(faults.join('\n') || `Layers hold for ${packages.length} packages.`)
process.exitCode = faults.length > 0 ? 1 : 0
