import type * as z from 'zod'
import { checkText, follows, type IdRule, idSchema, parseId, strayCharacter } from './id.js'

/** A POK package id: `<author>.<name>`, each in lower-case letters and digits. */
export type PokId = string & z.$brand<'PokId'>

const pokId: IdRule = {
  noun: 'POK id',
  fault: (text) =>
    strayCharacter(text, /[^a-z0-9.]/u, 'lower-case letters, digits and one "."') ??
    (/^[^.]+\.[^.]+$/.test(text) ? undefined : 'it must be an author and a name with one "." between them'),
}

/** Whether a value is a {@link PokId}. */
export function isPokId(value: unknown): value is PokId {
  return follows(pokId, value)
}

/**
 * Checks a {@link PokId}.
 *
 * @throws {@link IdSyntaxError} saying which rule the text breaks.
 */
export function parsePokId(text: string): PokId {
  return parseId(pokId, text)
}

/**
 * The id of a package, from its author and name in any case.
 *
 * @throws {@link IdSyntaxError} unless both are ASCII letters and digits.
 */
export function toPokId(author: string, name: string): PokId {
  checkText('author', author)
  checkText('name', name)
  // Only ASCII is lowered: `toLowerCase` would turn the Kelvin sign into a valid "k".
  return parsePokId(`${author}.${name}`.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
}

/** Accepts a {@link PokId}. */
export const pokIdSchema: z.ZodType<PokId, string> = /* @__PURE__ */ idSchema(pokId)
