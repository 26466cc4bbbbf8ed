import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { blobsUrl, hasServices, ownPostgres, psql } from '../support/services.js'
import { s9pkOf } from '../support/start9.js'
import { eventually, run, serve, setEnv } from './support.js'

const versionsOn = async ({ client }) => Object.keys(await client.releaseNotes('tides'))

describe.skipIf(!hasServices)('when a standby that lacks the last publish is promoted', () => {
  it('running servers find it and follow its history, and maintenance tells of the loss', async () => {
    const postgres = await ownPostgres()
    const standby = await postgres.startStandby()
    const onStandby = (...statements) => psql(standby, postgres.env, ...statements)
    setEnv(postgres.env)
    // The standby comes first, so it must be passed over while it takes no writes.
    const store = [
      '--catalog',
      postgres.url.replace('@', `@${new URL(standby).host},`),
      '--blobs',
      blobsUrl(),
    ]
    const servers = await Promise.all(Array.from({ length: 4 }, () => serve(store)))
    const [writer, watchful, level, overtaken] = servers
    const [kept, lost, next, last] = await Promise.all(
      ['1.0.0', '2.0.0', '3.0.0', '4.0.0'].map((version) => s9pkOf({ version })),
    )

    await writer.publish(kept)
    const position = await psql(postgres.url, postgres.env, 'SELECT pg_current_wal_flush_lsn()')
    await eventually(async () =>
      expect(await onStandby(`SELECT pg_last_wal_replay_lsn() >= '${position}'`)).toBe('t'),
    )
    await onStandby("ALTER SYSTEM SET primary_conninfo = ''", 'SELECT pg_reload_conf()')
    await eventually(async () =>
      expect(await onStandby('SELECT count(*) FROM pg_stat_wal_receiver')).toBe('0'),
    )
    await writer.publish(lost)
    for (const server of servers) {
      await eventually(async () => expect(await versionsOn(server)).toEqual(['2.0.0', '1.0.0']))
    }

    await postgres.stop()
    await expect(writer.publish(next)).rejects.toMatchObject({ status: 503 })
    await onStandby('SELECT pg_promote()')

    // Each server first looks at another time: while the catalog is behind its view, level with it, and ahead.
    await eventually(async () => expect(await versionsOn(watchful)).toEqual(['1.0.0']))
    expect(await writer.publish(next)).toMatchObject({ created: true })
    expect(await versionsOn(writer)).toEqual(['3.0.0', '1.0.0'])
    await eventually(async () => expect(await versionsOn(level)).toEqual(['3.0.0', '1.0.0']))
    await writer.publish(last)
    for (const server of [overtaken, level, watchful, writer]) {
      await eventually(async () => expect(await versionsOn(server)).toEqual(['4.0.0', '3.0.0', '1.0.0']))
      expect(await server.serves('3.0.0', next)).toBe(true)
      expect(await server.statusOf('/start9/package/v0/tides.s9pk?spec==2.0.0')).toBe(404)
    }

    for (const command of [['verify'], ['gc', '--grace', '0']]) {
      const { code, stdout, stderr } = await cli([...command, ...store])
      expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('older than the files')])
    }
    expect(await writer.publish(lost)).toMatchObject({ created: true })
    await run('gc', '--force', ...store)
    expect(await run('verify', ...store)).toMatchObject({ damage: [] })
  })
})
