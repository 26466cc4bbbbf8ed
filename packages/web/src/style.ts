/** The hues of packages that have no icon. */
export const TINTS = [12, 38, 95, 160, 195, 225, 270, 325]

/** It is sent inside each page, so that a page is one request and looks right even when it asks for a login. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f7f4; --panel: #fff; --sunk: #efefea; --line: #e2e2db;
  --text: #1b211f; --muted: #5d6663; --accent: #0b7264; --wash: #e2f2ee; --warn: #fdf1d6;
  --tint-back: 91%; --tint-text: 28%;
  --mono: ui-monospace, 'SF Mono', 'JetBrains Mono', Menlo, Consolas, monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101413; --panel: #181d1c; --sunk: #212826; --line: #2b3331;
    --text: #e8ecea; --muted: #9aa6a2; --accent: #5fd4c0; --wash: #15302b; --warn: #3b2f12;
    --tint-back: 19%; --tint-text: 76%;
  }
}
* { box-sizing: border-box; min-width: 0 }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 1rem/1.55 Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
}
h1, h2, p, dl, dd, pre { margin: 0 }
h1 { font-size: clamp(1.5rem, 5vw, 2rem); line-height: 1.2; letter-spacing: -.025em }
a { color: var(--accent); text-decoration: none; text-underline-offset: .2em }
a:hover, .prose a, dd a { text-decoration: underline }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 4px }
code, pre, .version { font-family: var(--mono); font-size: .8125rem }
small { color: var(--muted); font-size: .8125rem }
svg { flex: none; width: 1.25rem; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linejoin: round; stroke-linecap: round }

.skip { position: absolute; top: -4rem; left: 1rem; z-index: 1; padding: .5rem 1rem; background: var(--panel) }
.skip:focus { top: .75rem }
.top { background: var(--panel); border-bottom: 1px solid var(--line) }
.top > div, main { max-width: 72rem; margin: auto; padding: .75rem clamp(1rem, 4vw, 2rem) }
.top > div { display: flex; flex-wrap: wrap; gap: .75rem 2rem; align-items: center; justify-content: space-between }
main { padding-block: clamp(1.5rem, 4vw, 2.5rem) 4rem }
.brand { display: flex; gap: .6rem; align-items: center; color: inherit; font-weight: 650; letter-spacing: -.01em }
.brand svg { width: 2rem; padding: .35rem; border-radius: .55rem; background: var(--accent); color: var(--panel) }
form { display: flex; flex: 0 1 24rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--page) }
form:has(input:focus) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
input, button { padding: .45rem .8rem; border: 0; background: none; color: inherit; font: inherit }
input { flex: 1 }
input:focus-visible { outline-color: transparent }
::placeholder { color: var(--muted) }
button { display: flex; align-items: center; color: var(--muted); cursor: pointer }
.button { display: inline-block; padding: .5rem 1rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--panel); font-weight: 550 }
.button:hover { border-color: var(--accent); text-decoration: none }

.heading { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: baseline; margin-bottom: 1.25rem }
.heading p { color: var(--muted) }
.tabs { display: flex; flex-wrap: wrap; gap: .5rem; margin-bottom: 1.5rem }
.tabs a { padding: .35rem .7rem; border: 1px solid var(--line); border-radius: 2rem; background: var(--panel); color: inherit; font-size: .875rem; font-weight: 500 }
.tabs a:hover { border-color: var(--accent); text-decoration: none }
.tabs a[aria-current=page] { border-color: var(--text); background: var(--text); color: var(--page) }
.filters { display: flex; flex-wrap: wrap; gap: .25rem; margin: -.25rem 0 1.25rem; font-size: .875rem }
.heading .filters { margin: 0 0 0 auto }
.filters a { padding: .25rem .65rem; border-radius: .5rem; color: var(--muted); font-weight: 500 }
.filters a:hover { color: var(--accent); text-decoration: none }
.filters a[aria-current=page] { background: var(--wash); color: var(--accent) }
.address { margin: -.25rem 0 1.25rem; color: var(--muted); font-size: .875rem }
.address .paste { padding: .2rem .5rem; color: var(--text) }
.tabs span { margin-left: .2rem; opacity: .68 }

.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); gap: 1rem; margin: 0; padding: 0 }
.card {
  position: relative; display: grid; grid-template: auto 1fr auto / auto 1fr; gap: .75rem .85rem; align-items: center;
  padding: 1.1rem; border: 1px solid var(--line); border-radius: .9rem; background: var(--panel); overflow: hidden;
}
.card:hover { border-color: var(--accent); box-shadow: 0 4px 16px #0001 }
.card h2 { font-size: 1rem; font-weight: 620; line-height: 1.35; letter-spacing: -.01em }
.card h2, .card code, .card footer span { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.card a { color: inherit; text-decoration: none; outline: 0 }
.card a::after { content: ''; position: absolute; inset: 0; border-radius: .85rem }
.card a:focus-visible::after { outline: 2px solid var(--accent); outline-offset: -2px }
.card code, .card p, .card footer { color: var(--muted) }
.card p { grid-column: 1 / -1; align-self: start; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; font-size: .9rem }
.card footer { grid-column: 1 / -1; display: flex; gap: 1rem; align-items: center; justify-content: space-between; font-size: .8125rem }
.version { padding: .1rem .5rem; border-radius: .4rem; background: var(--wash); color: var(--accent); font-weight: 500; letter-spacing: 0 }
.icon { flex: none; width: 2.2em; height: 2.2em; border-radius: 24%; font-size: 1.25rem; object-fit: contain }
.initial {
  display: grid; place-items: center; font-weight: 650; text-transform: uppercase;
  background: hsl(var(--hue) 55% var(--tint-back)); color: hsl(var(--hue) 60% var(--tint-text));
}
${TINTS.map((hue, index) => `.tint-${index} { --hue: ${hue} }`).join('\n')}
.pager { display: grid; grid-template-columns: 1fr auto 1fr; gap: 1rem; align-items: center; justify-items: start; margin-top: 2rem; color: var(--muted); font-size: .9rem }
.pager > :last-child { justify-self: end }

.blank { display: grid; gap: .75rem; justify-items: center; padding: 3rem 1.25rem; border: 1px dashed var(--line); border-radius: .9rem; background: var(--panel); text-align: center }
.blank svg { width: 4rem; padding: .9rem; border-radius: 50%; background: var(--wash); color: var(--accent); stroke-width: 1.4 }
.blank p { max-width: 38rem; color: var(--muted) }
.blank dl { width: min(46rem, 100%); text-align: left }
.blank dd { margin-top: .25rem }
dt { margin-top: .8rem; color: var(--muted); font-size: .8125rem }

.crumbs { margin-bottom: 1.5rem; color: var(--muted); font-size: .875rem }
.hero { display: flex; gap: 1.25rem; align-items: center; margin-bottom: 2rem }
.hero .icon { font-size: clamp(1.6rem, 6vw, 2.2rem) }
.hero .version { display: inline-block; margin-left: .25rem; padding-block: .25rem; font-size: .9rem; vertical-align: .3em }
.hero p { margin-top: .3rem; color: var(--muted); font-size: 1.0625rem }
.notice { margin-block: 1rem 1.5rem; padding: .75rem 1rem; border-radius: .6rem; background: var(--warn) }
.columns { display: grid; grid-template-columns: 1fr 19rem; gap: 1rem 1.5rem; align-items: start }
.columns > * { display: grid; gap: 1rem }
.columns section { padding: 1.1rem 1.25rem; border: 1px solid var(--line); border-radius: .9rem; background: var(--panel); overflow: hidden }
.columns h2 { margin-bottom: .6rem; color: var(--muted); font-size: .75rem; font-weight: 650; letter-spacing: .06em; text-transform: uppercase }
.columns .usage { border-color: transparent; background: var(--wash) }
.usage h2 { color: inherit; font-size: .9rem; font-weight: 550; letter-spacing: 0; text-transform: none }
.paste { padding: .65rem .85rem; border-radius: .55rem; background: var(--sunk); white-space: pre-wrap; -webkit-user-select: all; user-select: all }
.usage .paste { background: var(--panel); font-size: .875rem }
.plain { white-space: pre-line }
aside { font-size: .9rem }
.rows { margin: 0; padding: 0 }
.rows li { display: flex; flex-wrap: wrap; gap: .1rem 1rem; align-items: baseline; justify-content: space-between; padding: .5rem 0 }
.rows li + li, details { border-top: 1px solid var(--line) }
.rows li:last-child { padding-bottom: 0 }
.rows a { font-weight: 500 }
.rows a[aria-current=page] { color: inherit; font-weight: 700 }
.rows span small { margin-left: .35rem }
.digest, .variants { flex-basis: 100% }
.variants { display: flex; flex-wrap: wrap; gap: 0 .75rem }
.digest code, dd code { font-size: .75rem; -webkit-user-select: all; user-select: all }
details { margin-top: .5rem; padding-top: .5rem }
summary { color: var(--muted); cursor: pointer }

.prose > * { margin-block: .75rem 0 }
.prose > :first-child { margin-top: 0 }
.prose :is(h3, h4, h5, h6) { margin-top: 1.4rem; font-size: 1rem; line-height: 1.3 }
.prose h3 { font-size: 1.2rem; letter-spacing: -.015em }
.prose > h3:first-child { margin-top: 0 }
.prose :is(ul, ol) { padding-inline-start: 1.4rem }
.prose code, .prose pre { padding: .1rem .3rem; border-radius: .35rem; background: var(--sunk) }
.prose pre { padding: .75rem; overflow-x: auto }
.prose pre code { padding: 0 }
.prose blockquote { margin-inline: 0; padding-inline-start: 1rem; border-inline-start: 3px solid var(--line); color: var(--muted) }
.prose table { display: block; overflow-x: auto; border-collapse: collapse; overflow-wrap: normal }
.prose :is(th, td) { padding: .35rem .75rem; border: 1px solid var(--line); text-align: start }
.prose hr { border: 0; border-top: 1px solid var(--line) }

@media (max-width: 50rem) { .columns { grid-template-columns: 1fr } }
@media (max-width: 36rem) { form { flex-basis: 100% } .hero { gap: 1rem; align-items: start } }
`
