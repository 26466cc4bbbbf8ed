/** A number, a qualifier such as `rc`, or what follows a dash or a change between digits and letters. */
type Item = bigint | string | Item[]

/** Lowest first. The empty one stands for a release, and any other word comes after them all. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp']
const ALIASES: Record<string, string> = { cr: 'rc', final: '', ga: '', release: '' }
/** These count only right before a number, as in `1.0-b2`. */
const INITIALS: Record<string, string> = { a: 'alpha', b: 'beta', m: 'milestone' }

/** Gives -1, 0 or 1, as `ComparableVersion` of Maven 3.8.7 does. */
export function compareAsMaven(a: string, b: string): number {
  return compareItems(parse(a), parse(b))
}

function parse(version: string): Item[] {
  const tokens = version.toLowerCase().match(/\d+|[.-]|[^\d.-]+/g) ?? []
  let list: Item[] = []
  const lists = [list]
  function descend(): void {
    list = []
    lists.push(list)
  }

  for (const [index, token] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]]
    if (isSeparator(token)) {
      if (previous === undefined || isSeparator(previous)) list.push(0n)
      if (token === '-') descend()
      continue
    }
    const isJoined = next !== undefined && !isSeparator(next)
    if (/^\d/.test(token)) list.push(BigInt(token))
    else {
      // So `1.0.rc1` is `1.0-rc1`.
      if (list.length > 0 && (isJoined || next === undefined)) descend()
      list.push((isJoined ? lookUp(INITIALS, token) : undefined) ?? lookUp(ALIASES, token) ?? token)
    }
    if (isJoined) descend()
  }

  // Each list ends with the next one. Closing zeros make no difference, in any of them.
  return lists.reduceRight((inner, items) => {
    while (items.at(-1) === 0n || items.at(-1) === '') items.pop()
    return inner.length > 0 ? [...items, inner] : items
  }, [])
}

function isSeparator(token: string): boolean {
  return token === '.' || token === '-'
}

function lookUp(table: Record<string, string>, word: string): string | undefined {
  return Object.hasOwn(table, word) ? table[word] : undefined
}

/** An item that the shorter version lacks counts as the zero of the other's kind. */
function compareItems(left: Item | undefined, right: Item | undefined): number {
  const [a, b] = [left ?? zeroLike(right), right ?? zeroLike(left)]
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = 0
    for (let index = 0; order === 0 && index < Math.max(a.length, b.length); index++) {
      order = compareItems(a[index], b[index])
    }
    return order
  }
  return Math.sign(rankOf(a) - rankOf(b)) || Number(a > b) - Number(a < b)
}

function zeroLike(item: Item | undefined): Item {
  if (Array.isArray(item)) return []
  return typeof item === 'string' ? '' : 0n
}

/** Known qualifiers come first, then other words, then lists, then numbers. */
function rankOf(item: Item): number {
  if (typeof item !== 'string') return QUALIFIERS.length + (Array.isArray(item) ? 1 : 2)
  return QUALIFIERS.includes(item) ? QUALIFIERS.indexOf(item) : QUALIFIERS.length
}
