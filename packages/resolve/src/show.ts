// The versions of @registry/emver and @registry/exver are plain data, known here by their fields so that the
// solver needs neither package.

interface Emver {
  readonly major: number
  readonly minor: number
  readonly patch: number
  readonly revision: number
}

interface Exver {
  readonly flavor: string
  readonly upstream: Half
  readonly downstream: Half
}

interface Half {
  readonly numbers: readonly number[]
  readonly prerelease: readonly unknown[]
}

/** A version in words, for a provider that has no `format`. */
export function showVersion(version: unknown): string {
  if (typeof version !== 'object' || version === null) return String(version)
  if (version.toString && version.toString !== Object.prototype.toString) return String(version)
  const { major, minor, patch, revision, flavor, upstream, downstream } = version as Partial<Emver & Exver>
  if ([major, minor, patch, revision].every(Number.isInteger))
    return `${major}.${minor}.${patch}${revision ? `.${revision}` : ''}`
  if (upstream?.numbers && downstream?.numbers)
    return `${flavor ? `#${flavor}:` : ''}${showHalf(upstream)}:${showHalf(downstream)}`
  try {
    return JSON.stringify(version)
  } catch {
    return '(a version that needs provider.format)'
  }
}

function showHalf({ numbers, prerelease }: Half): string {
  return numbers.join('.') + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '')
}
