export const BLOCK = 512

/** Where a field of a ustar header starts, and its length. */
export type Field = readonly [offset: number, length: number]

export const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  magic: [257, 8],
  prefix: [345, 155],
} as const satisfies Record<string, Field>

export const USTAR = 'ustar\u000000'

export function fieldOf(header: Uint8Array, [offset, length]: Field): Uint8Array {
  return header.subarray(offset, offset + length)
}

/** The sum of a header's bytes, with its checksum field counted as spaces. */
export function checksumOf(header: Uint8Array): number {
  const sum = (bytes: Uint8Array): number => bytes.reduce((total, byte) => total + byte, 0)
  return sum(header) - sum(fieldOf(header, FIELDS.checksum)) + 8 * 0x20
}

export function paddingAfter(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK
}
