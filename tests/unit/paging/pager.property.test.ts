import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ListPager } from '../../../src/paging/listPager.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'
import { createPager, settle } from './pagers.ts'

const SEARCHES = ['', 'a', 'b']
const settings = { seed: 20_261_221, numRuns: 500 }

const servers = fc.record({
  style: fc.constantFrom('total', 'cursor', 'dropping', 'hasMore', 'bare'),
  sizes: fc.array(fc.nat(60), { minLength: 3, maxLength: 3 }),
  pageSize: fc.integer({ min: 1, max: 9 }),
  cap: fc.integer({ min: 1, max: 12 }),
  hasIds: fc.boolean(),
})
const steps = fc.array(
  fc.tuple(fc.constantFrom('move', 'move', 'answer', 'answer', 'answer', 'fail', 'search', 'retry', 'refresh', 'leave'), fc.nat(70)),
  { maxLength: 60, size: 'max' },
)

/** A server whose answers come when, and in the order that, the test says. It ignores aborts. */
function createServer ({ style, sizes, cap, hasIds }) {
  const stored = search => Array.from({ length: sizes[SEARCHES.indexOf(search)] }, (_, at) => ({ [hasIds ? 'id' : 'at']: at, search }))
  const isKept = row => style !== 'dropping' || (row.id ?? row.at) % 7 > 3
  const waiting = []

  function answer ({ search, offset, cursor, limit }) {
    const all = stored(search)
    const start = style === 'cursor' || style === 'dropping' ? cursor ?? 0 : offset
    const end = start + (style === 'bare' ? limit : Math.min(limit, cap))
    const items = all.slice(start, end).filter(isKept)
    if (style === 'bare') return items
    if (style === 'total') return { items, total: all.length }
    return style === 'hasMore' ? { items, hasMore: end < all.length } : { items, next: end < all.length ? end : null }
  }

  return {
    waiting,
    expected: search => stored(search).filter(isKept),
    load: request => new Promise((resolve, reject) => waiting.push({ answer: () => resolve(answer(request)), fail: () => reject(new Error('Down')) })),
  }
}

/** Plays the steps, checking after each. Then the server recovers, and `finish` is repeated until all is quiet. */
async function play (server, { pager, search }, script, { move, leave, check, finish }) {
  let current = ''
  for (const [step, number] of script) {
    if (step === 'answer' || step === 'fail') server.waiting.splice(number % server.waiting.length, 1)[0]?.[step]()
    else if (step === 'search') search(current = SEARCHES[number % 3])
    else if (step === 'move') move(number)
    else if (step === 'leave') leave()
    else pager[step]()
    await settle()
    check(server.expected(current))
  }
  do {
    server.waiting.pop()?.answer()
    await settle()
    pager.retry()
    finish()
    check(server.expected(current))
  } while (server.waiting.length)
  return server.expected(current)
}

test('read in order, the rows are always the start of the current query\'s, and in the end all of them', async () => {
  await fc.assert(fc.asyncProperty(servers, steps, async (shape, script) => {
    const server = createServer(shape)
    const created = createPager(ListPager, server.load, { pageSize: shape.pageSize, cacheTime: () => Infinity })
    const { pager } = created
    const expected = await play(server, created, script, {
      move: () => pager.loadMore(),
      leave: () => pager.abort(),
      finish: () => pager.loadMore(),
      check: rows => expect(pager.rows).toEqual(rows.slice(0, pager.rows.length)),
    })
    expect([pager.rows, pager.hasMore, pager.error]).toEqual([expected, false, undefined])
  }), settings)
})

test('read anywhere, each row is the current query\'s and in its place, and in the end the window is full', async () => {
  await fc.assert(fc.asyncProperty(servers, steps, fc.nat(60), async (shape, script, last) => {
    const server = createServer(shape)
    const created = createPager(WindowPager, server.load, { pageSize: shape.pageSize, maxPages: () => 3 })
    const { pager } = created
    const show = start => pager.show({ start, end: start + 5 }, start % 3 - 1)
    const expected = await play(server, created, script, {
      move: show,
      leave: () => pager.show(undefined),
      finish () {
        show(last)
        pager.loadMore()
      },
      check (rows) {
        expect(pager.count).toBeLessThanOrEqual(rows.length)
        const held = Array.from({ length: 70 }, (_, index) => pager.at(index))
        expect(held).toEqual(held.map((row, index) => row && rows[index]))
        expect(held.filter(Boolean).length).toBeLessThanOrEqual(3 * shape.pageSize + 5)
      },
    })
    const wanted = expected.slice(last, last + 5)
    expect(wanted.map((_, offset) => pager.at(last + offset))).toEqual(wanted)
  }), settings)
})
