import { afterEach, describe, expect, it, vi } from 'vitest'
import { formatDay } from '../../../../src/values/dayText.ts'
import { toClauses, toFilters } from '../../../../src/table/filters/clauses.ts'
import { offeredConditions } from '../../../../src/table/filters/conditions.ts'
import { ours } from '../rows/reference.ts'

afterEach(() => vi.unstubAllEnvs())

const filtersOf = (clause, type) => toFilters(clause, type).map(filter => ({ key: 'a', ...filter }))

describe.each([
  ['Pacific/Auckland', '2024-03-31', '2024-03-30T11:00:00.000Z', '2024-03-31T11:00:00.000Z'],
  ['America/Los_Angeles', '2024-03-31', '2024-03-31T07:00:00.000Z', '2024-04-01T07:00:00.000Z'],
  ['Europe/Berlin', '2024-03-31', '2024-03-30T23:00:00.000Z', '2024-03-31T22:00:00.000Z'],
  ['Europe/Berlin', '2024-10-27', '2024-10-26T22:00:00.000Z', '2024-10-27T23:00:00.000Z'],
  // The clocks go from 23:59 to 1:00, so this day has no midnight.
  ['America/Santiago', '2024-09-08', '2024-09-08T04:00:00.000Z', '2024-09-09T03:00:00.000Z'],
])('in %s, %s', (zone, day, start, end) => {
  it('runs from its first instant up to the next day\'s, and reads back as that day', () => {
    vi.stubEnv('TZ', zone)
    const filters = filtersOf({ condition: 'eq', values: [day] }, 'datetime')
    expect(filters).toEqual([{ key: 'a', operator: 'gte', value: start }, { key: 'a', operator: 'lt', value: end }])
    expect(toClauses(filters, 'datetime')).toMatchObject([{ condition: 'eq', values: [day] }])
    expect(formatDay(day, ['sv'], 'digits')).toBe(day)
  })

  it.each([
    ['eq', [1, 2]], ['lt', [0]], ['lte', [0, 1, 2]], ['gt', [3]], ['gte', [1, 2, 3]], ['between', [1, 2]],
  ])('keeps the same rows for %s in a date and a datetime column', (condition, expected) => {
    vi.stubEnv('TZ', zone)
    const rows = [Date.parse(start) - 1, start, Date.parse(end) - 1, end].map(instant => ({ a: new Date(instant) }))
    for (const type of ['date', 'datetime']) {
      const filters = filtersOf({ condition, values: [day, day] }, type)
      expect(ours(rows, { filters }, { types: { a: type } })).toEqual(expected)
    }
  })
})

it('makes one filter of a range with one end, and none of a form without a value', () => {
  expect(toFilters({ condition: 'between', values: [undefined, 0] }, 'number')).toEqual([{ operator: 'lte', value: 0 }])
  expect(toFilters({ condition: 'eq', values: [] }, 'datetime')).toEqual([])
  expect(toFilters({ condition: 'in', values: [] }, 'select')).toEqual([])
})

it('takes the last day of the year 9999 for the end of a range', () => {
  vi.stubEnv('TZ', 'America/Los_Angeles')
  expect(toFilters({ condition: 'lte', values: ['9999-12-31'] }, 'datetime')).toEqual([{ operator: 'lt', value: '9999-12-31T23:59:59.999Z' }])
})

it.each(['date', 'datetime'])('reads no day from a number that lies beyond the calendar, in a %s column', type => {
  for (const value of [1e20, 8e15, -8e15]) expect(toClauses([{ key: 'a', operator: 'gte', value }], type)[0].fitsType).toBe(false)
})

it('does not round an instant to a day', () => {
  const filters = [{ key: 'a', operator: 'gte', value: '2024-03-31T10:20:30Z' }]
  expect(toClauses(filters, 'datetime')).toMatchObject([{ fitsType: false, values: ['2024-03-31T10:20:30Z'] }])
})

it.each([
  ['number', undefined, ['eq', 'gte', 'lte', 'contains'], ['eq', 'gte', 'lte', 'between']],
  ['number', ['lte', 'gte', 'contains'], undefined, ['lte', 'gte', 'between']],
  ['datetime', undefined, ['gte', 'lt'], ['eq', 'gt', 'gte', 'lt', 'lte', 'between']],
  ['datetime', undefined, ['eq', 'gte'], ['gt', 'gte']],
  ['select', undefined, undefined, ['in', 'nin', 'empty', 'notEmpty']],
  ['select', undefined, ['eq'], ['eq']],
  ['text', ['eq'], ['contains'], []],
])('a %s column that lists %j, on a source that sends %j, offers %j', (type, listed, sendable, expected) => {
  expect(offeredConditions(type, listed, sendable)).toEqual(expected)
})
