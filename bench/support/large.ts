import { randomBytes } from 'node:crypto'
import { open, rm } from 'node:fs/promises'
import { concatSources } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import { packStart9Sample } from 'example-samples/start9'
import { timed } from './measure.js'
import { run, TOKEN } from './session.js'

/** Writes the package `large`, of 1 GiB, all the way to the disk. */
export async function saveLargeS9pk(path: string): Promise<void> {
  const mebibyte = randomBytes(1 << 20)
  const layer = concatSources(Array.from({ length: 1024 }, () => mebibyte))
  await saveFile(path, (await packStart9Sample({ id: 'large', version: '1.0.0', layer })).stream())
  const written = await open(path)
  await written.sync().finally(() => written.close())
}

/** Uploads a package to a marketplace with curl, which adds no work of its own. */
export function uploadS9pk(baseUrl: string, path: string): Promise<string> {
  const authorization = `Authorization: Bearer ${TOKEN}`
  return run('curl', '-sSf', '-X', 'POST', '-H', authorization, '-T', path, `${baseUrl}/admin/v0/upload`)
}

/** The milliseconds for the least that a publish must do: hash a file, and write a synced copy. */
export async function hashAndWrite(
  path: string,
  hashes: { update(chunk: Uint8Array): unknown }[],
): Promise<number> {
  const copy = `${path}.copy`
  const elapsed = await timed(async () => {
    const [source, target] = [await open(path), await open(copy, 'w')]
    for await (const chunk of source.createReadStream({ highWaterMark: 1 << 20 })) {
      for (const hash of hashes) hash.update(chunk)
      await target.write(chunk)
    }
    await target.sync()
    await target.close()
  })
  await rm(copy)
  return elapsed
}
