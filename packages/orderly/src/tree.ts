/** Any JSON value. */
export type Json = string | number | boolean | null | Json[] | JsonObject

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json
}

/** A type, or a member of an object: what {@link parse} gives and the emitters take. */
export type Schema = Shape & Annotations

/** Inclusive limits on a number, or on the length of a string or an array. */
export interface Range {
  /** The least. */
  readonly min?: number | undefined
  /** The most. */
  readonly max?: number | undefined
}

/** What kind of value a schema describes. */
export type Shape = ScalarShape | ObjectShape | ArrayShape | UnionShape

/** A type without parts. */
export interface ScalarShape {
  /** Its keyword. */
  readonly type: 'string' | 'integer' | 'number' | 'boolean' | 'null' | 'any'
}

/** `object { … }`. */
export interface ObjectShape {
  /** Its keyword. */
  readonly type: 'object'
  /** By name, in the order written. */
  readonly members: ReadonlyMap<string, Schema>
  /** Whether `*` admits other members. */
  readonly open: boolean
}

/** `array [ … ]` or `array { … }`. */
export interface ArrayShape {
  /** Its keyword. */
  readonly type: 'array'
  /** The schema of every element, or for a tuple one for each. */
  readonly items: Schema | Schema[]
  /** Whether `*` admits further elements. It matters only to a tuple. */
  readonly open: boolean
}

/** `union { … }`. */
export interface UnionShape {
  /** Its keyword. */
  readonly type: 'union'
  /** Two or more. */
  readonly options: readonly Schema[]
}

/** What may be written round a type. */
export interface Annotations {
  /** `{min,max}`. */
  readonly range?: Range | undefined
  /** The text between the slashes of `/regex/`, which is a Perl pattern. */
  readonly pattern?: string | undefined
  /** `[ … ]`: the only values allowed. */
  readonly enum?: Json[] | undefined
  /** `= value`. */
  readonly default?: Json | undefined
  /** `<a,b>`: the siblings that must accompany this member. */
  readonly requires?: string[] | undefined
  /** `?`. */
  readonly optional?: boolean | undefined
  /** The JSON Schema keywords between backticks. */
  readonly extras?: JsonObject | undefined
  /** The comments above it and at the end of its last line, without their markers. */
  readonly comment?: string | undefined
}
