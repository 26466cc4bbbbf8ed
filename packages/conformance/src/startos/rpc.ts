import { tryParseBareVersion, tryParseRange, tryParseVersion } from '@registry/exver'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { each, given, need } from '../cases.js'
import type { Server } from '../server.js'

export const RPC_PATH = '/rpc/v0'

const text = z.string()
const url = z.url()
const localized = z.union([text, z.record(text, text)])
const dataUrl = text.refine((value) => {
  const data = /^data:[^,]+;base64,(.*)$/s.exec(value)?.[1]
  return data !== undefined && z.base64().safeParse(data).success
}, 'is not a data URL in padded base64')
const bareVersion = text.refine(tryParseBareVersion, 'is not a version')
export const version = text.refine(tryParseVersion, 'is not an exver')

export const infoSchema = z.object({
  name: text.nullish(),
  icon: dataUrl.nullish(),
  categories: z.record(text, z.object({ name: localized })),
})

const hardwareSchema = z.object({
  device: z.array(z.object({ description: text, class: z.enum(['processor', 'display']) })),
  ram: z.number().nullish(),
  arch: z.array(text).nullish(),
})

const assetSchema = z.object({
  publishedAt: z.iso.datetime({ offset: true }),
  urls: z.array(url),
  commitment: z.object({
    rootSighash: text.regex(/^[A-Za-z\d+/]{43}=?$/),
    rootMaxsize: z.int().nonnegative(),
  }),
  signatures: z.record(text, text),
})

/** What a device decodes of a version. If one fails, the whole listing does. */
export const versionSchema = z.object({
  title: text,
  description: z.object({ short: localized, long: localized }),
  releaseNotes: localized,
  icon: dataUrl,
  license: text,
  packageRepo: url,
  upstreamRepo: url,
  osVersion: bareVersion,
  sourceVersion: text.refine(tryParseRange, 'is not a range').nullish(),
  dependencyMetadata: z.record(
    text,
    z.object({
      title: localized.nullish(),
      icon: dataUrl.nullish(),
      description: localized.nullish(),
      optional: z.boolean(),
    }),
  ),
  s9pks: z.array(z.tuple([hardwareSchema, assetSchema])),
})

export const notesSchema = z.object({ releaseNotes: localized })

export function listingOf<Other>(other: z.ZodType<Other>) {
  return z.object({
    categories: z.array(text),
    best: z.record(version, versionSchema),
    otherVersions: z.record(version, other),
  })
}

export type Asset = z.output<typeof assetSchema>
export type VersionInfo = z.output<typeof versionSchema>

/** A package with all its versions, and the answer that gave them. */
export interface Listed {
  readonly id: string
  readonly answer: Answer
  readonly best: Record<string, VersionInfo>
  readonly versions: Record<string, VersionInfo>
}

/** As devices send it, without the key `jsonrpc`. */
export function call(
  server: Server,
  method: string,
  params: object = {},
  headers: Record<string, string> = {},
): Promise<Answer> {
  const sending = { headers: { 'Content-Type': 'application/json', ...headers } }
  return server.post(RPC_PATH, JSON.stringify({ id: 0, method, params }), sending)
}

export function resultOf<T>(answer: Answer, result: z.ZodType<T>): T {
  answer.expect(!answer.json(z.looseObject({})).error, 'a result')
  return answer.json(z.object({ result })).result
}

export function expectError(answer: Answer, code: number): void {
  const { error } = answer.json(z.object({ error: z.object({ code: z.number(), message: text }) }))
  answer.expectEqual(error.code, code, 'the error code')
}

/** The header of a device that runs one version of StartOS, and takes the packages built for a range of them. */
export function deviceOf(version: string, compat: string): Record<string, string> {
  const fields = { 'os.version': version, 'os.compat': compat, 'os.platform': 'x86_64' }
  return { 'X-StartOS-Device-Info': new URLSearchParams(fields).toString() }
}

export function browse(server: Server): Promise<Answer> {
  const params = { id: null, targetVersion: null, sourceVersion: null, otherVersions: 'short' }
  return call(server, 'package.get', params)
}

export async function list(
  server: Server,
  id: string,
  params: object = {},
  headers?: Record<string, string>,
): Promise<Listed> {
  const whole = { id, otherVersions: 'full', allRevisions: true, ...params }
  const answer = await call(server, 'package.get', whole, headers)
  const { best, otherVersions } = resultOf(answer, listingOf(versionSchema))
  return { id, answer, best, versions: { ...otherVersions, ...best } }
}

export function examinedIds(server: Server): Promise<string[]> {
  const discover = async () => Object.keys(resultOf(await browse(server), z.record(text, z.unknown())))
  return server.names(() => given(discover()))
}

export async function eachPackage(server: Server, judge: (listed: Listed) => unknown): Promise<void> {
  await each(await examinedIds(server), 'a package', async (id) => {
    const listed = await given(list(server, id))
    need(Object.keys(listed.best), 'a package')
    await judge(listed)
  })
}
