import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DecimalSum } from '../../../src/values/decimalSum.ts'

function totalOf (values) {
  const total = new DecimalSum()
  for (const value of values) total.add(value)
  return { count: total.count, sum: total.sum, average: total.average }
}

test.each([
  [[0.1, 0.2], 2, '0.3', '0.15'],
  [['19.90', -20, '0.05'], 3, '-0.05', '-0.0167'],
  [[1, 1, 0], 3, '2', '0.67'],
  [[100, 100n], 2, '200', '100'],
  [[Number.MAX_SAFE_INTEGER, 2, 1e-7], 3, '9007199254740993.0000001', '3002399751580331.000000033'],
  [[null, '', 'n/a', true, [1], Number.NaN, Infinity], 0, '0', undefined],
])('%o add up', (values, count, sum, average) => {
  expect(totalOf(values)).toEqual({ count, sum, average })
})

test('a sum of amounts is that of their cents', () => {
  const asAmount = cents => `${cents < 0n ? '-' : ''}${String(cents).replace('-', '').padStart(3, '0').replace(/..$/, '.$&')}`
  fc.assert(fc.property(fc.array(fc.bigInt(), { minLength: 1 }), list => {
    expect(totalOf(list.map(asAmount)).sum).toBe(asAmount(list.reduce((sum, cents) => sum + cents)))
  }))
})
