import { type ByteSource, describeContent, isLitter, readBytes, readZip } from '@registry/bytes'
import type { FormatAdapter } from './adapter.js'
import { loadFormats } from './index.js'

export interface Detected {
  readonly format: FormatAdapter
  /** The protocol that takes the file. */
  readonly protocol: string
}

/** Tells a package's format by its first bytes. For any other file, it throws what that is and the `advice`. */
export async function detectFormat(file: ByteSource, path: string, advice: string): Promise<Detected> {
  const head = await readBytes(file.slice(0, 16))
  for (const format of await loadFormats()) {
    const protocol = format.detect(head)
    if (!protocol) continue
    const inner = format.name === 'bundle' && (await findZippedPackage(file))
    if (inner) throw new Error(`${path} is a zip archive that holds the package ${inner}; unzip it first`)
    return { format, protocol }
  }
  throw new Error(`${path} is ${describeContent(head) ?? 'of an unknown format'}; ${advice}`)
}

/** A bundle is a zip, and so is a package that was compressed for sending. Only the bundle has an ERM. */
async function findZippedPackage(zip: ByteSource): Promise<string | undefined> {
  // What is wrong with a zip that cannot be listed is for the bundle's reader to say.
  const entries = await readZip(zip, { entries: 10_000, unpackedBytes: Number.POSITIVE_INFINITY }).catch(
    () => [],
  )
  const paths = entries.map(({ path }) => path).filter((path) => !isLitter(path))
  if (paths.some((path) => path.endsWith('erm.json'))) return undefined
  return paths.find((path) => /\.(s9pk|bundle|mpk|bpkg)$/i.test(path))
}
