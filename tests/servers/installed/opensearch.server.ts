import { orderBy, range } from 'lodash-es'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { elasticsearch, restSource } from 'vuetify-infinite/rest'
import { launchChromium, openPage, scrollToEnd, tableRow } from '../../package/support/browser.ts'
import { cities } from '../support/allCities.ts'
import { describeConformance } from '../support/conformance.ts'
import { describeFiltering, filteredIds, where } from '../support/filtering.ts'
import { places } from '../support/places.ts'
import { temporaryFolder } from '../support/process.ts'
import { openTable, readList, requestFor, resolveIds } from '../support/read.ts'
import { servePage } from '../support/servePage.ts'
import { specimens } from '../support/specimens.ts'
import { beside } from './install.ts'
import { createIndex, startOpenSearch } from './opensearch/start.ts'

const keyword = { type: 'keyword' }
const bigIds = ['1234567890123456701', '1234567890123456702', '1234567890123456703']

const folder = temporaryFolder()
let server
beforeAll(async () => {
  server = await startOpenSearch(folder.path)
  await createIndex(server, 'cities', cities, { country: keyword, lat: { type: 'double' } })
  await createIndex(server, 'places', places, { name: keyword, country: keyword, kind: keyword })
  await createIndex(server, 'specimens', specimens, { name: keyword, tag: keyword, amount: { type: 'double' } })
  await createIndex(server, 'unmapped', specimens, { amount: { type: 'double' } }, { max_result_window: 20 })
})
afterAll(async () => {
  await server?.stop()
  folder.remove()
})

const source = (index, options, more) =>
  restSource(`/${index}/_search`, { axios: server.api, dialect: elasticsearch({ names: { ids: 'id' }, ...options }), ...more })
const idsOf = rows => rows.map(row => row.id)
const byName = { searchFields: ['name'], columns: { name: { field: 'name.keyword' } } }

// Its search is for words, and is tried on the cities.
describeConformance('elasticsearch on OpenSearch', () => source('places'), {
  searches: false,
  ofKind: kind => ({ query: { term: { kind } }, sort: 'id' }),
})

describeFiltering('OpenSearch with keyword fields', () => source('specimens'))
describeFiltering('OpenSearch with its own mapping of texts', () => source('unmapped', {}, { maxOffset: 20 }))

describe('on all the cities', () => {
  test('the total is exact, far past the 10,000 at which the server stops counting', async () => {
    expect((await source('cities').load(requestFor())).total).toBe(cities.length)
    expect(cities.length).toBeGreaterThan(150_000)
  })

  test('a table jumps to the last rows of the result window, with a page size that does not divide it', async () => {
    const { view } = openTable(source('cities'), { pageSize: 30 })
    await view(0, 10)
    expect(await view(9980, 10_020)).toEqual(cities.slice(9980, 10_000))
  })

  test('a list reads on past the window, in a sort where thousands of rows are equal', async () => {
    const query = { pageSize: 3000, sortBy: [{ key: 'country', order: 'desc' }], filters: [where('lat', 'gt', 50)] }
    const expected = orderBy(cities.filter(city => city.lat > 50), ['country', 'id'], ['desc', 'asc'])
    expect(idsOf((await readList(source('cities'), query)).rows)).toEqual(idsOf(expected))
    expect(expected.length).toBeGreaterThan(20_000)
  })

  test('with no options at all, a list shows every match once and preset values are found', async () => {
    const plain = restSource(`${server.url}/cities/_search`, { dialect: elasticsearch() })
    const filters = [where('country', 'eq', 'US')]
    expect(await filteredIds(plain, filters, { pageSize: 4000 })).toEqual(idsOf(cities.filter(city => city.country === 'US')))
    expect(await resolveIds(plain, [120_000, 'none'])).toEqual([cities[119_999]])
  })

  test.each([
    ['reykjav', 'Reykjavík'],
    ['NEW YORK CI', 'New York City'],
    ['york new', 'New York City'],
    ['saint-étienne-du-rouv', 'Saint-Étienne-du-Rouvray'],
  ])('a search for "%s" finds %s, and few others', async (search, name) => {
    const { rows } = await readList(source('cities', byName), { search })
    expect(rows.map(row => row.name)).toContain(name)
    expect(rows.length).toBeLessThan(10)
  })

  test('a whole word ranks before the words that it starts', async () => {
    const { items } = await source('cities', byName).load(requestFor({ search: 'bern' }))
    expect(items[0].name).toBe('Bern')
  })

  test.each(['*', 'name:bern', 'bern OR paris', '/b.rn/', 'bren~', '"', '(', '\\'])('%s is no query syntax', async search => {
    expect((await source('cities', byName).load(requestFor({ search }))).total).toBe(0)
  })

  test('a search, a sort, a filter and the app\'s own queries hold together', async () => {
    const own = source('cities', { ...byName, query: { terms: { country: ['MX', 'PH'] } } })
    const { rows } = await readList(own, {
      search: 'santa',
      sortBy: [{ key: 'lat', order: 'desc' }],
      filters: [where('lat', 'lt', 20)],
      params: { query: { range: { lat: { gt: 15 } } } },
    })
    const matches = cities.filter(({ name, country, lat }) =>
      /\bsanta/i.test(name) && ['MX', 'PH'].includes(country) && lat > 15 && lat < 20)
    expect(rows).toEqual(orderBy(matches, ['lat', 'id'], ['desc', 'asc']))
    expect(rows.length).toBeGreaterThan(100)
  })

  test('preset values are found past the window, and a word among them spoils nothing', async () => {
    const ids = range(140_000, 140_150)
    expect(orderBy(await resolveIds(source('cities'), ['new', ...ids]), 'id')).toEqual(ids.map(id => cities[id - 1]))
  })

  test('a sort on a text field says how to mend it', async () => {
    await expect(readList(source('cities'), { sortBy: [{ key: 'name', order: 'asc' }] })).rejects.toThrow('keyword `field`')
  })
})

describe.each(['asc', 'desc'])('a list that is sorted %s reads on through empty cells', order => {
  test.each(['name', 'amount', 'day', 'at', 'active'])('of %s', async key => {
    const sortBy = [{ key, order }]
    const { items } = await source('specimens').load(requestFor({ limit: 100, sortBy }))
    const rows = []
    let cursor
    do {
      const page = await source('specimens').load(requestFor({ limit: 4, offset: rows.length, sortBy, cursor }))
      rows.push(...page.items)
      cursor = page.hasMore && page.after
    } while (cursor)
    expect(idsOf(rows)).toEqual(idsOf(items))
    expect(rows).toHaveLength(specimens.length)
  })
})

test('ids too big for a number keep their digits in rows, cursors and lookups', async () => {
  await createIndex(server, 'big', [], { id: { type: 'long' } })
  const headers = { 'Content-Type': 'application/json' }
  for (const id of bigIds) await server.api.post('/big/_doc?refresh', `{"id":${id}}`, { headers })
  expect(idsOf((await readList(source('big'), { pageSize: 1 })).rows)).toEqual(bigIds)
  expect(await resolveIds(source('big'), [bigIds[1]])).toEqual([{ id: bigIds[1] }])
})

test('a search that fails on some shards is an error, not a shorter list', async () => {
  await expect(readList(source('places,specimens'), { sortBy: [{ key: 'score', order: 'asc' }] }))
    .rejects.toThrow(/failed on some shards.*score/)
})

test('in a browser, the table scrolls to the end of the window, searches, and exports every city', async () => {
  const site = await servePage(beside('opensearch/page'), folder.path, { '/cities/_search': server.url })
  const browser = await launchChromium()
  onTestFinished(() => Promise.all([browser.close(), site.close()]))
  const page = await openPage(browser, site.url)
  const shown = index => expect.poll(() => tableRow(page, index).locator('td').allInnerTexts(), { timeout: 60_000 })
  const cellsOf = ({ id, name, country }) => [String(id), name, country]
  async function exportedIds () {
    const csv = await page.evaluate(async () => (await window.exportCities()).text())
    return csv.trim().split('\r\n').slice(1).map(line => Number.parseInt(line))
  }

  await shown(0).toEqual(cellsOf(cities[0]))
  await scrollToEnd(page.locator('.v-table__wrapper'))
  await shown(9999).toEqual(cellsOf(cities[9999]))

  await page.getByRole('columnheader', { name: 'Country' }).click()
  const sorted = orderBy(cities, ['country', 'id'])
  await shown(0).toEqual(cellsOf(sorted[0]))
  expect(String(await exportedIds())).toBe(String(idsOf(sorted)))

  await page.getByRole('textbox').fill('reykja')
  const matches = sorted.filter(city => /\breykja/i.test(city.name))
  await shown(0).toEqual(cellsOf(matches[0]))
  expect(await exportedIds()).toEqual(idsOf(matches))
})
