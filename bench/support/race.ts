import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { interleave, timed } from './measure.js'
import { ROOT } from './session.js'

const ROUNDS = 15

export function distinct(count: number, make: () => string): string[] {
  const texts = new Set<string>()
  while (texts.size < count) texts.add(make())
  // As text comes from a file or a socket: flat, not the pieces that a template leaves.
  return JSON.parse(JSON.stringify([...texts]))
}

/** Times each contender, once it is shown that they all give the same answer. */
export function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contenders)
  const [answer, ...others] = entries.map(([, work]) => work())
  for (const other of others) assert.deepEqual(other, answer)
  const timers = entries.map(([name, work]) => [name, () => timed(work)])
  return interleave(ROUNDS, Object.fromEntries(timers) as Record<Name, () => Promise<number>>)
}

/** The kilobytes of a module, bundled, minified and gzipped. */
export async function bundleSize(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: `${ROOT}bench` }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })
  return gzipSync(outputFiles[0]?.contents ?? '').length / 1000
}
