import type { Schema } from './tree.js'

export const TYPES = [
  'string',
  'integer',
  'number',
  'boolean',
  'null',
  'any',
  'object',
  'array',
  'union',
] as const

export function refuse(name: string, expected: string, value: unknown): never {
  const found = value === undefined || value === null ? value : `this ${typeof value}`
  throw new TypeError(`"${name}" must be ${expected}, not ${found}`)
}

/** Catches the text of a schema, or a JSON Schema, given in place of a tree. */
export function checkTree(tree: Schema): Schema {
  return isTree(tree) ? tree : refuse('tree', 'a schema as parse() gives it', tree)
}

function isTree(tree: Schema | undefined): boolean {
  switch (tree?.type) {
    case 'object':
      return typeof tree.members?.values === 'function' && [...tree.members.values()].every(isTree)
    case 'array':
      return [tree.items].flat().every(isTree)
    case 'union':
      return Array.isArray(tree.options) && tree.options.every(isTree)
    default:
      return TYPES.some((type) => type === tree?.type)
  }
}
