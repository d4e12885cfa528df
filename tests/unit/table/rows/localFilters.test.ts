import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { findFilterError } from '../../../../src/table/rows/local/filterTest.ts'
import { check, finish, ours, runnerOf, theirs, toQuery, toRules } from './reference.ts'

const kept = (cells, type, operator, value, options) =>
  ours(cells.map(a => ({ a })), { filters: [{ key: 'a', operator, value }] }, { types: { a: type }, ...options }).map(at => cells[at])

/** For each type, pairs of a cell and what it means. */
const MEANINGS = {
  number: [[0, 0], ['0', 0], [9, 9], ['9', 9], [' 10 ', 10], ['1e1', 10], [-2.5, -2.5], [10n, 10], [false], ['n/a'], [NaN], [' ']],
  boolean: [[true, true], ['TRUE', true], [1, true], [false, false], ['false', false], [0, false], ['maybe']],
  text: [['a', 'a'], ['A', 'A'], ['ab', 'ab'], [12, '12'], [false, 'false'], [0, '0']],
  date: [
    ['2024-03-31', '2024-03-31'], ['2024-03-31T00:00:00Z', '2024-03-31'], ['2024-04-01 23:59:00', '2024-04-01'],
    [new Date(2024, 2, 30, 23, 59), '2024-03-30'], [new Date(2024, 3, 1).getTime(), '2024-04-01'], ['2024/03/31', '2024-03-31'],
    ['31 Mar 2024', '2024-03-31'], ['01.02.2024'], ['Row 12'], [new Date(NaN)], [false],
  ],
  datetime: [
    ['2024-03-31T10:00:00Z', '2024-03-31T10:00:00.000Z'], ['2024-03-31T12:00:00+02:00', '2024-03-31T10:00:00.000Z'],
    [new Date('2024-03-31T10:00:00.001Z'), '2024-03-31T10:00:00.001Z'], [0, '1970-01-01T00:00:00.000Z'],
    [{ valueOf: () => 1000 }, '1970-01-01T00:00:01.000Z'], ['soon'], [true],
  ],
}
const RELATIONS = {
  eq: (cell, [value]) => cell === value,
  ne: (cell, [value]) => cell !== value,
  lt: (cell, [value]) => cell !== undefined && cell < value,
  lte: (cell, [value]) => cell !== undefined && cell <= value,
  gt: (cell, [value]) => cell !== undefined && cell > value,
  gte: (cell, [value]) => cell !== undefined && cell >= value,
  in: (cell, values) => values.includes(cell),
  nin: (cell, values) => !values.includes(cell),
}

describe.each(Object.entries(MEANINGS))('a %s column', (type, meanings) => {
  const pairs = [...meanings, [null], [undefined], ['']]
  const cells = pairs.map(([cell]) => cell)
  const values = meanings.map(([, meaning]) => meaning).filter(meaning => meaning !== undefined)

  it.each(Object.entries(RELATIONS))('keeps the cells that mean a match for %s, however they are written', (operator, holds) => {
    for (const value of values) {
      const isList = operator.endsWith('in')
      const wanted = isList ? [value, values[0]] : [value]
      const expected = pairs.filter(([, meaning]) => holds(meaning, wanted)).map(([cell]) => cell)
      expect(kept(cells, type, operator, isList ? wanted : value)).toEqual(expected)
    }
  })

  it('takes only null, undefined and the empty text for empty', () => {
    expect(kept(cells, type, 'empty')).toEqual([null, undefined, ''])
    expect(kept(cells, type, 'notEmpty')).toEqual(cells.slice(0, -3))
  })
})

it('takes every sign in a text filter literally, and ignores case', () => {
  for (const sign of [...',"\'%_*(\\&.^$[']) {
    expect(kept([`A${sign}b`, 'axb', `xa${sign}`, null], 'text', 'contains', `a${sign}`)).toEqual([`A${sign}b`, `xa${sign}`])
    expect(kept([`A${sign}b`, 'axb', `xa${sign}`, null], 'text', 'startsWith', `a${sign}`)).toEqual([`A${sign}b`])
  }
})

it('finds an id whether the cell or the filter has it as text', () => {
  expect(kept([7, '7', 70, null], 'select', 'in', ['7'])).toEqual([7, '7'])
  expect(kept([7, '7', 70, null], 'select', 'in', [7, 'x'])).toEqual([7, '7'])
  expect(kept([9, '10', 100], undefined, 'gt', 9)).toEqual(['10', 100])
})

it('keeps no row for an empty list of values, and every row when they are excluded', () => {
  expect(kept([1, null], 'select', 'in', [])).toEqual([])
  expect(kept([1, null], 'select', 'nin', [])).toEqual([1, null])
})

it('matches a list of tags by any of them', () => {
  const cells = [['red', 'blue'], ['green'], []]
  expect(kept(cells, 'select', 'in', ['blue'])).toEqual([cells[0]])
  expect(kept(cells, 'select', 'nin', ['blue'])).toEqual([cells[1], cells[2]])
  expect(kept(cells, 'select', 'empty')).toEqual([[]])
})

it('reads a key that is no column from the row, and nothing that objects inherit', () => {
  const rows = [{ owner: { id: 1 } }, { owner: { id: 2 } }]
  expect(ours(rows, { filters: [{ key: 'owner.id', operator: 'eq', value: 2 }] })).toEqual([1])
  expect(ours(rows, { filters: [{ key: '__proto__', operator: 'eq', value: 2 }] }, { types: {} })).toEqual([])
})

it('filters under no-filter, which only switches the search off', () => {
  expect(kept([1, 2], 'number', 'eq', 2, { noFilter: true })).toEqual([2])
})

it.each([
  ['number', 'many', 'The filter "gte" on "a" needs a number, but got the text "many".'],
  ['date', '2024-02-30', 'The filter "gte" on "a" needs a date, but got the text "2024-02-30".'],
  ['datetime', '03/04/2024', 'The filter "gte" on "a" needs a datetime, but got the text "03/04/2024".'],
  ['text', null, 'The filter "gte" on "a" needs a text, a number or a boolean, but got null.'],
])('names a value that a %s column cannot compare', (type, value, message) => {
  expect(findFilterError([{ key: 'a', operator: 'gte', value }], toRules({ types: { a: type } })).message).toBe(message)
})

describe('a runner that has answered before', () => {
  const rows = Array.from({ length: 300 }, (_, index) => ({ a: `row ${index * 7919 % 300}`, b: index % 7, c: index % 2 }))
  const low = { key: 'b', operator: 'lt', value: 3 }
  const odd = { key: 'c', operator: 'eq', value: 1 }

  it('tests only the last matches when a filter is added, and none when it is removed again', () => {
    const read = vi.fn(row => row.c)
    const runner = runnerOf(rows, toRules({ columns: { c: read } }))
    const { length } = finish(runner.run(toQuery({ filters: [low] })))
    finish(runner.run(toQuery({ filters: [low, odd] })))
    expect(finish(runner.run(toQuery({ filters: [low] })))).toHaveLength(length)
    expect(read).toHaveBeenCalledTimes(length)
  })

  it('answers as a new one does', () => {
    const queries = fc.array(fc.record({
      search: fc.constantFrom('', '1', '12'),
      filters: fc.shuffledSubarray([low, odd, { ...low, value: 5 }, { key: 'a', operator: 'contains', value: '2' }]),
      sortBy: fc.constantFrom([], [{ key: 'a' }], [{ key: 'b', order: 'desc' }]),
    }), { maxLength: 20, size: 'max' })
    check(fc.property(queries, list => {
      const runner = runnerOf(rows, toRules())
      for (const query of list) expect([...finish(runner.run(toQuery(query))) ?? rows.keys()]).toEqual(ours(rows, query))
    }), 100)
  })
})

describe('ignore-accents', () => {
  it('lets "zurich" find "Zürich", in a search and in a text filter', () => {
    const cells = ['Zürich', 'Zu\u0308rich', 'Zurich', 'Bern']
    expect(ours(cells.map(a => ({ a })), { search: 'zurich' }, { ignoreAccents: true })).toEqual([0, 1, 2])
    expect(kept(cells, 'text', 'startsWith', 'ZÜR', { ignoreAccents: true })).toEqual(cells.slice(0, 3))
    expect(kept(cells, 'text', 'contains', 'zurich')).toEqual(['Zurich'])
  })

  it.each([true, 'query', 'target'])('finds what Vuetify 4 finds with %s', ignoreAccents => {
    const letters = fc.constantFrom(...'aAäÄeéEoøØsßlŁæœđþσςάйиが한1', 'ss', 'ae')
    const text = maxLength => fc.array(letters, { minLength: 1, maxLength }).map(parts => parts.join(''))
    check(fc.property(fc.array(fc.record({ a: text(6) }), { maxLength: 40, size: 'max' }), text(2), (rows, search) => {
      expect(ours(rows, { search }, { ignoreAccents })).toEqual(theirs(rows, { search }, { ignoreAccents }, 4))
    }), 500)
  })
})
