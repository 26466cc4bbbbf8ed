import type { Category, Reply } from '@registry/core'
import { type Content, type Html, html } from './html.js'
import { blank, choice, dateOf, formatCount, iconOf, pageReply } from './layout.js'
import { type Hit, PAGE_SIZE, type Results } from './results.js'
import { type Listing, listLink, type Order, packageLink, type Shelf, type Site } from './site.js'

export function listPage(site: Site, listing: Listing, results: Results, origin: string): Reply {
  const { shelf, query, order = 'name' } = listing
  const { totals, total, hits, categories } = results
  const title = query ? `Results for “${query}”` : (shelf?.title ?? 'Catalogue')
  const sorting = (by: Order, label: string): Html =>
    choice(listLink(site, { ...listing, order: by, page: 1 }), by === order, label)

  const main = html`<div class="heading">
  <h1>${title}</h1><p>${formatCount(total)} ${total === 1 ? 'package' : 'packages'}</p>
  ${total > 1 && html`<nav class="filters" aria-label="Order">${sorting('name', 'By name')}${sorting('newest', 'Newest first')}</nav>`}
</div>
${totals.size > 1 && protocolTabs(site, listing, totals)}
${shelf && !query && html`<p class="address">Clients find it at <code class="paste">${origin}${shelf.path}</code></p>`}
${categories.length > 0 && categoryFilters(site, listing, categories)}
${
  hits.length > 0
    ? html`<ul class="cards">${hits.map((hit) => card(site, hit))}</ul>${pager(site, listing, total)}`
    : nothing(site, listing, total, origin)
}`
  return pageReply(site, title, main, listing)
}

function protocolTabs(site: Site, listing: Listing, totals: Results['totals']): Html {
  const tab = (shelf: Shelf | undefined, count: number): Html =>
    choice(
      listLink(site, { ...listing, shelf, category: undefined, page: 1 }),
      shelf === listing.shelf,
      html`${shelf?.title ?? 'All'} <span>${formatCount(count)}</span>`,
    )
  const everything = [...totals.values()].reduce((sum, count) => sum + count, 0)
  const tabs = [tab(undefined, everything), ...[...totals].map(([shelf, count]) => tab(shelf, count))]
  return html`<nav class="tabs" aria-label="Protocols">${tabs}</nav>`
}

function categoryFilters(site: Site, listing: Listing, categories: readonly Category[]): Html {
  const filter = (category: string | undefined, label: string): Html =>
    choice(listLink(site, { ...listing, category, page: 1 }), category === listing.category, label)
  const filters = categories.map(({ id, title }) => filter(id, title || id))
  return html`<nav class="filters" aria-label="Categories">${filter(undefined, 'All categories')}${filters}</nav>`
}

function card(site: Site, { shelf, summary }: Hit): Html {
  const { name, title, version, updatedAt } = summary
  return html`<li class="card">
  ${iconOf(shelf, summary)}
  <div>
    <h2><a href="${packageLink(site, shelf, { name })}">${title || name}</a></h2>
    ${title !== name && html`<code>${name}</code>`}
  </div>
  <p dir="auto">${summary.summary}</p>
  <footer><span>${shelf.title}${updatedAt !== undefined && html` · ${dateOf(updatedAt)}`}</span><span class="version">${version}</span></footer>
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

function nothing(site: Site, listing: Listing, total: number, origin: string): Html {
  const { shelf, query, category } = listing
  const wayOut = (changes: Listing, label: string): Html =>
    html`<p><a class="button" href="${listLink(site, { ...listing, page: 1, ...changes })}">${label}</a></p>`
  if (total > 0) return blank(html`<h2>The list ends before this page</h2>`, wayOut({}, 'First page'))
  if (category) {
    const heading = query ? 'No package in this category matches' : 'This category has no packages'
    return blank(html`<h2>${heading}</h2>`, wayOut({ category: undefined }, 'All categories'))
  }
  if (query) {
    const advice = html`<p>A package matches if its name, title or summary has every word. Try fewer or shorter words.</p>`
    return blank(html`<h2>No package matches</h2>`, [advice, wayOut({ query: '' }, 'Clear the search')])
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
