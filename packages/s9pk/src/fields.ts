import * as z from 'zod'

/** Absent and null both become null, as upstream's packer writes them. */
export function nullable<T extends z.ZodType>(schema: T): z.ZodDefault<z.ZodNullable<T>> {
  return schema.nullable().default(null)
}

export const quoted = z.string({
  error: ({ input }) => (typeof input === 'number' ? 'must be text: put it in quotes' : undefined),
})

export const url = z
  .string()
  .refine((text) => URL.canParse(text), 'must be an absolute URL')
  .transform((text) => new URL(text).href)

/** Text that a parser of versions or ranges takes. It is kept as written. */
export function parsable(parse: (text: string) => unknown): z.ZodString {
  return quoted.superRefine((text, context) => {
    try {
      parse(text)
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      context.addIssue(error.message)
    }
  })
}
