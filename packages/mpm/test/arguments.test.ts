import * as mpm from '@registry/mpm'
import { createFileStorage } from '@registry/mpm/node'
import { expect, it } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { packageOf, repositoryOf } from '../../../tests/support/mpm.js'

const { client, handler } = repositoryOf()
const remote = mpm.createMpmRemote(connect(handler))

it.each([
  ['options', () => mpm.createMpmHandler()],
  ['store', () => mpm.createMpmHandler({})],
  ['arch', () => mpm.createMpmClient({ ...connect(handler), arch: 1.1 })],
  ['storage', () => mpm.createMpmClient({ ...connect(handler), storage: '.cache' })],
  ['instance.Arch', () => mpm.createMpmRemote({ ...connect(handler), instance: { Arch: 1.1 } })],
  ['directory', () => createFileStorage()],
  ['folder', () => mpm.packMpk('./torches')],
  ['file', () => mpm.openMpk({})],
  ['id', () => mpm.openMpk(new Uint8Array(), 7)],
  ['head', () => mpm.isMpk('MPK')],
  ['content', () => mpm.parseManifest({})],
  ['manifest', () => mpm.formatManifest({})],
  ['instance', () => mpm.isCompatible(packageOf())],
  ['items', () => mpm.collection()],
  ['item', () => mpm.singleSchema({})],
  ['filter', () => client.list('torches')],
  ['filter.Arch', () => client.listings({ Arch: 1.1 })],
  ['key.Arch', () => client.download({ ID: 'torches', Version: '1.0.0' })],
  ['key.Arch', () => client.delete({ ID: 'torches' })],
  ['id', () => client.pick()],
  ['range', () => client.pick('torches', { range: 1.2 })],
  ['wanted[0].name', () => client.plan(['torches'], { instance: { Arch: '1.8.9' } })],
  ['instance', () => client.plan([])],
  ['payload', () => client.publish(packageOf(), 7)],
  ['query', () => remote.search()],
  ['name', () => remote.versions()],
  ['wanted', () => remote.plan('torches')],
])('names the argument %s', async (name, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(name),
  })
})
