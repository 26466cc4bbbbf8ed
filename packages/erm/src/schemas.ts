import { checkArgument } from '@registry/bytes'
import * as z from 'zod'
import type { PartitionReference, Prm } from './model.js'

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

/** The specification lets the values be anything. */
const stringMap = z.record(
  z.string(),
  z.preprocess((value) => (typeof value === 'string' ? value : JSON.stringify(value)), z.string()),
)

const optionalText = z.string().nullable().default(null)

/** An entry in the `parents` of an ERM. */
export const parentSchema = z.object({ group, extension: word, version: word })

/** An entry in the `partitions` of an ERM up to `apiVersion` 1. */
export const partitionReferenceSchema = z.object({
  type: z.string(),
  name: word.refine((name) => name !== 'erm' && name !== 'metadata', {
    error: ({ input }) => `${JSON.stringify(input)} is reserved, and cannot name a partition`,
  }),
})

/** A partition runtime model, in a file of its own or, from `apiVersion` 2, inside the ERM. */
export const prmSchema = partitionReferenceSchema.extend({
  repositories: z.array(z.object({ type: z.string(), settings: stringMap })),
  dependencies: z.array(stringMap),
  options: stringMap,
})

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

/** Whether the ERM holds a partition's runtime model itself, rather than a reference to it. */
export function isInline(partition: PartitionReference | Prm): partition is Prm {
  checkArgument('partition', partition, 'object')
  return 'options' in partition
}
