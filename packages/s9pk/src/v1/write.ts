import {
  type ByteSource,
  type Content,
  checkArgument,
  chunksOf,
  concatSources,
  createHasher,
  toSource,
} from '@registry/bytes'
import { checkKey, type SigningKey } from '../keys.js'
import { signDigest } from '../signature.js'
import { SECTION_NAMES, type SectionName, writeHeader } from './header.js'

/** The finished bytes of each section. */
export type S9pkSections = Record<Exclude<SectionName, 'scripts'>, Content> & {
  scripts?: Content | undefined
}

/**
 * Signs sections as they are and lays them out as a format 1 package. They are read once now, and again
 * whenever the result is read, so they must not change in between.
 */
export async function writeS9pk(sections: S9pkSections, key: SigningKey): Promise<ByteSource> {
  checkArgument('sections', sections, 'object')
  checkKey('key', key)
  const all = { ...sections, scripts: sections.scripts ?? '' }
  const sources = SECTION_NAMES.map((name) => toSource(all[name], `sections.${name}`))
  const signed = concatSources(sources)
  const hasher = createHasher('sha512')
  for await (const chunk of chunksOf(signed.stream())) hasher.update(chunk)
  const sizes = sources.map((source) => source.size)
  return concatSources([writeHeader(signDigest(hasher.digest(), key), sizes), signed])
}
