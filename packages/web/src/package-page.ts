import { formatSize } from '@registry/bytes'
import type { Release, ReleaseDescription, Reply } from '@registry/core'
import { type Content, type Html, html } from './html.js'
import { formatCount, iconOf, pageReply } from './layout.js'
import { FOREIGN, renderMarkdown } from './markdown.js'
import { listLink, packageLink, type Shelf, type Site } from './site.js'

const VERSIONS_IN_VIEW = 8
const MAX_VERSIONS = 500

let dates: Intl.DateTimeFormat | undefined

/** `linked` holds the dependencies that have a page which the visitor may see. */
export function packagePage(
  site: Site,
  shelf: Shelf,
  found: ReleaseDescription,
  linked: ReadonlySet<string>,
  origin: string,
): Reply {
  const { name, version, summary, description, notes, instructions, release } = found
  const title = found.title || name
  const usage = found.usage(origin + shelf.path)
  const dependencies = found.dependencies.map(
    ({ name, range, note }) => html`<li>
  <span>${linked.has(name) ? html`<a href="${packageLink(site, shelf, { name })}">${name}</a>` : name}
    ${note && html`<small>${note}</small>`}</span>
  <code>${range}</code>
</li>`,
  )
  const downloads = found.downloads.map(
    ({ name, path, size, digest }) => html`<li>
  <a href="${shelf.path}${path}" download="${name}">${name}</a>
  <small>${formatSize(size)}</small>
  <small class="digest">SHA-256 <code>${digest}</code></small>
</li>`,
  )
  const facts = Object.entries(found.facts).map(
    ([label, value]) => html`<dt>${label}</dt><dd>${factOf(value)}</dd>`,
  )

  const main = html`<nav class="crumbs" aria-label="Breadcrumbs">
  <a href="${listLink(site)}">Catalogue</a> / <a href="${listLink(site, { shelf })}">${shelf.title}</a> / <bdi>${name}</bdi>
</nav>
<div class="hero">
  ${iconOf(shelf, found)}
  <div><h1><bdi>${title}</bdi> <span class="version">${version}</span></h1><p dir="auto">${summary}</p></div>
</div>
${
  release.status === 'yanked' &&
  html`<p class="notice"><b>This version has been yanked.</b> Clients get it only by asking for it exactly.</p>`
}
<div class="columns">
  <div>
    <section class="usage"><h2>${usage.label}</h2><pre class="paste">${usage.text}</pre></section>
    ${section('About', description !== summary && description && html`<p class="plain" dir="auto">${description}</p>`)}
    ${section('Release notes', notes && renderMarkdown(notes))}
    ${section('Instructions', instructions && renderMarkdown(instructions))}
    ${section('Dependencies', rows(dependencies))}
    ${section('Downloads', rows(downloads))}
  </div>
  <aside>
    ${section('Details', html`<dl><dt>Published</dt><dd>${dateOf(release)}</dd>${facts}</dl>`)}
    ${section('Versions', versionsOf(site, shelf, found))}
  </aside>
</div>`
  return pageReply(site, `${title} ${version}`, main)
}

function versionsOf(site: Site, shelf: Shelf, { release: shown, releases }: ReleaseDescription): Content {
  const items = releases.slice(0, MAX_VERSIONS).map((release) => {
    const { version, variant } = release
    const isShown = version === shown.version && variant === shown.variant
    return html`<li>
  <a href="${packageLink(site, shelf, release)}" aria-current="${isShown ? 'page' : 'false'}">${version}</a>
  <small>${dateOf(release)}</small>
  ${variant && html`<small class="variant">${variant}</small>`}
</li>`
  })
  const older = items.splice(VERSIONS_IN_VIEW)
  if (older.length === 0) return rows(items)
  const unlisted = releases.length - MAX_VERSIONS
  if (unlisted > 0) older.push(html`<li><small>and ${formatCount(unlisted)} more</small></li>`)
  const label = `${formatCount(releases.length - VERSIONS_IN_VIEW)} older`
  return html`${rows(items)}<details><summary>${label}</summary>${rows(older)}</details>`
}

function section(heading: string, body: Content): Content {
  return body && html`<section><h2>${heading}</h2>${body}</section>`
}

function rows(items: readonly Html[]): Content {
  return items.length > 0 && html`<ul class="rows">${items}</ul>`
}

function factOf(value: string): Content {
  if (/^[\da-f]{32,}$/i.test(value)) return html`<code>${value}</code>`
  return /^https?:\/\/\S+$/i.test(value) ? html`<a href="${value}" rel="${FOREIGN}">${value}</a>` : value
}

function dateOf({ publishedAt }: Release): Html {
  const date = new Date(publishedAt)
  dates ??= new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })
  return html`<time datetime="${date.toISOString()}">${dates.format(date)}</time>`
}
