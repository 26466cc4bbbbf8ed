import {
  argumentError,
  type ByteSource,
  checkArgument,
  chunksOf,
  createHasher,
  FormatError,
  type HashAlgorithm,
  paced,
  toHex,
} from '@registry/bytes'

const ALGORITHMS: readonly HashAlgorithm[] = ['md5', 'sha1', 'sha256', 'sha512']

/** The four digests that go with every file, in lower-case hex. Each key is also a file name's ending. */
export type Checksums = Readonly<Record<HashAlgorithm, string>>

/** A file of a bundle. */
export interface BundleFile {
  /** Its name, such as `main.jar`. */
  readonly name: string
  /** Its bytes. Reading them fails if the zip is damaged. */
  readonly content: ByteSource
  /** What the bundle's checksum files say of it. */
  readonly claimed?: Partial<Checksums> | undefined
}

/**
 * Reads a file through and gives its checksums.
 *
 * @throws `FormatError` if the file is damaged, or differs from a checksum that came with it.
 */
export async function verifyFile(file: BundleFile): Promise<Checksums> {
  if (!file?.content?.stream) throw argumentError('file', "one of a bundle's files", file)
  const { name, content, claimed = {} } = file
  const hashers = ALGORITHMS.map((algorithm) => [algorithm, createHasher(algorithm)] as const)
  for await (const chunk of paced(chunksOf(content.stream()))) {
    for (const [, hasher] of hashers) hasher.update(chunk)
  }
  const checksums = hashers.map(([algorithm, hasher]) => {
    const actual = toHex(hasher.digest())
    if (actual === (claimed[algorithm] ?? actual)) return [algorithm, actual]
    throw new FormatError(`${name}.${algorithm} does not match ${name}, whose checksum is ${actual}`)
  })
  return Object.fromEntries(checksums)
}

/**
 * Splits a name such as `main.jar.sha1`. A name that is not a checksum's is all `file`.
 *
 * @category Internal
 */
export function splitChecksumName(name: string): { file: string; algorithm: HashAlgorithm | undefined } {
  checkArgument('name', name, 'string')
  const algorithm = ALGORITHMS.find((ending) => name.endsWith(`.${ending}`))
  return { file: algorithm ? name.slice(0, -algorithm.length - 1) : name, algorithm }
}

/** Whether a name is that of a checksum of one of the other files. If not, it is a file like any other. */
export function isChecksumAmong(name: string, names: Pick<ReadonlySet<string>, 'has'>): boolean {
  const { file, algorithm } = splitChecksumName(name)
  return algorithm !== undefined && (names.has(file) || isChecksumAmong(file, names))
}
