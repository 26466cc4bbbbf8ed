import { startosProtocol } from '@registry/startos'
import { expect, test } from 'vitest'
import { bytesOf } from '../../../tests/support/connect.js'
import { forArch } from '../../../tests/support/startos.js'
import { registryOf } from './support.js'

async function stocked() {
  const registry = registryOf()
  await registry.publish(forArch('aarch64'), forArch('x86_64', { ram: 2 ** 30 }), { version: '#lunar:9:0' })
  await registry.admin.setCategory('sea', { name: { en_US: 'Sea', de_DE: 'Meer' } })
  await registry.admin.categorize('tides', 'sea')
  return { ...registry, directory: startosProtocol().openDirectory(registry.store) }
}

test.each([
  [['de-CH', 'en'], 'Gezeitentafeln', 'Ebbe und Flut.', 'Meer'],
  [['ja', 'de'], 'Gezeitentafeln', 'Ebbe und Flut.', 'Meer'],
  [['ja'], 'Tide tables', 'High and low water.', 'Sea'],
  [undefined, 'Tide tables', 'High and low water.', 'Sea'],
])('speaks to a reader of %j', async (languages, summary, description, title) => {
  const { directory } = await stocked()
  expect(await directory.describe('tides', undefined, undefined, languages)).toMatchObject({
    summary,
    description,
  })
  expect(await directory.categories(languages)).toEqual([{ id: 'sea', title }])
})

test('finds a package by words of any language, and by its category', async () => {
  const { directory } = await stocked()
  const found = await directory.search('gezeiten tide', { offset: 0, limit: 9, category: 'sea' })
  expect(found.packages).toMatchObject([{ name: 'tides', version: '1.0.0:0' }])
})

test('describes the unflavoured version, with a download for each variant', async () => {
  const { directory, send } = await stocked()
  const { version, downloads, icon, instructions, usage } = await directory.describe('tides')
  expect([version, instructions, downloads.length]).toEqual(['1.0.0:0', '# Using tides', 2])
  for (const { path, size } of downloads) expect(await bytesOf((await send(path)).body)).toHaveLength(size)
  expect((await send(icon)).headers.get('content-type')).toBe('image/svg+xml')
  expect(usage('https://shop.example/startos').text).toBe('https://shop.example/')
  expect((await directory.describe('tides', '#lunar:9:0')).facts.Flavour).toBe('lunar')
})
