import type * as z from 'zod'
import { checkText, follows, type IdRule, idSchema, parseId, strayCharacter } from './id.js'

/** A Start9 package id: lower-case letters, digits and `-`, starting with a letter and not ending in `-`. */
export type PkgId = string & z.$brand<'PkgId'>

/** A {@link PkgId} followed by `.s9pk`. */
export type S9pkFileName = string & z.$brand<'S9pkFileName'>

const EXTENSION = '.s9pk'

const pkgId: IdRule = {
  noun: 'package id',
  fault(text) {
    const stray = strayCharacter(text, /[^a-z0-9-]/u, 'lower-case letters, digits and "-"')
    if (stray) return stray
    if (!/^[a-z]/.test(text)) return 'it must begin with a letter'
    return text.endsWith('-') ? 'it must not end with "-"' : undefined
  },
}

const fileName: IdRule = {
  noun: 'package file name',
  fault: (text) =>
    text.endsWith(EXTENSION)
      ? pkgId.fault(text.slice(0, -EXTENSION.length))
      : `it must end with "${EXTENSION}"`,
}

/** Whether a value is a {@link PkgId}. */
export function isPkgId(value: unknown): value is PkgId {
  return follows(pkgId, value)
}

/**
 * Checks a {@link PkgId}.
 *
 * @throws {@link IdSyntaxError} saying which rule the text breaks.
 */
export function parsePkgId(text: string): PkgId {
  return parseId(pkgId, text)
}

/** Accepts a {@link PkgId}. */
export const pkgIdSchema: z.ZodType<PkgId, string> = /* @__PURE__ */ idSchema(pkgId)

/** Whether a value is an {@link S9pkFileName}. */
export function isS9pkFileName(value: unknown): value is S9pkFileName {
  return follows(fileName, value)
}

/**
 * Checks an {@link S9pkFileName}.
 *
 * @throws {@link IdSyntaxError} saying which rule the text breaks.
 */
export function parseS9pkFileName(text: string): S9pkFileName {
  return parseId(fileName, text)
}

/** Accepts an {@link S9pkFileName}. */
export const s9pkFileNameSchema: z.ZodType<S9pkFileName, string> = /* @__PURE__ */ idSchema(fileName)

/**
 * The id in a package's file name.
 *
 * @throws {@link IdSyntaxError} if it is no such name.
 */
export function pkgIdOf(name: S9pkFileName): PkgId {
  checkText('name', name)
  return parseS9pkFileName(name).slice(0, -EXTENSION.length) as PkgId
}
