import { checkArgument } from '@registry/bytes'
import { RegistryError } from '@registry/core'
import type { Erm } from '@registry/erm'

export interface Coordinates {
  readonly group: string
  readonly name: string
}

/**
 * Reads an identifier in any spelling: `a.b:name`, `a/b/name`, `a/b.c/name` or `a.b.name`. The name follows
 * the colon, or else the last slash, or else the last dot.
 */
export function parseIdentifier(text: string): Coordinates {
  checkArgument('id', text, 'string')
  const split = text.lastIndexOf([':', '/'].find((separator) => text.includes(separator)) ?? '.')
  if (split > 0) return { group: text.slice(0, split).replaceAll('/', '.'), name: text.slice(split + 1) }
  throw new RegistryError('not_found', `${JSON.stringify(text)} names no extension; write it as group:name`)
}

/** `group:name`, which is an extension's name in the store and in token scopes. */
export function canonicalId(text: string): string {
  const { group, name } = parseIdentifier(text)
  return `${group}:${name}`
}

export function idOf({ groupId, name }: Erm): string {
  return `${groupId}:${name}`
}

export function requireCoordinates(erm: Erm, id: string, version: string): void {
  const [asked, sent] = [`${canonicalId(id)} ${version}`, `${idOf(erm)} ${erm.version}`]
  if (asked !== sent) throw new RegistryError('bad_response', `Asked for ${asked}, but was sent ${sent}`)
}

/** An extension's folder in a Maven tree, encoded for a URL. */
export function folderPath(id: string): string {
  const { group, name } = parseIdentifier(id)
  return [...group.split('.'), name].map(encodeSegment).join('/')
}

/** Where a file of a bundle is served, below the base URL. */
export function filePath(id: string, version: string, file: string): string {
  checkArgument('version', version, 'string')
  checkArgument('file', file, 'string')
  return `/registry/${folderPath(id)}/${encodeSegment(version)}/${encodeSegment(servedName(id, version, file))}`
}

/** `main.jar` is served as `<name>-<version>-main.jar`, and `.pom`, which has no classifier, without the dash. */
export function servedName(id: string, version: string, file: string): string {
  return `${parseIdentifier(id).name}-${version}${file.startsWith('.') ? '' : '-'}${file}`
}

/** The reverse of {@link servedName}. */
export function bundledName(id: string, version: string, served: string): string | undefined {
  const file = served.slice(servedName(id, version, '').length - 1).replace(/^-/, '')
  return servedName(id, version, file) === served ? file : undefined
}

/** A `+` is sent as it is, as the loader and Maven send it. */
function encodeSegment(segment: string): string {
  return encodeURIComponent(segment).replaceAll('%2B', '+')
}
