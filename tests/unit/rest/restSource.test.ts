import axios from 'axios'
import { describe, expect, test } from 'vitest'
import { defineDialect, django, jsonPlaceholder, odata, restSource, wordpress } from 'vuetify-infinite/rest'
import { readList, requestFor, resolveIds } from '../../servers/support/read.ts'
import { numbered, serve, slice } from './mockServer.ts'

const rows = numbered(60)
const serveRows = (options, data = rows) => serve(request => slice(data, request, options))

describe('a request', () => {
  test('holds the page, the search, the sort, the params and what the URL had', async () => {
    const { api, requests } = await serveRows()
    const sortBy = [{ key: 'a', order: 'asc' }, { key: 'b', order: 'desc' }]
    await restSource('/posts?lang=en&tag=old&_limit=3#top', { axios: api })
      .load(requestFor({ offset: 25, search: 'x y', sortBy, params: { tag: [1, 2] } }))
    expect(requests[0].url).toBe('/posts?lang=en&tag=1&tag=2&_limit=25&_start=25&q=x%20y&_sort=a,b&_order=asc,desc')
  })

  test('keeps a default sort in the params until the user sorts', async () => {
    const { api, requests } = await serveRows()
    await restSource('/posts', { axios: api }).load(requestFor({ params: { _sort: 'title' } }))
    expect(requests[0].query.get('_sort')).toBe('title')
  })

  test('writes 0, false, dates, sets and objects, and leaves out what is null', async () => {
    const { api, requests } = await serveRows()
    const params = { n: 0, on: false, at: new Date(0), set: new Set(['a']), f: { to: 5 }, or: [{ x: 1 }], no: null, un: undefined }
    await restSource('/posts', { axios: api }).load(requestFor({ params }))
    expect(Object.fromEntries(requests[0].query)).toEqual({
      n: '0', on: 'false', at: '1970-01-01T00:00:00.000Z', set: 'a', 'f[to]': '5', 'or[0][x]': '1', _start: '0', _limit: '25',
    })
  })

  test.each(['<b>&q=1', '100% +#?', '"\'', '🙂 é', '%2C%24', 'a\r\nb'])('carries the search %j intact', async search => {
    const { api, requests } = await serveRows()
    await restSource('/posts', { axios: api }).load(requestFor({ search }))
    expect(requests[0].query.getAll('q')).toEqual([search])
  })

  test('uses the parameter names that the app gives', async () => {
    const { api, requests } = await serveRows()
    const dialect = jsonPlaceholder({ names: { search: 'title_like', order: null } })
    await restSource('/posts', { axios: api, dialect }).load(requestFor({ search: 'x', sortBy: [{ key: 'a', order: 'desc' }] }))
    expect(requests[0].url).toBe('/posts?_start=0&_limit=25&title_like=x&_sort=-a')
  })

  test('ends every sort with the tie breaker, once', async () => {
    const { api, requests } = await serveRows()
    const source = restSource('/posts', { axios: api, tieBreaker: 'id' })
    for (const key of ['title', 'id']) await source.load(requestFor({ sortBy: [{ key, order: 'desc' }] }))
    expect(requests.map(({ query }) => `${query.get('_sort')} ${query.get('_order')}`)).toEqual(['title,id desc,asc', 'id desc'])
  })
})

describe('the end of a list', () => {
  test.each([
    ['no cap', Infinity, 60],
    ['a whole number of pages', Infinity, 50],
    ['less than a page', Infinity, 3],
    ['a cap', 7, 60],
    ['a cap that divides it', 10, 60],
  ])('is found without the count header, with %s', async (_, cap, count) => {
    const { api } = await serveRows({ cap, counted: false }, numbered(count))
    expect((await readList(restSource('/posts', { axios: api }))).rows).toEqual(numbered(count))
  })

  test.each([3, 25, 400])('comes after one copy of %i rows from a server that ignores paging', async count => {
    const { api, requests } = await serve(() => ({ body: numbered(count) }))
    expect((await readList(restSource('/all.json', { axios: api }))).rows).toEqual(numbered(count))
    expect(requests).toHaveLength(2)
  })
})

describe('preset values', () => {
  test('of 50 pickers take one request', async () => {
    const { api, requests } = await serveRows()
    expect(await resolveIds(restSource('/posts', { axios: api }), rows.slice(10).map(row => row.id))).toEqual(rows.slice(10))
    expect(requests).toHaveLength(1)
  })

  test('with long ids are split over URLs of less than 2,000 characters', async () => {
    const long = numbered(300).map(({ id }) => ({ id: `ü-${String(id).padStart(40, '0')}` }))
    const { api, requests } = await serveRows({}, long)
    expect(await resolveIds(restSource('/posts', { axios: api }), long.map(row => row.id))).toEqual(long)
    expect(Math.max(...requests.map(request => request.url.length))).toBeLessThan(2000)
  })

  test.each([true, false])('are all found under a cap (count header: %s)', async counted => {
    const { api } = await serveRows({ cap: 7, counted })
    expect(await resolveIds(restSource('/posts', { axios: api }), [...rows.map(row => row.id), 999])).toEqual(rows)
  })

  test('do not read the whole list from a server that ignores the filter', async () => {
    const { api, requests } = await serve(() => ({ body: numbered(2), headers: { 'X-Total-Count': 1000 } }))
    await resolveIds(restSource('/posts', { axios: api }), [500, 600])
    expect(requests).toHaveLength(1)
  })

  test('that are 0 are asked for, and no values ask for nothing', async () => {
    const { api, requests } = await serveRows({}, [{ id: 0 }])
    const source = restSource('/posts', { axios: api })
    expect(await resolveIds(source, [null])).toEqual([])
    expect(await resolveIds(source, [0, 0], { tenant: 'a' })).toEqual([{ id: 0 }])
    expect(requests.map(request => request.url)).toEqual(['/posts?tenant=a&id=0&_start=0&_limit=1'])
  })

  test('stay inside their own path segment', async () => {
    const { api, requests } = await serve(() => ({ status: 404 }))
    expect(await resolveIds(restSource('/users/', { axios: api, dialect: django() }), ['../a?b#c', '..', '.', ''])).toEqual([])
    expect(requests.map(request => request.url)).toEqual(['/users/..%2Fa%3Fb%23c/'])
  })

  test('fail when the server refuses, instead of passing for deleted', async () => {
    const { api } = await serve(() => ({ status: 403 }))
    await expect(resolveIds(restSource('/users/', { axios: api, dialect: django() }), [1])).rejects.toThrow('403')
  })
})

test('map reshapes the rows of a page and of a preset value', async () => {
  const { api } = await serveRows()
  const source = restSource('/posts', { axios: api, map: ({ id }) => `#${id}` })
  expect((await source.load(requestFor({ limit: 2 }))).items).toEqual(['#1', '#2'])
  expect(await resolveIds(source, [7])).toEqual(['#7'])
})

describe('the key', () => {
  const api = axios.create({ baseURL: '/a' })
  const custom = (name = 'page') => defineDialect({ names: { page: name }, total: answer => answer.header('total') })
  const variants = () => [
    restSource('/posts'),
    restSource('/users'),
    restSource('/posts?userId=1'),
    restSource('/posts', { axios: api }),
    restSource('/posts', { dialect: django() }),
    restSource('/posts', { dialect: django({ names: { search: 'q' } }) }),
    restSource('/posts', { dialect: wordpress() }),
    restSource('/posts', { dialect: wordpress({ seekable: true }) }),
    restSource('/posts', { dialect: odata({ match: (field, text) => `startswith(${field},${text})` }) }),
    restSource('/posts', { dialect: odata({ match: (field, text) => `endswith(${field},${text})` }) }),
    restSource('/posts', { dialect: custom() }),
    restSource('/posts', { dialect: custom('p') }),
    restSource('/posts', { map: row => row.a }),
    restSource('/posts', { map: row => row.b }),
    restSource('/posts', { dialect: django({ columns: { a: { convert: value => value * 2 } } }) }),
    restSource('/posts', { dialect: django({ columns: { a: { convert: value => value * 3 } } }) }),
    restSource('/posts', { maxOffset: 100 }),
    restSource('/posts', { tieBreaker: 'id' }),
    restSource('/posts', { key: 'de' }),
  ].map(source => source.key)

  test('is the same on every render, so an inline source never reloads', () => {
    expect(variants()).toEqual(variants())
  })

  test('differs between sources that would give different rows', () => {
    expect(new Set(variants()).size).toBe(variants().length)
  })

  test('differs between instances with the same settings, and follows the baseURL', () => {
    const keyWith = instance => restSource('/posts', { axios: instance }).key
    const twin = axios.create({ baseURL: '/a' })
    const before = keyWith(twin)
    twin.defaults.baseURL = '/b'
    expect(new Set([keyWith(api), before, keyWith(twin)]).size).toBe(3)
  })
})

test.each([
  [[undefined], 'restSource needs a URL, but got undefined'],
  [['/a', { dialect: django }], 'write `django()`'],
  [['/a', { dialect: 'django' }], '`dialect` must come from a function'],
  [['/a', { dialect: null }], '`dialect` must come from a function'],
  [['/a', { axios: fetch }], '`axios` must be an axios instance'],
  [['/a', { maxOffset: 0 }], '`maxOffset` must be a whole number from 1'],
  [['/a', { retries: -1 }], '`retries` must be a number from 0'],
  [['/a', { timeout: '5s' }], '`timeout` must be a number from 0'],
])('a misuse gets an error that names it (%#)', (args, message) => {
  expect(() => restSource(...args)).toThrow(message)
})
