import { checkArgument } from '@registry/bytes'
import { RegistryError, type UploadOptions } from '@registry/core'
import { IdSyntaxError, isPokId, toPokId } from '@registry/ids'
import type { PokPackage } from './schemas.js'

const MAX_LENGTH = 255

/** A package's id, with its author and name as people read them. */
export interface Identity {
  readonly id: string
  readonly author: string
  readonly name: string
}

/** Reads `<Author>.<Name>`, which has nothing but letters and digits round the dot. */
export function parseIdentity(text: string): Identity {
  const [author = '', ...rest] = checkSegment('id', text).split('.')
  if (rest.length === 0) throw invalid('id', text, 'must be <Author>.<Name>')
  const name = rest.join('.')
  try {
    return { id: toPokId(author, name), author, name }
  } catch (cause) {
    throw cause instanceof IdSyntaxError ? new RegistryError('bad_request', cause.message, { cause }) : cause
  }
}

/**
 * The id of a package that a server described, by which it is reached even if another holds its bare name.
 * The original servers take any author and name, so all but ASCII letters and digits are left out.
 *
 * @returns Nothing if that leaves the author or the name empty.
 */
export function pokIdOf(pkg: Pick<PokPackage, 'author' | 'name'>): string | undefined {
  checkArgument('pkg', pkg, 'object')
  const { author, name } = pkg
  checkArgument('pkg.author', author, 'string')
  checkArgument('pkg.name', name, 'string')
  const id = [author, name].map((text) => text.replace(/[^A-Za-z0-9]/g, '').toLowerCase()).join('.')
  return isPokId(id) ? id : undefined
}

/** What must be said of a payload, since it does not say it itself. */
export function requireUpload({ name, version }: UploadOptions): { name: string; version: string } {
  if (name !== undefined && version !== undefined) return { name, version }
  throw new RegistryError('bad_request', 'A POK payload needs a name, <Author>.<Name>, and a version')
}

/** The identity of an imported or mirrored package. */
export function deriveIdentity(author: string, name: string): Identity {
  if (checkSegment('name', name).includes('.')) throw invalid('name', name, 'has a ".", which marks an id')
  const id = pokIdOf({ author, name })
  if (id) return { id: checkSegment('id', id), author, name }
  throw invalid(
    'package',
    `${author}.${name}`,
    'needs an ASCII letter or digit in its author and in its name',
  )
}

/** Names and versions become parts of URLs and of file paths, so each must be exactly one part. */
export function checkSegment(noun: string, text: string): string {
  checkArgument(noun, text, 'string')
  if (text.length > MAX_LENGTH) throw invalid(noun, text, `is longer than ${MAX_LENGTH} characters`)
  if (/^\.{0,2}$/.test(text)) throw invalid(noun, text, 'must not be empty, "." or ".."')
  if (/[/\\\p{Cc}\p{Cs}]/u.test(text)) throw invalid(noun, text, 'has a slash or a control character')
  return text
}

export function invalid(noun: string, text: string, reason: string): RegistryError {
  return new RegistryError('bad_request', `The ${noun} ${JSON.stringify(text.slice(0, 80))} ${reason}`)
}
