import { join } from 'node:path'

const root = process.env.REGISTRY_CORPUS

/** Tests of real-world files use `describe.skipIf(!hasCorpus)`, and read them inside the tests only. */
export const hasCorpus = Boolean(root)

export const corpusPath = (...parts: string[]) => join(root ?? '', ...parts)
