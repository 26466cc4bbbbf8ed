/** A coloured tile with the first letter of a title. */
export function iconOf(title: string, colour: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">
  <rect width="64" height="64" rx="14" fill="${colour}"/>
  <text x="32" y="44" font-family="sans-serif" font-size="34" text-anchor="middle" fill="#fff">${title[0]}</text>
</svg>`
}
