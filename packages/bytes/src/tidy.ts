import { FormatError } from './errors.js'

/** What desktops leave in folders that were only looked at, and what version control keeps there. */
const LITTER = /(^|\/)(\.DS_Store|\._[^/]*|__MACOSX|Thumbs\.db|desktop\.ini|\.git|\.hg|\.svn)(\/|$)/
/** Where tools keep passwords, tokens and keys. */
const PRIVATE =
  /(^|\/)(\.env(rc|\.[^/]*)?|\.(npmrc|netrc|pypirc|pgpass|htpasswd|git-credentials|ssh|aws|gnupg)|id_(rsa|dsa|ecdsa|ed25519))(\/|$)/i

/**
 * Whether a path is left by a desktop or by version control, such as `.DS_Store`. Nobody misses those.
 *
 * @category Internal
 */
export function isLitter(path: string): boolean {
  return LITTER.test(path)
}

/**
 * Takes the files that usually hold secrets, such as `.env`, out of what is about to be published.
 *
 * @returns The other entries, and a warning for each file or folder that was left out.
 * @category Internal
 */
export function leaveOutPrivate<Entry extends { readonly path: string }>(
  entries: readonly Entry[],
): { entries: Entry[]; warnings: string[] } {
  const kept: Entry[] = []
  const warnings = new Set<string>()
  for (const entry of entries) {
    const match = PRIVATE.exec(entry.path)
    if (!match) kept.push(entry)
    else {
      const path = entry.path.slice(0, match.index + match[0].length).replace(/\/$/, '')
      warnings.add(`${JSON.stringify(path)} was left out, because such files often hold secrets`)
    }
  }
  return { entries: kept, warnings: [...warnings] }
}

/**
 * Finds the folder of an archive that holds a package's main file, however many folders wrap it.
 *
 * @returns The shallowest such folder with a closing `/`. It is empty for the top, and if there is none.
 * @throws {@link FormatError} if two are equally shallow.
 * @category Internal
 */
export function findRoot(paths: readonly string[], mainFile: string): string {
  const depthOf = (path: string): number => path.split('/').length
  const [first = mainFile, second] = [...new Set(paths)]
    .filter((path) => `/${path}`.endsWith(`/${mainFile}`) && !isLitter(path))
    .sort((a, b) => depthOf(a) - depthOf(b))
  if (second && depthOf(second) === depthOf(first)) {
    throw new FormatError(`An archive holds one package, but this has ${first} and ${second}`)
  }
  return first.slice(0, -mainFile.length)
}
