// Zod notes every fault of a value before it reports any, and a million of them take most of a gigabyte.
import type * as z from 'zod'

type Schema = z.core.$ZodType

/** A collection is read up to this many faulty members. */
const MAX_FAULTY = 10
/** With fewer values than this, a document cannot have enough faults to matter. */
const MANY_VALUES = 2000

const copies = new WeakMap<Schema, Schema>()

/** Whether a document holds so many values that it should be checked with {@link stoppingEarly}. */
export function isLarge(document: unknown): boolean {
  const values = [document]
  for (const value of values) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue
    const members: unknown[] = Array.isArray(value) ? value : Object.keys(value)
    if (values.length + members.length > MANY_VALUES) return true
    values.push(...Object.values(value))
  }
  return false
}

/** A copy of a schema that takes the same values, but leaves a list or a table after its first few faults. */
export function stoppingEarly<S extends Schema>(schema: S): S {
  const known = copies.get(schema)
  if (known) return known as S
  // One side of an intersection may excuse what the other refuses.
  if (schema._zod.def.type === 'intersection') return schema
  const copy = new schema._zod.constr(copyParts(schema._zod.def)) as S
  copies.set(schema, copy)
  const { run, def } = (copy as Schema as z.core.$ZodTypes)._zod
  if (def.type === 'array' || def.type === 'record' || def.type === 'object') {
    copy._zod.run = (payload, context) => {
      payload.value = upToFaults(def, payload.value, (member, value) => {
        const result = member._zod.run({ value, issues: [] }, context)
        return 'issues' in result && result.issues.length > 0
      })
      return run(payload, context)
    }
  }
  return copy
}

/** Each part is copied when it is asked for, since a schema may contain itself. */
function copyParts<Parts extends object>(parts: Parts): Parts {
  const copyOf = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(copyOf)
    return isSchema(part) ? stoppingEarly(part) : part
  }
  const copy = {} as Parts
  for (const key of Object.keys(parts)) {
    const get = (): unknown => {
      const part: unknown = Reflect.get(parts, key)
      if (key === 'getter' && typeof part === 'function') return () => copyOf(part())
      return key === 'shape' && !isSchema(part) ? copyParts(part as object) : copyOf(part)
    }
    const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true })
    Object.defineProperty(copy, key, { get, set, enumerable: true, configurable: true })
  }
  return copy
}

function isSchema(part: unknown): part is Schema {
  return (part as Partial<Schema> | undefined)?._zod?.traits?.has('$ZodType') === true
}

/** The collection itself, or if many of its members are faulty, its start with the first few of them. */
function upToFaults(
  def: z.core.$ZodArrayDef | z.core.$ZodRecordDef | z.core.$ZodObjectDef,
  collection: unknown,
  fails: (schema: Schema, value: unknown) => boolean,
): unknown {
  function startOf<T>(members: T[], isFaulty: (member: T) => boolean): T[] | undefined {
    if (members.length <= MAX_FAULTY) return undefined
    let faulty = 0
    const last = members.findIndex((member) => isFaulty(member) && ++faulty === MAX_FAULTY)
    return last < 0 ? undefined : members.slice(0, last + 1)
  }

  if (def.type === 'array') {
    const { element } = def
    return (Array.isArray(collection) && startOf(collection, (item) => fails(element, item))) || collection
  }
  if (typeof collection !== 'object' || collection === null || Array.isArray(collection)) return collection
  const table = collection as Record<string, unknown>
  let keys: string[] | undefined
  if (def.type === 'record' && def.mode !== 'loose') {
    const { keyType, valueType } = def
    const isBadKey = (key: string): boolean => fails(keyType, key) && fails(keyType, Number(key))
    keys = startOf(Object.keys(table), (key) => isBadKey(key) || fails(valueType, table[key]))
  } else if (def.type === 'object' && def.catchall) {
    const { shape, catchall } = def
    const start = startOf(
      Object.keys(table),
      (key) => !Object.hasOwn(shape, key) && fails(catchall, table[key]),
    )
    keys = start && [...start, ...Object.keys(shape).filter((key) => key in table)]
  }
  return keys ? Object.fromEntries(keys.map((key) => [key, table[key]])) : table
}
