import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyValue, check, dates, ours, sortBys, tables, theirs } from './reference.ts'

const cells = fc.oneof({ arbitrary: anyValue, weight: 9 }, { arbitrary: dates, weight: 1 })
const lists = fc.array(fc.record({ a: cells, b: cells, c: cells, hidden: cells }), { minLength: 1, maxLength: 40, size: 'max' })

/** Rows, with a search that is mostly a piece of one of their cells. */
const searched = lists.chain(rows => fc.tuple(fc.constant(rows), fc.oneof(
  fc.constantFrom('', ' ', 'null', 'undefined', 'NaN', 'inf', 'e+', '.', '-', 'i', 'Σ', 'e'),
  fc.tuple(fc.constantFrom(...rows.flatMap(Object.values).map(String)), fc.nat(2), fc.nat(3), fc.boolean())
    .map(([text, start, length, isUpper]) => [...isUpper ? text.toUpperCase() : text].slice(start, start + length + 1).join('')),
)))

const filters = fc.constantFrom(
  (value, search) => String(value).indexOf(search),
  (value, search) => String(value).length > search.length,
  (_value, _search, item) => item.index % 3 > 0 && item.raw.a === item.columns.a,
  value => typeof value === 'string' ? [0, 1] : -1,
  value => value ? undefined : false,
)
const layouts = {
  filterMode: fc.constantFrom('some', 'every', 'union', 'intersection'),
  filterKeys: fc.constantFrom(undefined, 'a', [], ['a', 'b'], ['b', 'hidden'], ['c.length', 'a[1]']),
}

describe.each([3, 4])('beside Vuetify %i', version => {
  const expectSame = (rows, query, options) => {
    fc.pre(version === 4 || !/σ/iu.test(query.search))
    expect(ours(rows, query, options)).toEqual(theirs(rows, query, options, version))
  }

  it('finds the same rows, whatever the cells hold', () => {
    check(fc.property(searched, ([rows, search]) => expectSame(rows, { search })), 1000)
  })

  it('finds digits in whole numbers and decimals of any size', () => {
    const amounts = fc.tuple(fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.maxSafeInteger()), fc.nat(4))
      .map(([digits, places]) => ({ a: digits / 10 ** places }))
    const rows = fc.array(amounts, { maxLength: 200, size: 'max' })
    check(fc.property(rows, fc.nat(120), (list, number) => expectSame(list, { search: String(number) })), 100)
  })

  it('honours filter-keys and filter-mode', () => {
    check(fc.property(searched, fc.record(layouts), ([rows, search], options) => expectSame(rows, { search }, options)))
  })

  it('combines custom-filter and the filters of single keys in every mode', () => {
    const options = fc.record({
      ...layouts,
      customFilter: fc.option(filters, { nil: undefined, freq: 2 }),
      keyFilters: fc.dictionary(fc.constantFrom('a', 'b', 'c', 'hidden'), filters, { maxKeys: 3 }),
      noFilter: fc.constantFrom(false, false, false, true),
    })
    check(fc.property(searched, options, ([rows, search], rules) => expectSame(rows, { search }, rules)), 1500)
  })

  it('sorts what it finds', () => {
    const searches = fc.constantFrom('a', 'B', '1', 'true')
    check(fc.property(tables, searches, sortBys, (rows, search, sortBy) => expectSame(rows, { search, sortBy })), 50)
  })
})

it('finds a Greek word from capitals that end in a sigma, which Vuetify 3 misses', () => {
  expect(ours([{ a: 'Κως' }, { a: 'Κωστής' }, { a: 'Κρήτη' }], { search: 'ΚΩΣ' })).toEqual([0, 1])
})

it('finds digits anywhere in a whole number', () => {
  const a = fc.oneof(fc.nat(2000), fc.maxSafeInteger(), fc.integer(), fc.nat(2 ** 32 + 9))
  const rows = fc.array(fc.record({ a }), { minLength: 1 })
  check(fc.property(rows, fc.nat(9), fc.nat(11), (list, start, length) => {
    const search = String(list[0].a).slice(start, start + length)
    expect(ours(list, { search })).toEqual(theirs(list, { search }))
  }), 1000)
})
