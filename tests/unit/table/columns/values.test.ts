import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatDay, readDay } from '../../../../src/table/columns/values/dayText.ts'
import { formatNumber, readNumber } from '../../../../src/table/columns/values/numberText.ts'

const LOCALES = [
  'en', 'en-GB', 'en-IN', 'ar', 'ar-EG', 'bg', 'de', 'de-CH', 'es', 'fa', 'fi', 'fr', 'he', 'hu', 'it', 'ja', 'ko', 'pt', 'ru', 'sv',
  'th', 'vi', 'zh-Hans',
]
const outcome = ({ value, problem }) => problem ?? value

describe('a typed number', () => {
  it.each([
    ['de', '1.234,5', 1234.5], ['en', '1,234.5', 1234.5], ['en', '1.234,5', 1234.5], ['fr', '1\u202F234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5], ['en', '12,34,567', 1_234_567], ['de', '1.234.567', 1_234_567], ['ar', '١٬٢٣٤٫٥', 1234.5],
    ['en', ' 12 ', 12], ['en', '−3', -3], ['ja', '－１２．５', -12.5], ['en', '(12.50)', -12.5], ['en', '12-', -12], ['en', '+7', 7],
    ['en', '.5', 0.5], ['en', '1.5E3', 1500], ['en', '-0', 0], ['en', '007', 7], ['en', '-$1,200', -1200], ['de', '12,50 €', 12.5],
    ['en', '1,234', 1234], ['de', '1,234', 1.234], ['de', '1.234', 1234], ['de', '1.5', 1.5], ['de', '0.125', 0.125],
    ['fr', '1.234', 'ambiguous'], ['de-CH', '1,234', 'ambiguous'],
  ])('in %s, "%s" is %s', (locale, text, expected) => {
    expect(outcome(readNumber(text, [locale]))).toBe(expected)
  })

  it.each([
    '-', '.', '1e', '12.', '1,2,3', '1.2.3', '1,23.4', '1 2', '12abc', '0x10', 'Infinity', '1e999', '--1', '5%', '10²', '1-2', '$',
    '1234567890123456701',
  ])('"%s" is refused', text => {
    expect(outcome(readNumber(text, ['en']))).toBe('invalid')
  })

  it.each(LOCALES)('reads back whatever is written in %s', locale => {
    fc.assert(fc.property(fc.integer(), fc.nat(9), fc.boolean(), (digits, places, useGrouping) => {
      const value = digits / 10 ** places
      expect(readNumber(formatNumber(value, [locale], { useGrouping }), [locale])).toEqual({ value })
    }), { seed: 7 })
  })
})

describe('a typed day', () => {
  it.each([
    ['en', '3/4/2024', '2024-03-04'], ['en-GB', '3/4/2024', '2024-04-03'], ['de', '3.4.2024', '2024-04-03'],
    ['de', '2024-03-31', '2024-03-31'], ['en', '2024/3/31', '2024-03-31'], ['ja', '２０２４年３月３１日', '2024-03-31'],
    ['en', '31 Mar 2024', '2024-03-31'], ['en', 'March 31st, 2024', '2024-03-31'], ['de', '31. März 2024', '2024-03-31'],
    ['de', '31 May 2024', '2024-05-31'], ['ru', '31 марта 2024', '2024-03-31'], ['en', '31.03.2024', '2024-03-31'],
    ['en', '01.02.2024', 'ambiguous'], ['ja', '01/02/2024', 'ambiguous'], ['en', '2/29/2024', '2024-02-29'],
  ])('in %s, "%s" is %s', (locale, text, expected) => {
    expect(outcome(readDay(text, [locale]))).toBe(expected)
  })

  it.each([
    '3', '3/3', '3/31/', '3/31/20', '3/31/202', '3/31/20245', '2/30/2024', '31/3/2024', '2024-03', 'March 2024', '45382', 'soon',
    '0/0/2024', '1 Smarch 2024',
  ])('"%s" is refused', text => {
    expect(outcome(readDay(text, ['en']))).toBe('invalid')
  })

  it.each(LOCALES)('reads back whatever is written in %s', locale => {
    const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
    fc.assert(fc.property(days, fc.constantFrom('digits', 'long'), (date, style) => {
      const value = date.toISOString().slice(0, 10)
      expect(readDay(formatDay(value, [locale], style), [locale])).toEqual({ value })
    }), { seed: 7, numRuns: 30 })
  })
})
