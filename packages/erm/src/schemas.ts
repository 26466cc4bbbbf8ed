import * as z from 'zod'

/** The loader puts coordinates into URLs and file names without escaping them. */
const word = z
  .string()
  .max(128)
  .regex(/^\w[\w.+-]*$/, 'must be ASCII letters, digits and "_", with ".", "+" or "-" only after the first')

const group = z
  .string()
  .max(255)
  .regex(
    /^\w[\w+-]*(\.\w[\w+-]*)*$/,
    'must be names of ASCII letters, digits, "_", "+" and "-", joined by single dots',
  )

/** The loader reads a number or a boolean as its text. */
const stringMap = z.record(
  z.string(),
  z.preprocess((value) => (['number', 'boolean'].includes(typeof value) ? String(value) : value), z.string()),
)

const optionalText = z.string().nullable().default(null)

/** An entry in the `parents` of an ERM. */
export const parentSchema = z.object({ group, extension: word, version: word })

/**
 * An extension that must be loaded first, at an exact version.
 *
 * @useDeclaredType
 */
export type Parent = z.output<typeof parentSchema>

/** An entry in the `partitions` of an ERM up to `apiVersion` 1. */
export const partitionReferenceSchema = z.object({
  type: z.string(),
  name: word.refine((name) => name !== 'erm' && name !== 'metadata', {
    error: ({ input }) => `${JSON.stringify(input)} is reserved, and cannot name a partition`,
  }),
})

/**
 * A partition whose runtime model is in the file `<name>.json`.
 *
 * @useDeclaredType
 */
export type PartitionReference = z.output<typeof partitionReferenceSchema>

/** A partition runtime model, in a file of its own or, from `apiVersion` 2, inside the ERM. */
export const prmSchema = partitionReferenceSchema.extend({
  repositories: z.array(z.object({ type: z.string(), settings: stringMap })),
  dependencies: z.array(stringMap),
  options: stringMap,
})

/**
 * What a partition needs, and how it is started. Its code is in the file `<name>.jar`.
 *
 * @useDeclaredType
 */
export type Prm = z.output<typeof prmSchema>

/** Not a union, whose error could not say which field is at fault. */
const partition: z.ZodType<PartitionReference | Prm> = prmSchema
  .partial({ repositories: true, dependencies: true, options: true })
  .superRefine((value, context) => {
    const absent = (['repositories', 'dependencies', 'options'] as const).filter((key) => !value[key])
    if (absent.length === 3) return
    for (const key of absent) context.addIssue({ code: 'custom', path: [key], message: 'is required' })
  })

/** `erm.json`, of any `apiVersion`. */
export const ermSchema = z.object({
  apiVersion: z.int().default(0),
  groupId: group,
  name: word,
  version: word,
  repositories: z.array(stringMap).default(() => []),
  parents: z.array(parentSchema).default(() => []),
  partitions: z.array(partition).superRefine((partitions, context) => {
    const seen = new Set<string>()
    partitions.forEach(({ name }, index) => {
      if (seen.has(name))
        context.addIssue({ code: 'custom', path: [index, 'name'], message: `"${name}" is declared twice` })
      seen.add(name)
    })
  }),
  attributes: stringMap.default(() => ({})),
})

/**
 * An extension runtime model: what an extension is called, what it builds on, and what it is made of.
 *
 * @useDeclaredType
 */
export type Erm = z.output<typeof ermSchema>

/** `metadata.json`. The Gradle plugin writes null for what its user has left out. */
export const metadataSchema = z.object({
  name: optionalText,
  description: optionalText,
  icon: optionalText,
  developers: z.array(z.string().trim()),
  tags: z.array(z.string().trim()),
  app: optionalText,
  apps: z.array(z.string()).nullish(),
})

/**
 * What people are shown about a version. Its `name` is a title, unrelated to the name in the ERM.
 *
 * @useDeclaredType
 */
export type Metadata = z.output<typeof metadataSchema>

/** Whether the ERM holds a partition's runtime model itself, rather than a reference to it. */
export function isInline(partition: PartitionReference | Prm): partition is Prm {
  return 'options' in partition
}
