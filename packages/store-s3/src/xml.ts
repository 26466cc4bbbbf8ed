// S3 writes plain elements with no attributes below the root, no prefixes and no CDATA.

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** The content of each element of a name, still escaped. */
export function elementsOf(xml: string, name: string): string[] {
  return xml
    .split(`<${name}>`)
    .slice(1)
    .map((rest) => rest.split(`</${name}>`, 1)[0] as string)
}

/** The text of the first element of a name, or nothing at all if there is none. */
export function textOf(xml: string, name: string): string {
  const [content = ''] = elementsOf(xml, name)
  return content.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-f]{1,5}));/gi, (whole, entity, code) =>
    entity ? (ENTITIES[entity] ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  )
}

export function element(name: string, text: string | number): string {
  return `<${name}>${String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${name}>`
}
