/**
 * Orderly, a compact notation for JSON Schema: a parser, and emitters for JSON Schema, zod and TypeScript.
 *
 * @module
 */
export { type JsonSchemaOptions, toJsonSchema } from './json-schema.js'
export { type ParseOptions, parse } from './parse.js'
export { OrderlySyntaxError } from './scanner.js'
export type {
  Annotations,
  ArrayShape,
  Json,
  JsonObject,
  ObjectShape,
  Range,
  ScalarShape,
  Schema,
  Shape,
  UnionShape,
} from './tree.js'
export { toTypeScript } from './typescript.js'
export { toZod, toZodSource } from './zod.js'
