import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { check, finish, ours, runnerOf, tables, toQuery, toRules } from './reference.ts'

const many = Array.from({ length: 5000 }, (_, index) => ({ a: `row ${index * 7919 % 5000}`, b: index % 7 }))
const rising = [{ key: 'a' }]

function counted () {
  const read = vi.fn(row => row.a)
  const runner = runnerOf(many, toRules({ columns: { a: read } }))
  return query => {
    read.mockClear()
    finish(runner.run(toQuery(query)))
    return read.mock.calls.length
  }
}

it('touches no row while there is nothing to search or sort', () => {
  const rows = new Proxy(many, { get: (list, key) => key === 'length' ? list.length : expect.unreachable() })
  const work = runnerOf(rows, toRules({ noFilter: true })).run(toQuery({ search: 'a', sortBy: [{ key: 'a', order: false }] }))
  expect(work.next()).toEqual({ done: true, value: undefined })
})

it('reads each cell once for a sort', () => {
  expect(counted()({ sortBy: rising })).toBe(many.length)
})

it('reads only the last matches when a search narrows, and nothing when it goes back', () => {
  const reads = counted()
  expect(reads({ search: 'w 1' })).toBe(5000)
  expect(reads({ search: 'ROW 12' })).toBe(1111)
  expect(reads({ search: 'w 1' })).toBe(0)
})

it('does not sort again when a sorted list is searched or the search is cleared', () => {
  const reads = counted()
  reads({ sortBy: rising })
  for (const search of ['1', '2', '3', '4', '5', '6']) expect(reads({ sortBy: rising, search })).toBe(many.length)
  expect(reads({ sortBy: rising })).toBe(0)
})

it('forgets old results', () => {
  const reads = counted()
  for (const search of '0123456789') reads({ search })
  expect(reads({ search: '0' })).toBe(many.length)
})

it.each([
  ['custom-filter', state => ({ customFilter: value => value === state.wanted })],
  ['a key\'s filter', state => ({ keyFilters: { a: value => value === state.wanted } })],
  ['sort', state => ({ sort: { a: (x, y) => (y === state.wanted) - (x === state.wanted) } })],
  ['sortRaw', state => ({ sortRaw: { a: (x, y) => (y.a === state.wanted) - (x.a === state.wanted) } })],
])('asks %s again, as it may read outside state', (_name, toOptions) => {
  const state = { wanted: '' }
  const runner = runnerOf(many, toRules({ keys: ['a'], ...toOptions(state) }))
  for (const wanted of ['row 5', 'row 9']) {
    state.wanted = wanted
    const [first] = finish(runner.run(toQuery({ search: 'row', sortBy: rising })))
    expect(many[first].a).toBe(wanted)
  }
})

it('answers the same whatever was asked, or abandoned, before', () => {
  const queries = fc.array(fc.record({
    search: fc.constantFrom('', 'a', 'A', 'ab', 'b', '1', '1.'),
    sortBy: fc.constantFrom([], rising, [{ key: 'a', order: 'desc' }], [{ key: 'b' }, { key: 'a', order: 'desc' }]),
    locale: fc.constantFrom('en', 'sv'),
    abandonAfter: fc.option(fc.nat(30), { freq: 2 }),
  }), { maxLength: 15, size: 'max' })
  check(fc.property(tables, queries, (rows, list) => {
    const runner = runnerOf(rows, toRules())
    const results = list.flatMap(({ abandonAfter, ...query }) => {
      const work = runner.run(query)
      if (abandonAfter === null) return [[query, finish(work)]]
      for (let step = 0; step < abandonAfter; step++) work.next()
      return []
    })
    for (const [query, result] of results) expect([...result ?? rows.keys()]).toEqual(ours(rows, query))
  }), 150)
})

it('reports progress that rises from 0 to 1', () => {
  const shares = [...runnerOf(many, toRules()).run(toQuery({ search: 'o', sortBy: [{ key: 'b' }, { key: 'a' }] }))]
  expect(shares[0]).toBeLessThan(0.05)
  expect(shares.at(-1)).toBeCloseTo(1, 1)
  expect(shares.filter((share, at) => share < shares[at - 1] - 1e-9)).toEqual([])
})

it('can pause after every hundred or so calls to the app\'s functions', () => {
  let calls = 0
  const count = result => {
    calls++
    return result
  }
  const rules = toRules({
    columns: { a: row => count(row.a) },
    customFilter: () => count(true),
    sortRaw: { b: (x, y) => count(x.b - y.b) },
  })
  const work = runnerOf(many, rules).run(toQuery({ search: 'o', sortBy: [{ key: 'b' }, { key: 'a' }] }))
  let most = 0
  for (let isDone = false; !isDone; calls = 0) {
    isDone = work.next().done
    most = Math.max(most, calls)
  }
  expect(most).toBeGreaterThan(0)
  expect(most).toBeLessThanOrEqual(128)
})
