import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli, fault } from '../support/cli.js'
import { scratch } from '../support/scratch.js'
import { blobPath, litter, logOf, run, sha256, startMarketplace, tidesOf } from './support.js'

/** A running server with these versions. */
async function stocked(...versions: string[]) {
  const server = await startMarketplace()
  const files = await Promise.all(versions.map((version) => tidesOf(version)))
  for (const file of files) await server.publish(file)
  return { ...server, files }
}

/** Publishes one new version after another for as long as `work` takes, and gives their digests. */
async function publishDuring(server, work: Promise<unknown>, prepare = async (_file) => {}) {
  const digests = new Map<string, string>()
  let isOver = false
  const over = work.finally(() => {
    isOver = true
  })
  async function publishAll() {
    while (!isOver) {
      const version = `9.${digests.size}.0`
      const file = await tidesOf(version)
      await prepare(file)
      await server.publish(file)
      digests.set(version, sha256(file))
    }
  }
  await Promise.all([over, publishAll()])
  return digests
}

it.each([['verify'], ['gc'], ['backup', 'copy'], ['token', 'list']])(
  '%s does not take a mistyped folder for an empty store',
  async (...command) => {
    const cwd = scratch()
    expect(await cli([...command, '--data', 'dtaa'], { cwd })).toMatchObject(fault('no store in dtaa'))
    expect(readdirSync(cwd)).toEqual([])
  },
)

describe('registry verify', () => {
  it('names the releases whose files are altered or gone, as backup does, until they are published again', async () => {
    const { data, files, publish } = await stocked('1.0.0', '2.0.0', '3.0.0')
    expect(await cli(['verify', '--data', data])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Checked 15 files/),
    })
    writeFileSync(blobPath(data, files[0]), Buffer.from(files[0]).reverse())
    rmSync(blobPath(data, files[2]))

    for (const command of [['verify'], ['backup', scratch()]]) {
      const result = await cli([...command, '--data', data])
      expect(result).toMatchObject(fault('2 missing or damaged files'))
      expect(result.stdout).toContain(`corrupt  start9 tides 1.0.0  s9pk  ${sha256(files[0])}\n`)
      expect(result.stdout).toContain(`missing  start9 tides 3.0.0  s9pk  ${sha256(files[2])}\n`)
      expect(result.stdout).not.toContain('2.0.0')
    }
    for (const file of files) await publish(file)
    expect(await run(data, 'verify')).toMatchObject({ damage: [] })
  })
})

describe('registry gc', () => {
  it('spares young garbage, lists it in a dry run, and removes it', async () => {
    const { data } = await stocked('1.0.0')
    await litter(data, ['orphan'])
    const gc = async (...args) => (await cli(['gc', '--data', data, ...args])).stdout
    expect(await gc()).toBe('Removed 0 files (0 B) and 0 abandoned uploads\n')
    expect(await gc('--grace', '0', '--dry-run')).toBe(
      `${sha256('orphan')}  6 B\nWould remove 1 file (6 B)\n`,
    )
    expect(readFileSync(blobPath(data, 'orphan'), 'utf8')).toBe('orphan')
    expect(await gc('--grace', '0s')).toContain('Removed 1 file (6 B)')
    expect(existsSync(blobPath(data, 'orphan'))).toBe(false)
    expect(await run(data, 'verify')).toMatchObject({ blobs: 5, damage: [] })
  })

  it('asks for the unit of a grace period', async () => {
    expect(await cli(['gc', '--grace', '7'])).toMatchObject(fault('s, m, h or d'))
  })

  it('twice at once, beside publishes that reuse its garbage, loses nothing', async () => {
    const server = await stocked('1.0.0')
    async function collect() {
      for (let round = 0; round < 3; round++) await run(server.data, 'gc', '--grace', '0')
    }
    const collecting = Promise.all([collect(), collect()])
    const digests = await publishDuring(server, collecting, (file) => litter(server.data, [file]))
    expect(await run(server.data, 'verify')).toMatchObject({ blobs: 5 * (digests.size + 1), damage: [] })
  })
})

describe('registry backup', () => {
  it('copies a store in use into a folder that can be served, tokens included', async () => {
    const server = await stocked('1.0.0')
    const { token } = await run(server.data, 'token', 'create')
    const copy = join(scratch(), 'nightly')
    const work = [run(server.data, 'backup', copy), run(server.data, 'gc', '--grace', '0')]
    const digests = await publishDuring(server, Promise.all(work))
    expect(await run(copy, 'verify')).toMatchObject({ damage: [] })
    await run(server.data, 'backup', copy)

    const restored = await startMarketplace(copy)
    expect(await restored.versions()).toEqual(await server.versions())
    for (const [version, digest] of digests) expect(await restored.digestOf(version)).toBe(digest)
    await restored.publish(await tidesOf('2.0.0'), token)
    expect(await cli(['backup', copy, '--data', server.data])).toMatchObject(fault('written to since'))
  })

  it('refuses a destination that is missing, in use for something else, or the store itself', async () => {
    const { data } = await stocked('1.0.0')
    const backup = (...args) => cli(['backup', ...args, '--data', data])
    const documents = scratch({ 'letter.txt': 'Dear' })
    expect(await backup()).toMatchObject(fault('Name a folder'))
    expect(await backup(data)).toMatchObject(fault('not a backup'))
    expect(await backup(documents)).toMatchObject(fault('something other than a store'))
    expect(await backup(join(documents, 'letter.txt'))).toMatchObject(fault('letter.txt: not a directory'))
    expect(readdirSync(documents)).toEqual(['letter.txt'])
  })
})

describe('a catalog that does not go with the files', () => {
  /** Replaces the catalog of a stopped server with that of another folder, or with none. */
  function replaceCatalog(data: string, from?: string) {
    for (const end of ['', '-wal', '-shm']) rmSync(join(data, `catalog.db${end}`), { force: true })
    if (from) cpSync(join(from, 'catalog.db'), join(data, 'catalog.db'))
  }

  it.each([
    ['is missing', 'empty or was missing', async () => undefined],
    ['has no bytes', 'empty or was missing', async () => scratch({ 'catalog.db': '' })],
    [
      "is another store's",
      'another store',
      () => stocked('5.0.0').then(async ({ data, stop }) => (await stop()) && data),
    ],
  ])('stops verify, gc and serve if it %s, until gc --force', async (_, cause, makeOther) => {
    const { data, files, stop } = await stocked('1.0.0')
    await stop()
    replaceCatalog(data, await makeOther())
    for (const command of [['verify'], ['gc', '--grace', '0'], ['serve', '--port', '0']]) {
      expect(await cli([...command, '--data', data])).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(`^error: .*${cause}.*gc --force`),
      })
    }
    expect(existsSync(blobPath(data, files[0]))).toBe(true)
    await run(data, 'gc', '--grace', '0', '--force')
    expect(existsSync(blobPath(data, files[0]))).toBe(false)
    expect(await (await startMarketplace(data)).stop()).toMatchObject({ code: 0 })
  })

  it('is served with a warning if it is older, and still stops verify and gc after a new write', async () => {
    const { data, publish, stop } = await stocked('1.0.0')
    const copy = scratch()
    await run(data, 'backup', copy)
    await publish(await tidesOf('2.0.0'))
    await stop()
    replaceCatalog(data, copy)

    const server = await startMarketplace(data)
    await server.publish(await tidesOf('3.0.0'))
    expect(logOf((await server.stop()).stderr)).toMatchObject([{ warning: expect.stringContaining('older') }])
    for (const command of ['verify', 'gc'])
      expect(await cli([command, '--data', data])).toMatchObject(fault('older'))
  })
})

it('commands that only read leave a backup exactly as it was', async () => {
  const [{ data }, copy] = [await stocked('1.0.0'), scratch()]
  await run(data, 'backup', copy)
  rmSync(join(copy, 'staging'), { recursive: true })
  const contents = () => [
    readdirSync(copy, { recursive: true }).sort(),
    sha256(readFileSync(join(copy, 'catalog.db'))),
  ]
  const before = contents()
  for (const command of [['verify'], ['gc', '--dry-run'], ['token', 'list'], ['backup', scratch()]])
    await run(copy, ...command)
  expect(contents()).toEqual(before)
})
