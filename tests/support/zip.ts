import { crc32, deflateRawSync } from 'node:zlib'

/**
 * A zip, written without the code under test and by default as Java writes it: deflated, with sizes and CRCs
 * missing from the local headers. `forge` changes what is written about an entry,
 * such as its stored `name` or its Unix `mode` (0o120777 for a link).
 */
export function zipOf(
  files: Record<string, string | Uint8Array>,
  { stored = false, comment = '', forge = (_name: string) => ({}) } = {},
) {
  const [body, directory] = [[], []]
  let position = 0
  for (const [path, content] of Object.entries(files)) {
    const bytes = Buffer.from(content)
    const { name, extra, mode, data, flags, method, crc, size, offset } = {
      name: Buffer.from(path),
      extra: Buffer.alloc(0),
      mode: 0,
      data: stored ? bytes : deflateRawSync(bytes, { level: 1 }),
      flags: 0x0808,
      method: stored ? 0 : 8,
      crc: crc32(bytes),
      size: bytes.length,
      offset: position,
      ...forge(path),
    }
    const common = [u16(20, flags, method, 0, 0x21)]
    const sizes = u32(crc, data.length, size)
    const local = Buffer.concat([u32(0x04034b50), ...common, u32(0, 0, 0), u16(name.length, 0), name])
    body.push(local, data, u32(0x08074b50), sizes)
    directory.push(
      u32(0x02014b50),
      u16(20),
      ...common,
      sizes,
      u16(name.length, extra.length, 0, 0, 0),
      u32(mode * 0x10000, offset),
      name,
      extra,
    )
    position += local.length + data.length + 16
  }
  const [count, central] = [Object.keys(files).length, Buffer.concat(directory)]
  const end = [u32(0x06054b50), u16(0, 0, count, count), u32(central.length, position), u16(comment.length)]
  return Buffer.concat([...body, central, ...end, Buffer.from(comment)])
}

const u16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer)
const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer)
