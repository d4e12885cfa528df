import { describe, expect, test } from 'vitest'
import { enter, valuesOf } from './columns.ts'

const [ada, bo] = [{ id: 1, name: 'Ada', city: 'Oslo' }, { id: 2, name: 'Bo' }]
const byObjects = { type: 'select', options: [ada, bo], optionValue: 'id', optionTitle: 'name' }
const byPairs = { type: 'select', options: [{ value: 1, title: 'Ada' }, { value: 2, title: 'Bo' }] }

describe('choosing Bo in place of Ada', () => {
  test.each([
    ['an id', { ...byObjects, key: 'customerId' }, { customerId: 1 }, { customerId: 2 }],
    ['an object', { ...byObjects, key: 'customer' }, { customer: ada }, { customer: bo }],
    ['a path', { ...byObjects, key: 'customer.id' }, { customer: ada }, { customer: bo }],
    ['a path that shows the name', { ...byObjects, key: 'customer.id', value: 'customer.name' }, { customer: ada }, { customer: bo }],
    ['an id beside its object', { ...byObjects, key: 'c_id', value: 'c.name' }, { c_id: 1, c: ada }, { c_id: 2, c: bo }],
    ['a key that only the server reads', { ...byObjects, key: 'c_id', value: 'c.name' }, { c: ada }, { c: bo }],
    ['the same with other options', { ...byPairs, key: 'c_id', value: 'c.name' }, { c: { id: 1, name: 'Ada' } }, { c: bo }],
    ['an object with other options', { ...byPairs, key: 'c' }, { c: { id: 1, name: 'Ada' } }, { c: bo }],
    ['a value that is a path to the id', { ...byPairs, key: 'who', value: 'data.by' }, { data: { by: 1, n: 5 } }, { data: { by: 2, n: 5 } }],
    [
      'a path into something else',
      { type: 'select', options: [{ code: 1, name: 'Ada' }, { code: 2, name: 'Bo' }], optionValue: 'code', optionTitle: 'name', key: 'p.code' },
      { p: { code: 1, name: 'Chair' } },
      { p: { code: 2, name: 'Chair' } },
    ],
  ])('works for %s', (_, header, row, expected) => {
    const values = valuesOf(header, { rows: [row] })
    expect({ before: values.write(values.field(row)), picked: enter(values, 'Bo', row).value }).toEqual({ before: 'Ada', picked: 2 })
    expect(values.withField(row, 2)).toEqual(expected)
    expect(values.select.field.findMistake(row)).toBeUndefined()
  })
})

test.each([{ key: 'c' }, { key: 'c.id' }, { key: 'c_id', value: 'c.name' }])('with %j, null becomes an object and null again', place => {
  const values = valuesOf({ ...byObjects, ...place }, { rows: [{ c: null }, { c: ada }] })
  expect(values.withField({ c: null }, 2)).toEqual({ c: bo })
  expect(values.withField({ c: ada }, null)).toEqual({ c: null })
})

test('a list of objects keeps those that stay', () => {
  const row = { field: [{ ...ada, note: 'kept' }] }
  expect(valuesOf(byObjects, { rows: [row] }).withField(row, [1, 2])).toEqual({ field: [row.field[0], bo] })
})

test('a header that cannot work names its mistake, and writes no id over a label', () => {
  const labelOnly = valuesOf({ ...byPairs, key: 'c_id', value: 'cName' })
  expect(labelOnly.select.field.findMistake({ cName: 'Ada' })).toMatch('Set `key`')
  expect(labelOnly.withField({ cName: 'Ada' }, 2)).toEqual({ cName: 'Ada', c_id: 2 })
  const inOtherObject = valuesOf({ ...byObjects, key: 'customer_id', value: 'order.name' })
  expect(inOtherObject.withField({ order: { id: 9, name: 'Ada' } }, 2)).toEqual({ order: { id: 9, name: 'Ada' }, customer_id: 2 })
  expect(valuesOf(byPairs).select.field.findMistake({ field: { uuid: 'x' } })).toMatch('Set `optionValue`')
})

describe('a text for an option', () => {
  const places = valuesOf({ type: 'select', multiple: true, options: ['Paris', 'Paris, TX', 'Unpaid', 'Acme  Ltd', 'André'] })

  test.each([
    ['Paris, TX', ['Paris, TX']], ['Paris, Paris, TX', ['Paris', 'Paris, TX']], ['paris; unpaid,', ['Paris', 'Unpaid']],
    ['Acme\u00A0Ltd', ['Acme  Ltd']], ['Andre\u0301', ['André']], ['Paid', 'No match: Paid'], ['Paris, Rome', 'No match: Rome'],
    ['a,'.repeat(600), 'Nothing was selected. Entries pasted: 600. The limit is 500.'],
  ])('"%.20s" gives %j', (text, expected) => {
    const { value, message } = enter(places, text, { field: null })
    expect(message ?? value).toEqual(expected)
  })
})
