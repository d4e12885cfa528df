import { describe, expect, test } from 'vitest'
import { readAll, readRange, TooManyRows } from '../../../src/paging/readAll.ts'
import { movingList, STYLES } from './movingServer.ts'
import { idsOf, numbered, query } from './pagers.ts'

const slice = (rows, { offset, limit }) => rows.slice(offset, offset + limit)

function reading (load, { maxOffset, ...options } = {}) {
  const requests = []
  const source = { maxOffset, load: async request => requests.push(request) && load(request, requests.length) }
  return { requests, source, query: query(), pageSize: 50, idOf: row => row.id, signal: new AbortController().signal, ...options }
}

/** A source whose list is changed once, as the page at an offset is first asked for. */
function changingAt (style, list, offset, change) {
  let isChanged = false
  return request => {
    if (request.offset >= offset && !isChanged) {
      isChanged = true
      change(list)
    }
    return STYLES[style](list.rows, request)
  }
}

describe.each(Object.keys(STYLES))('from %s pages', style => {
  test.each([
    ['a row above is deleted and one is appended', list => [list.delete(4), list.insert(Infinity)]],
    ['more than a page is deleted', list => list.delete(5, 80)],
    ['more than a page is inserted', list => list.insert(5, 130)],
    ['exactly a page is inserted', list => list.insert(0, 50)],
    ['a row moves from the end to the start', list => list.move(290, 0)],
    ['a row moves from the start to the end', list => list.move(0, 290)],
    ['the rows at the seam are deleted', list => list.delete(98, 4)],
    ['all the rest is deleted', list => list.delete(100, 200)],
  ])('every row is read once, in order, when %s', async (_, change) => {
    const list = movingList(300)
    expect(await readAll(reading(changingAt(style, list, 100, change)))).toEqual(list.rows)
  })

  test.each([0, 1, 50, 100])('a list of %i rows is read whole', async count => {
    const { rows } = movingList(count)
    expect(await readAll(reading(request => STYLES[style](rows, request)))).toEqual(rows)
  })
})

test.each(['offset', 'pageNumber', 'bare', 'keyCursor'])('no lasting row is lost from %s pages that lose a row at each request', async style => {
  const list = movingList(1000)
  const ids = idsOf(await readAll(reading(request => list.delete(0) && STYLES[style](list.rows, request))))
  expect(ids.slice(-list.rows.length)).toEqual(idsOf(list.rows))
})

test('a list that holds still costs one small request for each seam', async () => {
  const options = reading(request => STYLES.offset(numbered(230), request))
  await readAll(options)
  expect(options.requests.map(({ offset, limit }) => `${offset}+${limit}`))
    .toEqual(['0+50', '50+50', '48+3', '100+50', '99+3', '150+50', '148+4', '200+50', '198+3'])
})

test('a list that never holds still is refused', async () => {
  const load = (request, turn) => ({ items: numbered(request.limit, turn * 1000), total: 500 })
  await expect(readAll(reading(load))).rejects.toThrow('kept moving')
})

test('an order that repeats one row in the place of another is refused', async () => {
  const rows = numbered(120).with(50, { id: 48 })
  await expect(readAll(reading(request => STYLES.offset(rows, request)))).rejects.toThrow('119 different rows of 120')
})

test.each([[120, 500], [100, 500], [230, 100], [230, 110]])('%i rows are read whole though the total says %i', async (count, total) => {
  const rows = numbered(count)
  expect(await readAll(reading(request => ({ items: slice(rows, request), total })))).toEqual(rows)
})

test.each([
  ['refuses to look past its total', request => request.offset >= 100 ? Promise.reject(new Error('404')) : STYLES.offset(numbered(100), request)],
  ['gives its last page again', ({ page }) => numbered(50, Math.min(page - 1, 1) * 50)],
  ['caps its pages and gives no total', ({ offset }) => ({ items: numbered(100).slice(offset, offset + 7), hasMore: offset < 93 })],
])('a server that %s is read whole', async (_, load) => {
  expect(await readAll(reading(load))).toEqual(numbered(100))
})

test.each([
  ['ignores paging', () => ({ items: numbered(50), total: 1000 }), 'repeats a page'],
  ['has cursors in a circle', ({ cursor = 0 }) => ({ items: numbered(50, cursor * 50), next: cursor % 3 + 1 }), 'repeats a page'],
  ['gives only empty pages', ({ page }) => ({ items: [], next: page }), '200 empty pages'],
])('a server that %s is an error', async (_, load, message) => {
  await expect(readAll(reading(load))).rejects.toThrow(message)
})

test('rows without ids are all kept, and read again if the total changes', async () => {
  const list = movingList(130)
  const options = reading(changingAt('offset', list, 100, () => list.delete(3)), { idOf: () => undefined })
  expect(await readAll(options)).toEqual(list.rows)
})

test('too many rows are refused at the first answer', async () => {
  const options = reading(request => STYLES.offset(numbered(500), request), { maxRows: 499 })
  await expect(readAll(options)).rejects.toBeInstanceOf(TooManyRows)
  expect(options.requests).toHaveLength(1)
})

describe('past maxOffset', () => {
  const rows = numbered(230)

  test.each(['offset', 'bare'])('%s pages are refused rather than cut off', async style => {
    await expect(readAll(reading(request => STYLES[style](rows, request), { maxOffset: 120 }))).rejects.toThrow('only the first 120 rows')
  })

  test('a list that ends just there is whole', async () => {
    const options = reading(request => STYLES.pageNumber(rows, request), { maxOffset: 230 })
    expect(await readAll(options)).toEqual(rows)
    expect(options.requests.filter(({ offset, limit }) => offset + limit > 230)).toEqual([])
  })

  test('`after` reads on', async () => {
    const load = ({ cursor = -1, limit }) => {
      const items = rows.slice(cursor + 1, cursor + 1 + limit)
      return { items, total: 230, after: items.at(-1)?.id }
    }
    expect(await readAll(reading(load, { maxOffset: 120 }))).toEqual(rows)
  })
})

describe.each(['offset', 'pageNumber', 'keyCursor'])('a range from %s pages', style => {
  const range = { start: 410, end: 700, firstIds: [410, 411, 412], lastIds: [699, 698, 697] }
  const changes = [
    ['nothing moves', () => {}],
    ['a row above is deleted', list => list.delete(4)],
    ['pages above are deleted', list => list.delete(0, 390)],
    ['pages above are inserted', list => list.insert(0, 1234)],
    ['both its ends are deleted', list => [list.delete(699), list.delete(410)]],
  ]

  describe.each([['before', 0], ['while', 550]])('%s it is read', (_, offset) => {
    test.each(changes)('is the same rows when %s', async (_name, change) => {
      const list = movingList(1000)
      const ids = idsOf(await readRange(reading(changingAt(style, list, offset, change)), range))
      expect(ids).toEqual(idsOf(list.rows).filter(id => id >= 410 && id < 700))
    })
  })
})
