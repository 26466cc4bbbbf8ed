import { formatSize, pause } from '@registry/bytes'
import type { Category, Release, ReleaseDescription, Reply } from '@registry/core'
import { type Content, type Html, html } from './html.js'
import { choice, dateOf, formatCount, iconOf, pageReply } from './layout.js'
import { FOREIGN, renderMarkdown } from './markdown.js'
import { listLink, packageLink, type Shelf, type Site } from './site.js'

const ROWS_IN_VIEW = 8
const MAX_ROWS = 500

/** A release, and what the visitor may see round it. */
export interface PackageView {
  readonly shelf: Shelf
  readonly found: ReleaseDescription
  /** The dependencies that have a page. */
  readonly linked: ReadonlySet<string>
  readonly dependants: readonly string[]
  /** All of the shelf's. */
  readonly categories: readonly Category[]
}

export async function packagePage(site: Site, view: PackageView, origin: string): Promise<Reply> {
  const { shelf, found, linked, dependants } = view
  const { name, version, summary, description, notes, instructions } = found
  const title = found.title || name
  const usage = found.usage(origin + shelf.path)
  const linkTo = (name: string): Html => html`<a href="${packageLink(site, shelf, { name })}">${name}</a>`
  const dependencies = found.dependencies.map(
    ({ name, range, note }) => html`<li>
  <span>${linked.has(name) ? linkTo(name) : name} ${note && html`<small>${note}</small>`}</span>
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
  const flavours = (found.flavours ?? []).map(
    (flavour) => html`<li>
  <a href="${packageLink(site, shelf, { name, version: flavour.version })}">${flavour.name}</a>
  <small>${flavour.version}</small>
</li>`,
  )

  const main = html`<nav class="crumbs" aria-label="Breadcrumbs">
  <a href="${listLink(site)}">Catalogue</a> / <a href="${listLink(site, { shelf })}">${shelf.title}</a> / <bdi>${name}</bdi>
</nav>
<div class="hero">
  ${iconOf(shelf, found)}
  <div><h1><bdi>${title}</bdi> <span class="version">${version}</span></h1><p dir="auto">${summary}</p></div>
</div>
${noticesOf(found)}
<div class="columns">
  <div>
    <section class="usage"><h2>${usage.label}</h2><pre class="paste">${usage.text}</pre></section>
    ${section('About', description !== summary && description && html`<p class="plain" dir="auto">${description}</p>`)}
    ${section('Release notes', await prose(notes))}
    ${section('Instructions', await prose(instructions))}
    ${section('Dependencies', rows(dependencies))}
    ${section('Downloads', rows(downloads))}
  </div>
  <aside>
    ${section('Details', factsOf(site, view))}
    ${section('Flavours', rows(flavours))}
    ${section('Versions', versionsOf(site, view))}
    ${section(
      'Needed by',
      foldedRows(dependants, (name) => html`<li>${linkTo(name)}</li>`),
    )}
  </aside>
</div>`
  return pageReply(site, `${title} ${version}`, main)
}

function noticesOf({ release, damage }: ReleaseDescription): Content {
  const notice = (lead: string, more: string): Html => html`<p class="notice"><b>${lead}</b> ${more}</p>`
  const yanked = release.origin?.isWithdrawn
    ? 'This version has been yanked, because the registry that it came from withdrew it.'
    : 'This version has been yanked.'
  return [
    release.status === 'yanked' && notice(yanked, 'Clients get it only by asking for it exactly.'),
    damage &&
      notice('A file of this version is lost or damaged.', 'Its details are missing until that is repaired.'),
  ]
}

function factsOf(site: Site, { shelf, found, categories }: PackageView): Html {
  const { publishedAt, origin } = found.release
  const own = categories
    .filter(({ id }) => found.categories?.includes(id))
    .map(({ id, title }, index) => [
      index > 0 && ', ',
      html`<a href="${listLink(site, { shelf, category: id })}">${title || id}</a>`,
    ])
  const facts: [string, Content][] = [
    [origin ? 'Copied' : 'Published', dateOf(publishedAt)],
    ['Mirrored from', origin && factOf(origin.url)],
    ['Categories', own.length > 0 && own],
    ...Object.entries(found.facts).map(([label, value]): [string, Content] => [label, factOf(value)]),
  ]
  return html`<dl>${facts.map(([label, value]) => value && html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`
}

function factOf(value: string): Content {
  if (/^[\da-f]{32,}$/i.test(value)) return html`<code>${value}</code>`
  return /^https?:\/\/\S+$/i.test(value) ? html`<a href="${value}" rel="${FOREIGN}">${value}</a>` : value
}

/** A row for each version, with a link to each of its variants. */
function versionsOf(site: Site, { shelf, found: { release: shown, releases } }: PackageView): Content {
  const byVersion = new Map<string, [Release, ...Release[]]>()
  for (const release of releases) {
    const variants = byVersion.get(release.version)
    if (variants) variants.push(release)
    else byVersion.set(release.version, [release])
  }
  return foldedRows([...byVersion.values()], (builds) => {
    const { name, version, publishedAt } = builds[0]
    const isShown = version === shown.version
    const variants = builds
      .toReversed()
      .flatMap(({ variant }) =>
        variant
          ? choice(
              packageLink(site, shelf, { name, version, variant }),
              isShown && variant === shown.variant,
              variant,
            )
          : [],
      )
    return html`<li>
  ${choice(packageLink(site, shelf, { name, version }), isShown, version)}
  <small>${dateOf(publishedAt)}</small>
  ${variants.length > 0 && html`<small class="variants">${variants}</small>`}
</li>`
  })
}

async function prose(markdown: string | undefined): Promise<Content> {
  await pause()
  return markdown && renderMarkdown(markdown)
}

function section(heading: string, body: Content): Content {
  return body && html`<section><h2>${heading}</h2>${body}</section>`
}

function rows(items: readonly Html[]): Content {
  return items.length > 0 && html`<ul class="rows">${items}</ul>`
}

/** The first few rows, and the others behind a click. */
function foldedRows<T>(items: readonly T[], rowOf: (item: T) => Html): Content {
  const inView = items.slice(0, MAX_ROWS).map(rowOf)
  const folded = inView.splice(ROWS_IN_VIEW)
  if (folded.length === 0) return rows(inView)
  if (items.length > MAX_ROWS)
    folded.push(html`<li><small>and ${formatCount(items.length - MAX_ROWS)} more</small></li>`)
  const label = `${formatCount(items.length - ROWS_IN_VIEW)} more`
  return html`${rows(inView)}<details><summary>${label}</summary>${rows(folded)}</details>`
}
