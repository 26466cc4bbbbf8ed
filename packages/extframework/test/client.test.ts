import { describe, expect, test } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { bundleOf, extensionFiles } from '../../../tests/support/extframework.js'
import { createExtframeworkClient } from '../src/index.js'
import { hex, ID, setUp } from './set-up.js'

describe('the client', () => {
  const child = (name, ...parents) => ({
    name,
    parents: parents.map((extension) => ({ group: 'com.example', extension, version: '1.0' })),
  })
  const stubbed = (answer) => createExtframeworkClient(connect(async (request) => answer(request)))

  test('fetches every parent once, before its children', async () => {
    const { client, publish } = setUp()
    await publish(
      child('demo', 'left', 'right'),
      child('left', 'base'),
      child('right', 'base'),
      child('base'),
    )
    const { extensions, ...problems } = await client.ancestry(ID, '1.0')
    expect(extensions.map(({ name }) => name)).toEqual(['base', 'left', 'right', 'demo'])
    expect(problems).toEqual({ missing: [], cycles: [] })
  })

  test('reports cycles and missing parents', async () => {
    const { client, publish } = setUp()
    await publish(child('demo', 'a'), child('a', 'b'), child('b', 'gone', 'a'))
    expect(await client.ancestry(ID, '1.0')).toMatchObject({
      missing: [{ parent: { extension: 'gone' }, child: { name: 'b' } }],
      cycles: [['com.example:a:1.0', 'com.example:b:1.0', 'com.example:a:1.0']],
    })
  })

  test('gives up on an endless line of parents', async () => {
    const client = stubbed(({ url }) => {
      const name = url.split('/').at(-3)
      return new Response(extensionFiles(child(name, String(Number(name) + 1)))['erm.json'])
    })
    await expect(client.ancestry('com.example:0', '1.0')).rejects.toThrow('more than 1000 ancestors')
  })

  test("understands the reference server's answers", async () => {
    const latest = { release: null, beta: null, rc: null }
    const answering = (versions) => stubbed(() => Response.json({ downloads: 0, latest, versions }))
    await expect(answering([]).extension(ID)).rejects.toMatchObject({ code: 'not_found' })
    const { versions } = await answering([{ version: '1', release_type: '', metadata_path: '' }]).extension(
      ID,
    )
    expect(versions[0].release_type).toBe('release')
    const refusing = stubbed(() =>
      Response.json({ error_message: 'Bad', details: 'line 1' }, { status: 400 }),
    )
    await expect(refusing.info()).rejects.toThrow('Bad: line 1')
  })

  test.each([
    ['a sign-in page', () => new Response('<html>Sign in</html>')],
    ['some JSON', () => Response.json({})],
    ['an empty 202', () => new Response(null, { status: 202 })],
  ])('does not take %s for a publish', (_, answer) =>
    expect(stubbed(answer).publish(bundleOf())).rejects.toMatchObject({ code: 'bad_response' }),
  )

  test('refuses the wrong ERM, and a file that differs from its checksum', async () => {
    const client = stubbed(
      ({ url }) => new Response(url.endsWith('.sha1') ? hex('sha1', '') : extensionFiles()['erm.json']),
    )
    await expect(client.erm(ID, '2.0')).rejects.toThrow(`was sent ${ID} 1.0`)
    const { body } = await client.download(ID, '1.0', 'erm.json')
    await expect(new Response(body).text()).rejects.toThrow('does not match erm.json.sha1')
  })
})

test.each([
  ['id', ({ client }) => client.extension(undefined)],
  ['version', ({ client }) => client.erm(ID, 1.1)],
  ['version', ({ remote }) => remote.download(ID, { range: 1.1 })],
  ['query', ({ client }) => client.search()],
  ['query', ({ remote }) => remote.search(7)],
  ['file', ({ client }) => client.publish({ path: 'demo.bundle' })],
  ['wanted', ({ remote }) => remote.plan(ID)],
  ['appIds', async () => setUp({ appIds: 'minecraft' })],
])('a wrong %s is refused by name', (name, call) =>
  expect(call(setUp())).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(`^${name} must be`),
  }),
)
