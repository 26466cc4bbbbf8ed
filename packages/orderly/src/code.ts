import * as z from 'zod'
import { block, docComment, keyOf, literal } from './source.js'
import type { Json } from './tree.js'

/** A value together with source that evaluates to it. Building both at once keeps them the same. */
export interface Code<T = unknown> {
  readonly value: T
  readonly source: string
  /** Printed above it, where it is an element or a member. */
  readonly comment?: string | undefined
}

export type ZodCode = Code<z.ZodType>

export function call(target: Code, method: string, ...args: Code[]): ZodCode {
  const value = Reflect.get(target.value as object, method).apply(
    target.value,
    args.map(({ value }) => value),
  )
  return { value, source: `${target.source}.${method}(${args.map(({ source }) => source).join(', ')})` }
}

/** A call of one of zod's factories. */
export function zod(factory: keyof typeof z, ...args: Code[]): ZodCode {
  return call({ value: z, source: 'z' }, factory, ...args)
}

export function json(value: Json): Code {
  return { value, source: literal(value) }
}

export function array(items: readonly Code[]): Code {
  const source = items.some(({ comment, source }) => comment || source.includes('\n'))
    ? block(
        '[',
        items.map(({ comment, source }) => `${docComment(comment)}${source},`),
        ']',
      )
    : `[${items.map(({ source }) => source).join(', ')}]`
  return { value: items.map(({ value }) => value), source }
}

export function object(members: readonly (readonly [name: string, member: Code])[]): Code {
  const lines = members.map(
    ([name, { comment, source }]) => `${docComment(comment)}${keyOf(name)}: ${source},`,
  )
  return {
    value: Object.fromEntries(members.map(([name, { value }]) => [name, value])),
    source: block('{', lines, '}'),
  }
}
