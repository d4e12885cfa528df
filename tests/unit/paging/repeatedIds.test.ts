import { describe, expect, test, vi } from 'vitest'
import { ListPager } from '../../../src/paging/listPager.ts'
import { readAll, readRange } from '../../../src/paging/readAll.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'
import { repeatedId } from '../../../src/source/errors.ts'
import { toId } from '../../../src/source/valueKey.ts'
import { movingList, STYLES } from './movingServer.ts'
import { createPager, numbered, query, settle } from './pagers.ts'

const rows = [{ id: 'a', name: 'A', rank: 0 }, { id: 'b', name: 'B', rank: 1 }, { id: 'a', name: 'C', rank: 2 }]
const MESSAGE = 'More than one row has the id "a". Set `item-value` to a field that is unique.'
const messagesTo = listener => listener.mock.calls.map(([error]) => error.message)

const reading = load => ({
  source: async request => load(request), query: query(), pageSize: 10, idOf: row => row.id, signal: new AbortController().signal,
})

describe.each(Object.keys(STYLES))('when one of the %s pages repeats an id', style => {
  const load = request => STYLES[style](rows, request)

  test('an export fails, and names the id', async () => {
    await expect(readAll(reading(load))).rejects.toThrow(MESSAGE)
  })

  test('a range fails if it includes that page', async () => {
    const many = movingList(60).rows.map(row => row.id === 35 ? { ...row, id: 32 } : row)
    const range = { start: 20, end: 50, firstIds: [20], lastIds: [49] }
    await expect(readRange(reading(request => STYLES[style](many, request)), range)).rejects.toThrow('the id 32.')
  })

  test.each([
    ['a table', WindowPager, pager => pager.show({ start: 0, end: 5 })],
    ['a list', ListPager, pager => pager.loadMore()],
  ])('%s shows the other rows, and tells the app once', async (_, Pager, start) => {
    const [onError, onLoad] = [vi.fn(), vi.fn()]
    const { pager } = createPager(Pager, load, { onError, onLoad })
    start(pager)
    await settle()
    pager.refresh()
    await settle()
    expect({ rows: pager.rows, error: pager.error, loads: onLoad.mock.calls.length, told: messagesTo(onError) })
      .toEqual({ rows: rows.slice(0, 2), error: undefined, loads: 2, told: [MESSAGE] })
    expect(pager.hasRepeatedIds).toBe(true)
  })
})

test('a first page that came from the server is checked too', async () => {
  const onError = vi.fn()
  createPager(ListPager, () => [], { onError }).pager.seed(rows)
  await settle()
  expect(messagesTo(onError)).toEqual([MESSAGE])
})

test.each([
  ['a row that two pages hold', ({ page }) => page < 3 ? numbered(10, (page - 1) * 9) : []],
  ['rows without ids', () => [{ name: 'A' }, { name: 'A' }]],
])('the app hears nothing of %s', async (_, load) => {
  const onError = vi.fn()
  const { pager } = createPager(ListPager, load, { onError })
  while (pager.wantsMore) await pager.loadMore()
  expect(messagesTo(onError)).toEqual([])
})

test('an id that is an object is named readably', () => {
  const id = new URL('https://shop.example/1')
  expect(repeatedId(toId(id)).message).toContain('the id URL("https://shop.example/1").')
  expect(repeatedId(id).message).toBe(repeatedId(toId(id)).message)
})
