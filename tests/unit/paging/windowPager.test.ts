import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ListPager } from '../../../src/paging/listPager.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'
import { movingList, STYLES } from './movingServer.ts'
import { changes, createPager, createView, idsOf, numbered, settle } from './pagers.ts'

const slice = (rows, { offset, limit }) => rows.slice(offset, offset + limit)
const later = (milliseconds, answer) => new Promise(resolve => setTimeout(resolve, milliseconds, answer))

async function viewAt (line, load, options) {
  const view = createView(WindowPager, load, options)
  view.scrollTo(0)
  await view.rest()
  for (let before; view.top !== before && view.top < line;) {
    before = view.top
    view.scrollTo(line)
    await view.rest()
  }
  return view
}

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] }))
afterEach(() => vi.useRealTimers())

describe.each([
  ['a table', WindowPager, pager => pager.show({ start: 0, end: 5 })],
  ['a list', ListPager, pager => pager.loadMore()],
])('refreshing %s', (_, Pager, start) => {
  test('faster than answers come shows each answer, and ends with one that was asked for after the last call', async () => {
    let version = 0
    const shown = new Set()
    const { pager, requests } = createPager(Pager, () => later(400, { items: [{ id: version }], total: 1 }))
    start(pager)
    for (let call = 0; call < 10; call++) {
      await vi.advanceTimersByTimeAsync(300)
      shown.add(pager.rows[0]?.id)
      version++
      pager.refresh()
    }
    await vi.runAllTimersAsync()
    expect([shown.size, pager.rows, requests.length]).toEqual([8, [{ id: 10 }], 9])
    expect(requests.filter(request => request.signal.aborted)).toEqual([])
  })

  test('gives up on a request that never ends', async () => {
    const { pager, requests } = createPager(Pager, () => requests.length === 1 ? new Promise(() => {}) : numbered(3))
    start(pager)
    await vi.advanceTimersByTimeAsync(11_000)
    pager.refresh()
    await settle()
    expect(pager.rows).toEqual(numbered(3))
  })
})

test('a list\'s refresh resolves with rows that were asked for after it', async () => {
  let version = 0
  const { pager } = createPager(ListPager, () => later(400, [{ id: version }]))
  pager.loadMore()
  version++
  const refreshed = pager.refresh().then(() => pager.rows)
  await vi.runAllTimersAsync()
  expect(await refreshed).toEqual([{ id: 1 }])
})

test('a list skips no row when several pages above are deleted', async () => {
  const list = movingList(100)
  const { pager } = createPager(ListPager, request => STYLES.offset(list.rows, request))
  for (let page = 0; page < 4; page++) await pager.loadMore()
  list.delete(0, 25)
  while (pager.wantsMore) await pager.loadMore()
  expect(idsOf(pager.rows)).toEqual(idsOf(numbered(100)))
})

describe('a page that repeats a row', () => {
  test('is loaded again, and leaves nothing behind if that mends it', async () => {
    let isBad = true
    const view = await viewAt(7, request => {
      const rows = isBad && request.offset === 10 ? numbered(40).with(10, { id: 8 }) : numbered(40)
      isBad &&= request.offset !== 10
      return STYLES.offset(rows, request)
    })
    expect(view.ids()).toEqual([7, 8, 9, 10, 11, 12])
  })

  test('every time shows the row once, also after a refresh', async () => {
    const view = await viewAt(7, request => STYLES.offset(numbered(40).with(10, { id: 8 }), request))
    expect([view.ids(), view.pager.shown.isGap(10)]).toEqual([[7, 8, 9, undefined, 11, 12], true])
    view.pager.refresh()
    await view.rest()
    expect([view.ids(), view.pager.shown.isGap(10)]).toEqual([[7, 8, 9, undefined, 11, 12], true])
  })

  test('throughout is an error that names the cause', async () => {
    const view = await viewAt(0, () => ({ items: Array(10).fill({ id: 1 }), total: 50 }))
    expect(view.pager.failureAt(0).error.message).toContain('repeat an id')
  })
})

describe('a total that is an estimate', () => {
  const hasMoreOf = (count, { offset, limit }) => offset + limit < count

  test.each([
    [1010, 1200, false], [1000, 1200, false], [1010, 100_000, false], [1010, 100_000, true], [3, 1e9, false],
    [100_000, 1000, true], [100_000, 1010, true], [100_000, 1010, false], [1013, 1010, false],
  ])('leads to the last of %i rows, said to be %i, in few requests (hasMore: %s)', async (count, total, statesMore) => {
    const load = request => ({
      items: numbered(Math.max(0, Math.min(request.limit, count - request.offset)), request.offset),
      total,
      hasMore: statesMore ? hasMoreOf(count, request) : undefined,
    })
    const view = await viewAt(Infinity, load, { pageSize: 50 })
    expect([view.ids().at(-1), view.pager.total, view.pager.error]).toEqual([count - 1, count, undefined])
    expect(view.requests.length).toBeLessThan(total === 1e9 ? 35 : 30)

    const before = view.requests.length
    view.pager.refresh()
    await view.rest()
    expect([view.ids().at(-1), view.pager.total]).toEqual([count - 1, count])
    expect(view.requests.length - before).toBeLessThan(count > total ? 30 : 4)
  })

  test('grows page by page on a server that refuses to look ahead', async () => {
    let furthest = 0
    const view = await viewAt(Infinity, request => {
      if (request.offset > Math.max(100, furthest + 10)) throw new Error('Too far')
      furthest = Math.max(furthest, request.offset)
      return { items: slice(numbered(155), request), total: 100, hasMore: hasMoreOf(155, request) }
    })
    expect([view.ids().at(-1), view.pager.error]).toEqual([154, undefined])
  })

  test('has a Retry when the search fails', async () => {
    let isDown = true
    const view = await viewAt(Infinity, request => {
      if (isDown && request.offset > 0 && request.offset < 980) throw new Error('Down')
      return { items: slice(numbered(35), request), total: 1000 }
    })
    expect(view.pager.failureAt(view.top).error.message).toBe('Down')
    isDown = false
    view.pager.retry(view.top)
    await view.rest()
    expect(view.ids().at(-1)).toBe(34)
  })

  test('does not excuse a page that leaves rows out', async () => {
    const view = await viewAt(14, request => ({ items: slice(numbered(50), request).filter(row => row.id !== 12), total: 50 }))
    expect(view.pager.failureAt(19).error.message).toContain('9 of 10 rows at offset 10')
  })
})

describe.each(['offset', 'pageNumber'])('maxOffset with %s pages', style => {
  const load = request => {
    if (request.offset + request.limit > 1000) throw new Error('Too far')
    return STYLES[style](numbered(5000), request)
  }

  test.each([30, 50, 64, 2000])('lets a table with pages of %i reach the last row that may be asked for', async pageSize => {
    const { pager, ids } = await viewAt(Infinity, load, { pageSize, maxOffset: 1000 })
    expect([ids(), pager.total, pager.shown.isCapped]).toEqual([[994, 995, 996, 997, 998, 999], 5000, true])
  })

  test('ends a list there, and says so', async () => {
    const { pager } = createPager(ListPager, load, { pageSize: 64, maxOffset: 1000 })
    while (pager.wantsMore) await pager.loadMore()
    expect([pager.rows, pager.total, pager.isCapped, pager.error]).toEqual([numbered(1000), 5000, true, undefined])
  })
})

test('a list reads past maxOffset with `after`', async () => {
  const load = ({ cursor = -1 }) => ({ items: numbered(35).slice(cursor + 1, cursor + 11), total: 35, after: cursor + 10 })
  const { pager } = createPager(ListPager, load, { maxOffset: 15 })
  while (pager.wantsMore) await pager.loadMore()
  expect([pager.rows, pager.isCapped]).toEqual([numbered(35), false])
})

describe.each(Object.keys(STYLES))('with %s pages a refresh keeps the rows being read', style => {
  test.each([
    ['3 rows are inserted above', list => list.insert(0, 3)],
    ['17 rows are inserted above', list => list.insert(0, 17)],
    ['8 rows are deleted above', list => list.delete(0, 8)],
    ['rows come above and go below', list => [list.insert(0, 4), list.delete(90, 4)]],
  ])('when %s, with no skeleton in between', async (_, change) => {
    const list = movingList(100)
    const seen = new Set()
    let isWatching = false
    const onChange = () => isWatching && queueMicrotask(() => seen.add(String(view.ids())))
    const view = await viewAt(42, request => STYLES[style](list.rows, request), { onChange })
    change(list)
    isWatching = true
    view.pager.refresh()
    await view.rest()
    expect([...seen]).toEqual(['42,43,44,45,46,47'])
  })

  test('and does not chase one that has moved away', async () => {
    const list = movingList(100)
    const view = await viewAt(42, request => STYLES[style](list.rows, request))
    list.move(42, 48)
    view.pager.refresh()
    await view.rest()
    expect(view.ids().slice(1)).toEqual([43, 44, 45, 46, 47])
  })
})

test('a refresh follows rows that thousands of new ones have pushed down', async () => {
  const list = movingList(100)
  const view = await viewAt(42, request => STYLES.offset(list.rows, request))
  list.insert(0, 5000)
  view.pager.refresh()
  await view.rest()
  expect([view.top, view.ids()[0]]).toEqual([5042, 42])
})

describe('pushed changes', () => {
  test('show at once, and repeated or unknown ones do nothing', async () => {
    const view = await viewAt(0, request => STYLES.offset(numbered(100), request))
    const pushed = changes({ add: [{ id: 'a' }, { id: 'a' }], update: [{ id: 2, name: 'New' }, { id: 'x' }], remove: [1, 'y'], index: 1 })
    view.pager.applyChanges(pushed)
    view.pager.applyChanges(pushed)
    expect([view.rows().slice(0, 4), view.pager.total]).toEqual([[{ id: 0 }, { id: 'a' }, { id: 2, name: 'New' }, { id: 3 }], 100])
  })

  test('are not undone by an answer that was on its way, the first one too', async () => {
    const list = movingList(5)
    const view = createView(WindowPager, request => later(100, STYLES.offset(list.rows, request)))
    view.scrollTo(0)
    for (const change of [list.insert(0), list.delete(2), list.edit(3)]) view.pager.applyChanges(changes(change))
    await vi.advanceTimersByTimeAsync(100)
    expect([view.rows(), view.requests.length]).toEqual([list.rows, 1])
  })

  test('nor is a replaced row', async () => {
    const view = createView(WindowPager, request => later(100, STYLES.offset(numbered(5), request)))
    view.scrollTo(0)
    view.pager.update({ id: 1, name: 'New' })
    await vi.runAllTimersAsync()
    expect([view.rows()[1], view.requests.length]).toEqual([{ id: 1, name: 'New' }, 1])
  })

  test('by the thousand cost under four requests a second, and end in the server\'s order', async () => {
    const list = movingList(100)
    const view = await viewAt(47, request => STYLES.offset(list.rows, request))
    const before = view.requests.length
    for (let change = 0; change < 5000; change++) {
      view.pager.applyChanges(changes(change % 10 ? list.edit(change % 100) : list.insert(Infinity)))
      await vi.advanceTimersByTimeAsync(1)
    }
    expect(view.requests.length - before).toBeLessThan(20)
    await vi.runAllTimersAsync()
    expect([view.top, view.rows()]).toEqual([47, list.rows.slice(47, 53)])
  })

  test('do not pile up while the server is down', async () => {
    let isDown = false
    const view = await viewAt(0, request => isDown ? Promise.reject(new Error('Down')) : STYLES.offset(numbered(100), request))
    isDown = true
    for (let id = 1000; id < 2000; id++) {
      view.pager.applyChanges(changes({ add: [{ id }] }))
      await vi.advanceTimersByTimeAsync(10)
    }
    expect([view.ids()[0], view.pager.total, view.pager.rows.length]).toEqual([1999, 1100, 60])
  })
})
