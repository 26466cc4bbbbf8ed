import * as z from 'zod'

/**
 * An object as MPM's own reader takes it: keys in any case, and null for absent. `aliases` lists the other
 * names that a member has had in the format's revisions.
 */
export function fields<Shape extends z.ZodRawShape>(
  shape: Shape,
  aliases: { readonly [Name in keyof Shape]?: readonly string[] } = {},
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const names = new Map(
    Object.keys(shape).flatMap((name) =>
      [name, ...(aliases[name] ?? [])].map((spelling) => [spelling.toLowerCase(), name] as const),
    ),
  )
  return z.preprocess((input, context) => {
    if (typeof input !== 'object' || input === null || Array.isArray(input)) return input
    const members: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(input)) {
      const name = names.get(key.toLowerCase())
      if (name === undefined || value === null || value === undefined) continue
      if (name in members && members[name] !== value) {
        context.addIssue({ code: 'custom', path: [key], message: `gives ${name} a second value` })
      }
      members[name] = value
    }
    return members
  }, z.object(shape))
}

/** One of some names, read in any case. */
export function oneOf<const Name extends string>(names: readonly Name[]): z.ZodType<Name> {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]))
  return z.preprocess(
    (input) => (typeof input === 'string' ? byLowerCase.get(input.toLowerCase()) : input),
    z.enum(names, { error: `must be one of ${names.join(', ')}` }),
  )
}

/** A list that is empty if it is absent. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.array(item).default([])
}
