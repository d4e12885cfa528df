import { join } from 'node:path'
import axios from 'axios'
import { orderBy, range } from 'lodash-es'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { meilisearch, restSource } from 'vuetify-infinite/rest'
import { cities } from '../support/allCities.ts'
import { describeConformance } from '../support/conformance.ts'
import { describeFiltering, filteredIds, hasOperator, passesLocally, where } from '../support/filtering.ts'
import { places } from '../support/places.ts'
import { HOST, startProcess, temporaryFolder } from '../support/process.ts'
import { openList, openTable, readList, requestFor, resolveIds } from '../support/read.ts'
import { specimens } from '../support/specimens.ts'
import { installConda } from './install.ts'

const MASTER_KEY = 'a master key for a test server'
const withKey = key => axios.create({ baseURL: server.url, headers: { Authorization: `Bearer ${key}` } })
const toTime = text => text === null ? null : Date.parse(text)

const folder = temporaryFolder()
let server
let searchOnly

async function createIndex (name, rows, settings = {}) {
  const admin = withKey(MASTER_KEY)
  const attributes = Object.keys(rows[0])
  const declared = { searchableAttributes: ['name'], filterableAttributes: attributes, sortableAttributes: attributes }
  await admin.patch(`/indexes/${name}/settings`, { ...declared, ...settings })
  const { taskUid } = (await admin.post(`/indexes/${name}/documents?primaryKey=id`, rows)).data
  const task = async () => (await admin.get(`/tasks/${taskUid}`)).data
  await vi.waitUntil(async () => (await task()).finishedAt, { timeout: 600_000, interval: 100 })
  expect((await task()).error).toBeNull()
}

beforeAll(async () => {
  const program = join(installConda(folder.path, 'meilisearch=1.5'), 'bin/meilisearch')
  server = await startProcess(
    port => [program, '--http-addr', `${HOST}:${port}`, '--no-analytics', '--master-key', MASTER_KEY],
    { cwd: folder.path },
  )
  const { data } = await withKey(MASTER_KEY).post('/keys', { actions: ['search'], indexes: ['*'], expiresAt: null })
  searchOnly = withKey(data.key)

  const raised = { pagination: { maxTotalHits: 5000 } }
  await createIndex('cities', cities)
  await createIndex('raised', cities.slice(0, 3000), raised)
  await createIndex('places', places, raised)
  // This version has bounds for numbers only.
  await createIndex('specimens', specimens.map(row => ({ ...row, day: toTime(row.day), at: toTime(row.at) })))
})
afterAll(async () => {
  await server?.stop()
  folder.remove()
})

const source = (index, options, more) =>
  restSource(`/indexes/${index}/search`, { axios: searchOnly, dialect: meilisearch(options), ...more })
const idsOf = rows => rows.map(row => row.id)

// Its search is for words, and is tried on the cities.
describeConformance('meilisearch', () => source('places', {}, { maxOffset: 5000 }), {
  searches: false,
  ofKind: kind => ({ filter: `kind = ${kind}` }),
})

const asTime = { convert: toTime }
const lowerCase = value => Array.isArray(value) ? value.map(lowerCase) : value?.toLowerCase()

describeFiltering('Meilisearch', () => source('specimens', { columns: { day: asTime, at: asTime } }), {
  lacks: hasOperator('contains', 'startsWith'),
  fails: filter => filter.key === 'name' && hasOperator('lt', 'lte', 'gt', 'gte')(filter),
  // It ignores case.
  ownRule (filter, cell) {
    if (filter.key === 'name') return passesLocally({ ...filter, value: lowerCase(filter.value) }, lowerCase(cell))
  },
})

describe('the cap of 1,000 rows', () => {
  test('is not given as the total', async () => {
    expect(await source('cities').load(requestFor())).toMatchObject({ total: undefined, hasMore: true })
  })

  test.each([100, 300])('does not pass for the end of a list with pages of %i', async pageSize => {
    const pager = openList(source('cities'), { pageSize })
    while (pager.rows.length < 1000 && !pager.error) await pager.loadMore()
    expect(pager.rows).toEqual(cities.slice(0, 1000))
    expect(pager.total).toBeUndefined()
  })

  test('is an error for a request past it, which the server would answer with no rows', async () => {
    await expect(source('cities').load(requestFor({ offset: 1000, page: 41 }))).rejects.toThrow('only its first 1000 rows')
  })

  test('leaves a table every row up to it', async () => {
    expect(await openTable(source('cities'), { pageSize: 30 }).view(985, 1020)).toEqual(cities.slice(985, 1000))
  })

  test('can be raised, on the index and on the source', async () => {
    const { view, pager } = openTable(source('raised', {}, { maxOffset: 5000 }))
    await view(0, 10)
    expect([pager.total, await view(2990, 3010)]).toEqual([3000, cities.slice(2990, 3000)])
  })

  test('does not keep preset values from being found', async () => {
    const ids = range(140_000, 140_150)
    expect(await resolveIds(source('cities'), ['new', ...ids])).toEqual(ids.map(id => cities[id - 1]))
  })
})

test('a search finds a city despite a typing error, and needs every word', async () => {
  const names = async search => (await readList(source('cities'), { search })).rows.map(row => row.name)
  expect(await names('reykjavek')).toContain('Reykjavík')
  expect(await names('reykjavik qqqqqq')).toEqual([])
})

test('a sort, a filter and the app\'s own filters hold together, with an exact total', async () => {
  const pager = await readList(source('cities', { filter: 'country = "IS" OR country = "NO"' }), {
    sortBy: [{ key: 'lat', order: 'desc' }],
    filters: [where('lat', 'lt', 66)],
    params: { filter: 'lat > 63', sort: ['id:desc'] },
  })
  const matches = cities.filter(({ country, lat }) => ['IS', 'NO'].includes(country) && lat > 63 && lat < 66)
  expect(idsOf(pager.rows)).toEqual(idsOf(orderBy(matches, ['lat', 'id'], ['desc', 'desc'])))
  expect(pager.total).toBe(matches.length)
  expect(matches.length).toBeGreaterThan(50)
})

test('a request that starts within a page gets its own rows', async () => {
  expect((await source('cities').load(requestFor({ offset: 49, limit: 2 }))).items).toEqual(cities.slice(49, 51))
})

test('a filter on an attribute that is not filterable gives the server\'s reason', async () => {
  await expect(filteredIds(source('cities'), [where('people', 'gt', 5)])).rejects.toThrow('`people` is not filterable')
})
