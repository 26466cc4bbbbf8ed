/**
 * Package ids of Start9 and POK. Each kind has a guard, a parser that says what is wrong, a branded
 * type and a zod schema.
 *
 * @module
 */
export { IdSyntaxError } from './id.js'
export {
  isPkgId,
  isS9pkFileName,
  type PkgId,
  parsePkgId,
  parseS9pkFileName,
  pkgIdOf,
  pkgIdSchema,
  type S9pkFileName,
  s9pkFileNameSchema,
} from './pkg-id.js'
export { isPokId, type PokId, parsePokId, pokIdSchema, toPokId } from './pok-id.js'
