import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import {
  eventually,
  ON_DISK_BYTES,
  openMarketplace,
  run,
  stagedIn,
  startMarketplace,
  tidesOf,
} from './support.js'

const idleLimit = (ms: number) => ['--limit', `uploadIdleMs=${ms}`]

/** Sends the first part of a package, and waits until the server is storing it. */
async function halfUpload(server) {
  const file = await tidesOf('1.0.0', 2 * ON_DISK_BYTES)
  const upload = server.beginUpload(file.length)
  upload.outgoing.write(file.subarray(0, ON_DISK_BYTES))
  await eventually(() => expect(stagedIn(server.data)).toHaveLength(1))
  return { ...upload, finish: () => upload.outgoing.end(file.subarray(ON_DISK_BYTES)) }
}

it('a slow upload outlasts the limit on silence, as long as it keeps coming', async () => {
  const server = await openMarketplace(undefined, idleLimit(3000))
  const file = await tidesOf('1.0.0')
  const { outgoing, answer } = server.beginUpload(file.length)
  for (let offset = 0; offset < 70; offset++) {
    outgoing.write(file.subarray(offset, offset + 1))
    await sleep(50)
  }
  outgoing.end(file.subarray(70))
  expect(await answer).toMatchObject({ status: 200 })
})

it('an upload that falls silent gets 408, and is cleaned up', async () => {
  const server = await openMarketplace(undefined, idleLimit(300))
  const { outgoing, answer } = server.beginUpload(1_000_000)
  outgoing.write((await tidesOf('1.0.0', ON_DISK_BYTES)).subarray(0, ON_DISK_BYTES))
  expect(await answer).toEqual({ status: 408, body: 'The upload was silent for 300 ms' })
  expect(stagedIn(server.data)).toEqual([])
  expect(await run(server.data, 'gc', '--grace', '0')).toEqual({ blobs: [], bytes: 0, uploads: 0 })
})

it('an upload whose connection drops is cleaned up, and is no fault of the server', async () => {
  const server = await openMarketplace()
  ;(await halfUpload(server)).outgoing.destroy()
  await eventually(() => expect(stagedIn(server.data)).toEqual([]))
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
})

it('an upload under way is spared by gc, even with no grace for files', async () => {
  const server = await openMarketplace()
  const { finish, answer } = await halfUpload(server)
  expect(await run(server.data, 'gc', '--grace', '0')).toMatchObject({ uploads: 0 })
  finish()
  expect(await answer).toMatchObject({ status: 200 })
})

it('an upload whose server was killed is cleaned up by gc', async () => {
  const server = await startMarketplace()
  await halfUpload(server)
  await server.stop('SIGKILL')
  expect(await run(server.data, 'gc', '--upload-grace', '0')).toMatchObject({ uploads: 1 })
  expect(stagedIn(server.data)).toEqual([])
})
