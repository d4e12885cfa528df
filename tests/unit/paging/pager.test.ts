import { afterEach, describe, expect, test, vi } from 'vitest'
import { ListPager } from '../../../src/paging/listPager.ts'
import { valueKey } from '../../../src/source/valueKey.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'
import { createPager, idsOf, numbered, settle } from './pagers.ts'

const rows = numbered(35)
const slice = ({ offset, limit }, from = rows) => from.slice(offset, offset + limit)

async function readAll (load, options) {
  const created = createPager(ListPager, load, options)
  while (created.pager.wantsMore) await created.pager.loadMore()
  return created
}

async function showRows (load, start, end, options) {
  const created = createPager(WindowPager, load, options)
  created.pager.show({ start, end })
  await settle()
  return created
}

afterEach(() => vi.useRealTimers())

describe('the end of the list', () => {
  test.each([
    ['hasMore, before next and total', request => ({ items: slice(request), hasMore: request.page < 2, next: request.page, total: 35 }), 20, 2],
    ['next, before total', request => ({ items: slice(request), next: request.page < 3 ? request.page : null, total: 10 }), 30, 3],
    ['a total', request => ({ items: slice(request), total: 30 }), 30, 3],
    ['a total that is a string', request => ({ items: slice(request), total: '20' }), 20, 2],
    ['a short page', slice, 35, 4],
    ['an empty page', request => slice(request, numbered(20)), 20, 3],
    ['the last page, given again', ({ page }) => numbered(10, Math.min(page - 1, 1) * 10), 20, 3],
    ['the last cursor, given again with no rows', ({ cursor }) => ({ items: cursor ? [] : numbered(10), next: 'a' }), 10, 2],
  ])('is told by %s', async (_, load, count, requestCount) => {
    const { pager, requests } = await readAll(load)
    expect([pager.rows, pager.total, pager.hasMore, pager.error]).toEqual([numbered(count), count, false, undefined])
    expect(requests).toHaveLength(requestCount)
  })

  test('is not a short or empty page from a source with cursors, even a cursor of 0', async () => {
    const pages = [[rows[0]], [], [], [rows[1]]]
    const { pager } = await readAll(({ cursor = -1 }) => ({ items: pages[cursor + 1], next: cursor < 2 ? cursor + 1 : null }))
    expect(idsOf(pager.rows)).toEqual([0, 1])
  })
})

describe.each([
  ['caps offsets', ({ offset }) => rows.slice(offset, offset + 4)],
  ['caps numbered pages', ({ page }) => rows.slice((page - 1) * 4, page * 4)],
  ['has larger pages of its own', ({ page }) => rows.slice((page - 1) * 16, page * 16)],
  ['gives everything at once', () => rows],
])('a server that %s', (_, itemsFor) => {
  const load = request => ({ items: itemsFor(request), total: 35 })

  test('skips no row when read in order', async () => {
    expect((await readAll(load)).pager.rows).toEqual(rows)
  })

  test('skips no row when read from the middle', async () => {
    const { pager } = await showRows(load, 21, 35)
    expect(rows.slice(21).map(row => pager.at(row.id))).toEqual(rows.slice(21))
  })
})

describe('nothing loops', () => {
  test.each([
    ['a failing server', () => Promise.reject(new Error('Down')), 1, 'Down'],
    ['a repeated cursor', () => ({ items: numbered(10), next: 'same' }), 2, 'repeats a page'],
    ['cursors in a circle', ({ cursor = 0 }) => ({ items: numbered(10, cursor * 10), next: cursor % 3 + 1 }), 4, 'repeats a page'],
    ['a server that ignores paging', () => ({ items: numbered(10), total: 1000 }), 3, 'repeats a page'],
    ['the same without ids', () => ({ items: [{ name: 'a' }], hasMore: true }), 3, 'repeats a page'],
  ])('%s ends in an error', async (_, load, requestCount, message) => {
    const { pager, requests } = await readAll(load)
    expect([requests.length, pager.error.message]).toEqual([requestCount, expect.stringContaining(message)])
    expect(new Set(pager.rows.map(row => valueKey(row))).size).toBe(pager.rows.length)
  })

  test('a server that ignores paging does not fill a window with copies', async () => {
    const { pager } = await showRows(() => ({ items: numbered(10), total: 1000 }), 500, 505)
    expect([pager.at(500), pager.failureAt(500).error.message]).toEqual([undefined, expect.stringContaining('repeats a page')])
  })

  test('endless empty pages stall, and go on when asked', async () => {
    const { pager, requests } = await readAll(({ page }) => ({ items: [], next: page }))
    expect([requests.length, pager.stalled]).toEqual([10, true])
    await pager.loadMore()
    expect(pager.wantsMore).toBe(true)
  })

  test('a total that never rests costs each page in view one reload', async () => {
    let total = 1000
    const { requests } = await showRows(({ offset }) => ({ items: numbered(10, offset), total: total++ }), 5, 25)
    expect(requests.length).toBeLessThanOrEqual(6)
  })
})

test.each([
  ['<!doctype html>', 'but got HTML'],
  [undefined, 'but got undefined'],
  [{ data: [], count: 0 }, 'but got an object with the keys [data, count]'],
  [{ items: [], total: 'many' }, 'total must be a whole number, but got the text "many"'],
  [{ items: [], total: '' }, 'total must be a whole number'],
])('the malformed answer %j is named', async (answer, message) => {
  expect((await readAll(() => answer)).pager.error.message).toContain(message)
})

test('a failure keeps the rows, and Retry asks for that page alone', async () => {
  let isDown = true
  const onError = vi.fn()
  const { pager, requests } = await readAll(request => isDown && request.page === 2 ? Promise.reject('Down') : slice(request), { onError })
  expect([pager.rows, onError.mock.calls[0][0].message]).toEqual([numbered(10), 'Down'])
  isDown = false
  await pager.retry()
  expect([pager.rows, pager.error, requests.map(request => request.page)]).toEqual([numbered(20), undefined, [1, 2, 2]])
})

test.each([
  ['inserted', [{ id: -1 }, ...rows]],
  ['deleted', rows.slice(3)],
])('rows %s on the server between two pages double none and skip none', async (_, later) => {
  let current = rows
  const load = request => ({ items: slice(request, current), total: current.length })
  const { pager } = await readAll(load, { onLoad: () => current = later })
  expect(pager.rows).toEqual(rows)
})

describe('the cache', () => {
  test('shows a recent query at once, until it expires or is refreshed', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { pager, search } = await readAll(slice, { cacheTime: () => 1000 })
    const rowsAfterReturn = () => {
      search('other')
      search('')
      return pager.rows.length
    }
    expect(rowsAfterReturn()).toBe(35)
    vi.advanceTimersByTime(1000)
    expect(rowsAfterReturn()).toBe(0)

    await pager.loadMore()
    search('other')
    await pager.refresh()
    search('')
    expect(pager.rows).toEqual([])
  })

  test('drops the query that was used longest ago', async () => {
    const { pager, search } = await readAll(slice, { cacheTime: () => Infinity })
    for (const text of [...'abcdefghij', 'a', 'k']) {
      search(text)
      await pager.loadMore()
    }
    const isCached = text => {
      search(text)
      return pager.loaded
    }
    expect(['a', ''].map(isCached)).toEqual([true, false])
  })
})

test('queries are compared by value', () => {
  const circular = { a: 1 }
  circular.self = circular
  expect(valueKey({ a: 1, b: [new Date(0)], c: undefined })).toBe(valueKey({ b: [new Date(0)], a: 1 }))
  const different = [1, '1', null, [1], [[1]], [1, 2], ['1,2'], { a: 1 }, { a: null }, new Set([2]), new Map([[1, 2]]), new Date(0), circular]
  expect(new Set(different.map(value => valueKey(value))).size).toBe(different.length)
})
