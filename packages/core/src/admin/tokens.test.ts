import * as fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { snapshotOf } from '../../../../tests/support/connect.js'
import { createMemoryStore } from '../store/memory.js'
import { allowStoredTokens, createToken, listTokens, revokeToken } from './tokens.js'

const ask = (store, token, access = {}) =>
  allowStoredTokens(store)({ token, protocol: 'pok', action: 'publish', name: 'foo', ...access })

afterEach(() => vi.useRealTimers())

describe('a token', () => {
  it('is stored and listed without its secret', async () => {
    const store = createMemoryStore()
    const { token, ...info } = await createToken(store, { label: 'CI' })
    expect(await listTokens(store)).toEqual([info])
    expect(JSON.stringify(await snapshotOf(store))).not.toContain(token.slice(-64))
  })

  it('is the only thing that opens the store', async () => {
    const store = createMemoryStore()
    const { token, id } = await createToken(store)
    const other = await createToken(store)
    const { digest } = JSON.parse((await snapshotOf(store)).records[0].value)
    expect(await ask(store, token)).toBe(true)
    const guesses = [undefined, '', id, digest, `reg_${id}_${digest}`, `${token}\n`, token.slice(0, -1)]
    for (const guess of [...guesses, other.token.replace(other.id, id), '__proto__']) {
      expect(await ask(store, guess)).toBe(false)
    }
    expect(await ask(createMemoryStore(), token)).toBe(false)
  })

  it('stops working when it expires', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const store = createMemoryStore()
    const { token, expiresAt } = await createToken(store, { expiresAt: Date.now() + 1000 })
    vi.setSystemTime(expiresAt - 1)
    expect(await ask(store, token)).toBe(true)
    vi.setSystemTime(expiresAt)
    expect(await ask(store, token)).toBe(false)
  })

  it.each([0, Number.NaN, Number.POSITIVE_INFINITY, 1e18])('cannot expire at %d', async (expiresAt) => {
    await expect(createToken(createMemoryStore(), { expiresAt })).rejects.toThrow('a date in the future')
  })

  it('is known to another process as soon as it is created, and for writes as soon as it is revoked', async () => {
    const store = createMemoryStore()
    const replica = { ...store }
    await listTokens(replica)
    const { token, id } = await createToken(store)
    expect(await ask(replica, token, { action: 'read' })).toBe(true)
    await revokeToken(store, id)
    expect(await ask(replica, token)).toBe(false)
  })

  it('can be revoked by its secret, which no error repeats', async () => {
    const store = createMemoryStore()
    const { token, id } = await createToken(store)
    expect(await revokeToken(store, token)).toMatchObject({ id })
    expect(await listTokens(store)).toEqual([])
    await expect(revokeToken(store, token)).rejects.toMatchObject({ message: 'There is no such token' })
  })
})

describe('a scope', () => {
  it.each([
    [{}, { action: 'read', name: undefined }, true],
    [{}, { action: 'yank' }, 'forbidden'],
    [{}, { action: 'admin' }, 'forbidden'],
    [{ actions: ['admin'] }, {}, 'forbidden'],
    [{ protocols: ['pok'] }, {}, true],
    [{ protocols: ['mpm', 'po'] }, {}, 'forbidden'],
    [{ protocols: [] }, {}, 'forbidden'],
    [{ packages: ['bar', 'foo'] }, {}, true],
    [{ packages: ['foo'] }, { name: 'foobar' }, 'forbidden'],
    [{ packages: ['foo'] }, { name: 'barfoo' }, 'forbidden'],
    [{ packages: ['foo'] }, { name: 'Foo' }, 'forbidden'],
    [{ packages: ['foo'] }, { name: '*' }, 'forbidden'],
    [{ packages: ['foo'] }, { name: '' }, 'forbidden'],
    [{ packages: ['foo*'] }, { name: 'foobar' }, true],
    [{ packages: ['Ann.*'] }, { name: 'Anna.Tool' }, 'forbidden'],
    [{ packages: ['ab*ba'] }, { name: 'aba' }, 'forbidden'],
    [{ packages: ['*a'.repeat(50)] }, { name: `${'a'.repeat(10_000)}b` }, 'forbidden'],
    [{ packages: ['foo'] }, { name: undefined }, true],
    [{ packages: [] }, { name: undefined }, 'forbidden'],
    [{ packages: ['foo'], actions: ['yank'] }, { action: 'yank', name: undefined }, true],
    [{ packages: ['foo*'] }, { action: 'read', name: undefined }, 'forbidden'],
    [{ packages: ['foo'], actions: ['admin'] }, { action: 'admin', name: undefined }, 'forbidden'],
  ])('%$: %o answers a question with the right verdict', async (scope, access, verdict) => {
    const store = createMemoryStore()
    expect(await ask(store, (await createToken(store, scope)).token, access)).toBe(verdict)
  })

  it('matches as the same regular expression would', async () => {
    const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 })
    await fc.assert(
      fc.asyncProperty(textOf('a', 'b', '*'), textOf('a', 'b'), async (pattern, name) => {
        const store = createMemoryStore()
        const { token } = await createToken(store, { packages: [pattern] })
        const expected = new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name)
        expect(await ask(store, token, { name })).toBe(expected || 'forbidden')
      }),
    )
  })
})
