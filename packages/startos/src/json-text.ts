import { type ByteSource, concatBytes, concatSources, encodeText } from '@registry/bytes'

type Body = Uint8Array | ByteSource

/** JSON that is encoded already. If it is large, it is read only as it is sent. */
export class JsonText {
  readonly body: Body

  constructor(parts: readonly (Body | string)[]) {
    const bodies = parts.map((part) => (typeof part === 'string' ? encodeText(part) : part))
    this.body = bodies.every((body) => body instanceof Uint8Array)
      ? concatBytes(bodies)
      : concatSources(bodies)
  }
}

/** Each value is plain data or a {@link JsonText}. Those that are `undefined` are left out. */
export function jsonObject(entries: Iterable<readonly [key: string, value: unknown]>): JsonText {
  const members = [...entries]
    .filter(([, value]) => value !== undefined)
    .flatMap(([key, value], index) => [`${index ? ',' : ''}${JSON.stringify(key)}:`, partOf(value)])
  return new JsonText(['{', ...members, '}'])
}

export function jsonArray(items: readonly unknown[]): JsonText {
  return new JsonText(['[', ...items.flatMap((item, index) => [index ? ',' : '', partOf(item)]), ']'])
}

function partOf(value: unknown): Body | string {
  return value instanceof JsonText ? value.body : JSON.stringify(value)
}
