// Checks the site that `npm run docs` has built.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { root } from '../workspace.mjs'

const MAX_PAGE_BYTES = 200_000
/** Words of the guides' text, and a guide that the search must offer for each. */
const SEARCHES = { nginx: 'Deploying', cors: 'Embedding', backup: 'Running a registry' }

const site = join(root, 'site')

function* pageFaults(page) {
  const bytes = readFileSync(join(site, page))
  if (bytes.length > MAX_PAGE_BYTES) yield `${page} has ${bytes.length} bytes, more than ${MAX_PAGE_BYTES}`
  for (const [, target] of bytes.toString().matchAll(/<a href="(?!\w+:)([^"#]+)/g)) {
    if (!target.endsWith('.html')) yield `${page} links to the raw file ${target}`
    else if (!existsSync(join(site, dirname(page), target)))
      yield `${page} links to ${target}, which is missing`
  }
}

function* searchFaults() {
  const [, packed] = readFileSync(join(site, 'assets/search.js'), 'utf8').split('"')
  const { rows, index } = JSON.parse(inflateSync(Buffer.from(packed, 'base64')))
  const words = new Map(index.invertedIndex)
  for (const [word, guide] of Object.entries(SEARCHES)) {
    const found = Object.keys(words.get(word)?.document ?? {}).map((row) => rows[row].name)
    if (!found.includes(guide)) yield `A search for "${word}" does not find the guide "${guide}"`
  }
}

const pages = readdirSync(site, { recursive: true }).filter((file) => file.endsWith('.html'))
const faults = [...pages.flatMap((page) => [...pageFaults(page)]), ...searchFaults()]
for (const fault of faults) console.error(fault)
if (faults.length > 0) process.exitCode = 1
else console.log(`The site's ${pages.length} pages are in order.`)
