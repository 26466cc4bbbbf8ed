import type { Reply } from '@registry/core'
import { type Content, type Html, html } from './html.js'
import { blank, formatCount, iconOf, pageReply } from './layout.js'
import { type Listing, listLink, packageLink, type Shelf, type Site } from './site.js'
import type { Results } from './visitor.js'

/** Fills its rows whether there are one, two or three columns. */
export const PAGE_SIZE = 24

export function listPage(site: Site, listing: Listing, { totals, hits }: Results, origin: string): Reply {
  const { shelf, query } = listing
  const everything = [...totals.values()].reduce((sum, count) => sum + count, 0)
  const total = shelf ? (totals.get(shelf) ?? 0) : everything
  const title = query ? `Results for “${query}”` : (shelf?.title ?? 'Catalogue')

  const tab = (target: Shelf | undefined, count: number): Html =>
    html`<a href="${listLink(site, { shelf: target, query })}" aria-current="${target === shelf ? 'page' : 'false'}"
      >${target?.title ?? 'All'} <span>${formatCount(count)}</span></a>`
  const tabs = [tab(undefined, everything), ...[...totals].map(([target, count]) => tab(target, count))]

  const main = html`<div class="heading">
  <h1>${title}</h1><p>${formatCount(total)} ${total === 1 ? 'package' : 'packages'}</p>
</div>
${totals.size > 1 && html`<nav class="tabs" aria-label="Protocols">${tabs}</nav>`}
${
  hits.length > 0
    ? html`<ul class="cards">${hits.map((hit) => card(site, hit))}</ul>${pager(site, listing, total)}`
    : nothing(site, listing, total, origin)
}`
  return pageReply(site, title, main, listing)
}

function card(site: Site, { shelf, summary }: Results['hits'][number]): Html {
  const { name, title, version } = summary
  return html`<li class="card">
  ${iconOf(shelf, summary)}
  <div>
    <h2><a href="${packageLink(site, shelf, { name })}">${title || name}</a></h2>
    ${title !== name && html`<code>${name}</code>`}
  </div>
  <p dir="auto">${summary.summary}</p>
  <footer><span>${shelf.title}</span><span class="version">${version}</span></footer>
</li>`
}

function pager(site: Site, listing: Listing, total: number): Content {
  const { page = 1 } = listing
  const pages = Math.ceil(total / PAGE_SIZE)
  const step = (to: number, rel: string, label: string): Html =>
    to >= 1 && to <= pages
      ? html`<a class="button" rel="${rel}" href="${listLink(site, { ...listing, page: to })}">${label}</a>`
      : html`<span></span>`
  return (
    pages > 1 &&
    html`<nav class="pager" aria-label="Pages">
  ${step(page - 1, 'prev', 'Previous')}
  <span>Page ${formatCount(page)} of ${formatCount(pages)}</span>
  ${step(page + 1, 'next', 'Next')}
</nav>`
  )
}

function nothing(site: Site, { shelf, query }: Listing, total: number, origin: string): Html {
  const wayOut = (listing: Listing, label: string): Html =>
    html`<p><a class="button" href="${listLink(site, listing)}">${label}</a></p>`
  if (total > 0)
    return blank(html`<h2>The list ends before this page</h2>`, wayOut({ shelf, query }, 'First page'))
  if (query) {
    const advice = html`<p>A package matches if its name, title or summary has every word. Try fewer or shorter words.</p>`
    return blank(html`<h2>No package matches</h2>`, [advice, wayOut({ shelf }, 'Clear the search')])
  }
  const commands = (shelf ? [shelf] : site.shelves).map(
    ({ name, title, path }) =>
      html`<dt>${title}</dt><dd><pre class="paste">registry publish ${name} FILE --url ${origin}${path}</pre></dd>`,
  )
  return blank(
    html`<h2>No packages yet</h2>`,
    html`<p>Put a token that may publish in <code>REGISTRY_TOKEN</code>, and upload the first one.
  With <code>--help</code>, each command lists what else it takes.</p><dl>${commands}</dl>`,
  )
}
