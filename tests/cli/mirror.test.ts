import { existsSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { cli, fault, workspace } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { s9pkOf } from '../support/start9.js'
import { blobPath, eventually, logOf } from './support.js'

const dependencies = { moon: { version: '*', requirement: { type: 'required' } } }
const FILES = {
  'tides-1.s9pk': await s9pkOf(),
  'tides-2.s9pk': await s9pkOf({ version: '2.0.0', dependencies }),
  'moon.s9pk': await s9pkOf({ id: 'moon' }),
  'sun.s9pk': await s9pkOf({ id: 'sun' }),
}

/** A private upstream that has the files. The workspace's own store is empty. */
async function withUpstream() {
  const space = workspace(FILES)
  const upstream = await space.serve('--data', 'upstream', '--private')
  await space.json('publish', ...Object.keys(FILES))
  space.env.REGISTRY_MIRROR_TOKEN = TOKEN
  return { ...space, upstream, base: `${upstream.url}/start9` }
}

const linesOf = ({ stdout }) => stdout.trimEnd().split('\n').sort()

describe('registry mirror', () => {
  it('says what it would copy, copies it once, and follows a yank', async () => {
    const { env, run, json, base } = await withUpstream()
    const line = `mirror start9 --from ${base} --package tid* --keep 1 --with-dependencies`
    expect(linesOf(await run(line, '--dry-run'))).toEqual(['would copy moon 1.0.0', 'would copy tides 2.0.0'])
    expect(existsSync('data')).toBe(false)
    const copying = await cli(line.split(' '), { env, isTTY: true })
    expect(linesOf(copying)).toEqual(['copied moon 1.0.0', 'copied tides 2.0.0'])
    expect(copying.stderr).toMatch(/Copying \w+ \d.0.0 \[.+\] \d+%/)
    expect(copying.stderr.endsWith('\r\u001b[K')).toBe(true)
    expect(await run(line)).toEqual({ code: 0, stdout: 'Nothing to do\n', stderr: '' })
    await json('yank start9 tides@2.0.0')
    expect(await json(line)).toContainEqual(expect.objectContaining({ type: 'yanked', version: '2.0.0' }))
  })

  it('goes on past a bad package, and exits with 1', async () => {
    const { run, base } = await withUpstream()
    writeFileSync(blobPath('upstream', FILES['moon.s9pk']), FILES['moon.s9pk'].toReversed())
    const outcome = await run(`mirror start9 --from ${base}`)
    expect(outcome).toMatchObject(fault('moon 1.0.0: '))
    expect(linesOf(outcome)).toEqual(['copied sun 1.0.0', 'copied tides 1.0.0', 'copied tides 2.0.0'])
  })

  it('does not send REGISTRY_TOKEN upstream', async () => {
    const { env, run, base } = await withUpstream()
    env.REGISTRY_MIRROR_TOKEN = undefined
    expect(await run(`mirror start9 --from ${base}`)).toMatchObject(fault('put one in REGISTRY_MIRROR_TOKEN'))
  })
})

describe('registry serve --mirror', () => {
  it('copies what is chosen, logs it, and goes on serving when upstream is down', async () => {
    const { env, json, serve, upstream, base } = await withUpstream()
    Object.assign(env, { REGISTRY_MIRROR: `start9=${base}`, REGISTRY_MIRROR_PACKAGE: 'start9=sun,moon' })
    const { output, stop } = await serve('--mirror-every', '1s', '--quiet')
    const names = async () => (await json('search start9')).map(({ name }) => name).sort()
    await eventually(async () => expect(await names()).toEqual(['moon', 'sun']))
    expect(logOf(output.stdout)).toContainEqual(expect.objectContaining({ change: 'publish', name: 'sun' }))

    await upstream.stop()
    await eventually(() => expect(logOf(output.stderr)[0]).toMatchObject({ mirror: 'start9', from: base }))
    expect(await names()).toEqual(['moon', 'sun'])
    expect(await stop()).toMatchObject({ code: 0 })
  })

  it.each([
    ['--mirror http://:secret@127.0.0.1:1', 'must be PROTOCOL=BASE'],
    ['--mirror pok=http://127.0.0.1:1 --only mpm', 'pok, which is not served'],
    ['--mirror pok=http://127.0.0.1:1 --mirror-package a', 'must be PROTOCOL=NAMES'],
    ['--mirror mpm=http://127.0.0.1:1 --mirror-every 0', 'a second or more'],
    ['--mirror mpm=http://127.0.0.1:1 --mirror start9=http://127.0.0.1:2', 'would go to several servers'],
  ])('refuses %s', async (flags, message) => {
    const { env, run } = workspace()
    env.REGISTRY_MIRROR_TOKEN = 'secret'
    const outcome = await run(`serve --port 0 ${flags}`)
    expect(outcome).toMatchObject(fault(message))
    expect(outcome.stderr).not.toContain('secret')
  })
})
