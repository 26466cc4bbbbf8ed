// The site's contents, read from the two tables of the README.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../workspace.mjs'

const readme = readFileSync(join(root, 'README.md'), 'utf8')

/** The rows of the table under a heading, without its header, as lists of cells. */
function rowsUnder(heading) {
  const section = readme.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))
  if (!section)
    throw new Error(`README.md has no section "${heading}", from which the site takes its contents`)
  const lines = section.split('\n').filter((line) => line.startsWith('|'))
  return lines.slice(2).map((line) => line.split('|').slice(1))
}

const linksIn = (cell) => [...cell.matchAll(/\]\(([^)#]+)/g)].map(([, file]) => file)

/** The group of each guide and each package's README, by its path in the project, in reading order. */
export function readContents() {
  const contents = new Map()
  for (const [links] of rowsUnder('Documentation')) {
    for (const file of linksIn(links)) {
      contents.set(file, file.startsWith('docs/protocols/') ? 'Protocol guides' : 'Guides')
    }
  }
  let group
  for (const [name, links] of rowsUnder('Packages')) {
    group = name.trim() || group
    for (const file of linksIn(links)) if (!contents.has(file)) contents.set(file, group)
  }
  return contents
}
