/**
 * The Orderly schema language: a parser, and emitters for JSON Schema, zod and TypeScript.
 *
 * @module
 */
export {}
