import { spawnSync } from 'node:child_process'
import { appendFileSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { cli, root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import {
  eventually,
  marketplaceAt,
  openMarketplace,
  run,
  sha256,
  stagedIn,
  startMarketplace,
  tidesOf,
} from './support.js'

const succeeds = (command: string, ...args: string[]) => spawnSync(command, args).status === 0

/** A file system of 4 MiB, until the test ends. Where none can be mounted, the test is skipped. */
function smallDisk(skip) {
  const folder = scratch()
  skip(!succeeds('mount', '-t', 'tmpfs', '-o', 'size=4m', 'tmpfs', folder), 'cannot mount a tmpfs')
  onTestFinished(() => void succeeds('umount', '--lazy', folder))
  const ballast = join(folder, 'ballast')
  return {
    folder,
    fill(leaving = 0) {
      const { bavail, bsize } = statfsSync(folder)
      appendFileSync(ballast, new Uint8Array(bavail * bsize - leaving))
    },
    free: () => rmSync(ballast),
  }
}

it('a disk that fills at any step of a publish gives 507, harms nothing, and needs no restart', async ({
  skip,
}) => {
  const disk = smallDisk(skip)
  const server = await openMarketplace(disk.folder)
  const [first, second] = [await tidesOf('1.0.0'), await tidesOf('2.0.0', 20_000)]
  await server.publish(first)

  // With a page more each time, the failure moves from the upload through the other blobs to the catalog.
  for (let room = 0; ; room += 4096) {
    disk.fill(room)
    const outcome = await server.publish(second).catch((error) => error)
    disk.free()
    if (outcome.created) break
    expect(outcome).toMatchObject({ status: 507, message: expect.stringContaining('disk space') })
    expect(await server.versions()).toEqual(['1.0.0'])
    expect(stagedIn(disk.folder)).toEqual([])
  }

  expect([await server.digestOf('1.0.0'), await server.digestOf('2.0.0')]).toEqual(
    [first, second].map(sha256),
  )
  expect(await run(disk.folder, 'verify')).toMatchObject({ damage: [] })
  const { stderr } = await server.stop()
  expect(stderr).toContain('ENOSPC')
  expect(stderr).toContain('database or disk is full')
})

it('a server whose log is on the full disk too goes on serving', async ({ skip }) => {
  const disk = smallDisk(skip)
  const log = join(disk.folder, 'log')
  writeFileSync(log, '')
  const command = `exec "$0" "$1" serve --port 0 --data "$2" >>"$2/log" 2>&1`
  const server = start('sh', [
    '-c',
    command,
    process.execPath,
    `${root}packages/cli/dist/bin/registry.js`,
    disk.folder,
  ])
  const url = await eventually(() => /http:\S+/.exec(readFileSync(log, 'utf8'))[0])
  const [marketplace, file] = [marketplaceAt(url), await tidesOf('1.0.0')]
  await marketplace.publish(file)

  disk.fill()
  for (let n = 0; n < 10; n++) {
    await fetch(`${url}/${'x'.repeat(1000)}`)
    await expect(marketplace.publish(await tidesOf('2.0.0'))).rejects.toMatchObject({ status: 507 })
  }
  expect(await marketplace.digestOf('1.0.0')).toBe(sha256(file))
  disk.free()
  await fetch(`${url}/afterwards`)
  expect(await server.stop()).toMatchObject({ code: 0 })
  expect(readFileSync(log, 'utf8')).toContain('"path":"/afterwards"')
})

it('a backup to a full disk says so, and completes once there is room', async ({ skip }) => {
  const disk = smallDisk(skip)
  const server = await openMarketplace()
  await server.publish(await tidesOf('1.0.0', 1 << 20))
  const copy = join(disk.folder, 'copy')
  disk.fill(500_000)
  expect(await cli(['backup', copy, '--data', server.data])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: .*disk space\n$/),
  })
  disk.free()
  await run(server.data, 'backup', copy)
  expect(await run(copy, 'verify')).toEqual(await run(server.data, 'verify'))
})

it('a limit on the size of files gives 507 too', async ({ skip }) => {
  const server = await startMarketplace()
  skip(!succeeds('prlimit', '--pid', `${server.child.pid}`, `--fsize=${1 << 20}`), 'needs prlimit')
  await expect(server.publish(await tidesOf('1.0.0', 2 << 20))).rejects.toMatchObject({ status: 507 })
  expect(stagedIn(server.data)).toEqual([])
  expect(await server.publish(await tidesOf('1.0.0'))).toMatchObject({ created: true })
})
