import { formatVersion } from '@registry/emver'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { ABSENT, need } from '../cases.js'
import { type Check, must } from '../check.js'
import { pathOf, type Query, type Server } from '../server.js'
import {
  type Asset,
  assetDigest,
  eachPackage,
  emver,
  manifestSchema,
  openDownload,
  type Package,
  S9PK_HEAD,
} from './marketplace.js'

/** One of the six routes that pick a release by `spec` and `version-priority`. */
interface Route {
  name: string
  get(server: Server, id: string, query?: Query): Promise<Answer>
  /** Text that tells which release an answer is of. */
  observe(answer: Answer): Promise<string>
  /** That text, for a given release. */
  predict(server: Server, id: string, version: string): Promise<string>
}

const idAndVersion: Route['predict'] = async (_, id, version) => `${id} ${version}`

function named(name: string): Pick<Route, 'name' | 'get'> {
  return { name, get: (server, id, query) => server.get(pathOf(name, id), query) }
}

function assetRoute(asset: Asset): Route {
  return {
    ...named(asset),
    observe: async (answer) => `SHA-256 ${answer.ok().sha256}`,
    predict: async (server, id, version) => `SHA-256 ${await assetDigest(server, id, version, asset)}`,
  }
}

const icon = assetRoute('icon')

const FILES: Route[] = [
  {
    name: 's9pk',
    get: (server, id, query) => server.get(pathOf(`${id}.s9pk`), query, S9PK_HEAD),
    async observe(answer) {
      const { id, version } = (await openDownload(answer)).manifest
      return `${id} ${formatVersion(version)}`
    },
    predict: idAndVersion,
  },
  {
    ...named('manifest'),
    async observe(answer) {
      const { id, version } = answer.json(manifestSchema)
      return `${id} ${version}`
    },
    predict: idAndVersion,
  },
  icon,
  assetRoute('license'),
  assetRoute('instructions'),
]

const VERSION: Route = {
  ...named('version'),
  observe: async (answer) => answer.json(z.object({ version: emver })).version,
  predict: async (_server, _id, version) => version,
}

function identityCheck(route: Route): Check {
  return must(
    `${route.name}.identity`,
    `The ${route.name} is that of the package in the URL`,
    async (server) => {
      const absent = await route.get(server, ABSENT)
      absent.expect(absent.status >= 400, 'an error for an unknown package')
      await eachPackage(server, async ({ id, versions }) => {
        const answer = await route.get(server, id)
        const seen = await route.observe(answer)
        for (const version of versions.toReversed())
          if (seen === (await route.predict(server, id, version))) return
        answer.expect(false, `the ${route.name} of some version of ${id}`, seen)
      })
    },
  )
}

type Choice = [query: Query, version: string | undefined]

/** Each query must give its version, in a package whose lowest and highest versions can be told apart. */
function pickCheck(route: Route, id: string, title: string, picks: (found: Package) => Choice[]): Check {
  return must(`${route.name}.${id}`, title, (server) =>
    eachPackage(server, async (found) => {
      const predict = (version = ''): Promise<string> => route.predict(server, found.id, version)
      const isTelling = (await predict(found.lowest)) !== (await predict(found.highest))
      need(isTelling, `a package with two versions that differ in their ${route.name}`)
      for (const [query, version] of picks(found)) {
        const answer = await route.get(server, found.id, query)
        const [seen, expected] = [await route.observe(answer), await predict(version)]
        answer.expect(seen === expected, `the ${route.name} of ${found.id} ${version}`, seen)
      }
    }),
  )
}

function pickChecks(route: Route): Check[] {
  const [min, max] = [{ 'version-priority': 'min' }, { 'version-priority': 'max' }]
  return [
    pickCheck(route, 'spec', `The ${route.name} satisfies "spec"`, ({ lowest, highest }) => [
      [{ spec: lowest }, lowest],
      [{ spec: `<=${lowest}`, ...max }, lowest],
      [{ spec: `>=${highest}`, ...min }, highest],
    ]),
    pickCheck(
      route,
      'min',
      `With "min", the ${route.name} is that of the lowest match`,
      ({ versions, lowest }) => [
        [{ spec: '*', ...min }, lowest],
        [{ spec: `>${lowest}`, ...min }, versions[1]],
      ],
    ),
    pickCheck(
      route,
      'max',
      `With "max", the ${route.name} is that of the highest match`,
      ({ versions, highest }) => [
        [{ spec: '*', ...max }, highest],
        [{ spec: `<${highest}`, ...max }, versions.at(-2)],
      ],
    ),
  ]
}

function lengthCheck(route: Route): Check {
  return must(`${route.name}.length`, `The ${route.name} comes with Content-Length`, (server) =>
    eachPackage(server, async ({ id }) => (await route.get(server, id)).expectLength()),
  )
}

/** By how a file starts. Anything else need only be called an image. */
const IMAGE_TYPES = [
  ['\x89PNG', 'image/png'],
  ['\xff\xd8\xff', 'image/jpeg'],
  ['GIF8', 'image/gif'],
  ['<svg', 'image/svg+xml'],
] as const

export const releaseChecks: Check[] = [
  ...FILES.flatMap((route) => [identityCheck(route), lengthCheck(route), ...pickChecks(route)]),

  must('icon.type', "Content-Type gives the icon's image type", (server) =>
    eachPackage(server, async ({ id }) => {
      const answer = (await icon.get(server, id)).ok()
      const start = String.fromCharCode(...answer.head.subarray(0, 4))
      const type = IMAGE_TYPES.find(([signature]) => start.startsWith(signature))?.[1]
      if (type) answer.expectType(type)
      else answer.expect(answer.type.startsWith('image/'), 'an image type', answer.type)
    }),
  ),

  identityCheck(VERSION),
  ...pickChecks(VERSION),
]
