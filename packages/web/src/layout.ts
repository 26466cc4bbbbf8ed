import { encodeText, hash, toBase64 } from '@registry/bytes'
import type { PackageSummary, RegistryError, Reply } from '@registry/core'
import { type Content, Html, html } from './html.js'
import { type Listing, listLink, type Shelf, type Site } from './site.js'
import { STYLE, TINTS } from './style.js'

const BOX = 'M12 2.8 20.2 7.4v9.2L12 21.2 3.8 16.6V7.4zM3.8 7.4 12 12l8.2-4.6M12 12v9.2'
const LENS = 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.3 15.3 20 20'
const FAVICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${BOX}" fill="none" stroke="#14907f" stroke-width="2"/></svg>`

const HEADINGS: Partial<Record<RegistryError['code'], string>> = {
  unauthorized: 'This registry is private',
  forbidden: 'Not for this token',
  not_found: 'Not found',
}

let policy: string | undefined
let dates: Intl.DateTimeFormat | undefined

/** A whole page. `search` is what its search box starts with, and where it looks. */
export function pageReply(site: Site, title: string | undefined, main: Content, search: Listing = {}): Reply {
  const { markup } = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title && `${title} · `}${site.title}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(FAVICON)}">
<style>${new Html(STYLE)}</style>
</head>
<body>
<a class="skip" href="#main">Skip to content</a>
<header class="top"><div>
  <a class="brand" href="${listLink(site)}">${glyph(BOX)}<span>${site.title}</span></a>
  <form role="search" action="${listLink(site, { shelf: search.shelf })}">
    <input type="search" name="q" value="${search.query}" aria-label="Search packages"
      placeholder="Search ${search.shelf?.title ?? 'packages'}">
    ${search.category && html`<input type="hidden" name="category" value="${search.category}">`}
    ${search.order === 'newest' && html`<input type="hidden" name="sort" value="newest">`}
    <button aria-label="Search">${glyph(LENS)}</button>
  </form>
</div></header>
<main id="main">${main}</main>
</body>
</html>
`
  policy ??= [
    "default-src 'none'",
    `style-src 'sha256-${toBase64(hash('sha256', encodeText(STYLE)))}'`,
    "img-src 'self' data:",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': policy,
    'Referrer-Policy': 'same-origin',
    'Cache-Control': 'private, no-cache',
    Vary: 'Accept-Language',
  }
  return { body: encodeText(markup), headers, maxAgeMs: 0 }
}

export function errorPage(site: Site, { code, message }: RegistryError): Reply {
  const heading = HEADINGS[code] ?? 'That did not work'
  const body = html`<p>${message}.</p><p><a class="button" href="${listLink(site)}">All packages</a></p>`
  return pageReply(site, heading, blank(html`<h1>${heading}</h1>`, body))
}

/** What a page shows in place of packages. */
export function blank(heading: Html, body: Content): Html {
  return html`<section class="blank">${glyph(BOX)}${heading}${body}</section>`
}

/** A package's icon or, if it has none, its initial in a colour that follows from its name. */
export function iconOf(shelf: Shelf, { name, title, icon }: PackageSummary): Html {
  if (icon) return html`<img class="icon" src="${shelf.path}${icon}" alt="" loading="lazy">`
  const tint = [...name].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1009, 0) % TINTS.length
  const initial = /[\p{L}\p{N}]/u.exec(title)?.[0]
  return html`<span class="icon initial tint-${tint}" aria-hidden="true">${initial}</span>`
}

export function formatCount(count: number): string {
  return count.toLocaleString('en')
}

export function dateOf(time: number): Html {
  const date = new Date(time)
  dates ??= new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })
  return html`<time datetime="${date.toISOString()}">${dates.format(date)}</time>`
}

/** One of several links, of which one may be the page itself. */
export function choice(href: string, isCurrent: boolean, label: Content): Html {
  return html`<a href="${href}" aria-current="${isCurrent ? 'page' : 'false'}">${label}</a>`
}

function glyph(path: string): Html {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`
}
