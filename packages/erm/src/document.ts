import { decodeText, encodeText, parseJson, pause, readBytes, toSource } from '@registry/bytes'
import { type BundleFile, verifyFile } from './checksums.js'

/** `plain` is what the loader can read: the same bytes, unless they have a BOM, UTF-16 or comments. */
export async function readDocument(
  file: BundleFile,
  limits: { documentBytes: number; nesting: number },
): Promise<{ value: unknown; plain: Uint8Array }> {
  const { name } = file
  const bytes = await readBytes(file.content, { name, maxBytes: limits.documentBytes })
  const text = decodeText(bytes, name)
  const value = parseJson(text, { name, maxDepth: limits.nesting })
  await verifyFile({ ...file, content: toSource(bytes) })
  const plain = encodeText(isStrictJson(text) ? text : JSON.stringify(value, null, 2))
  await pause()
  return { value, plain }
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
