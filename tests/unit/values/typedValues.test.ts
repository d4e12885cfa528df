import { afterEach, describe, expect, it, vi } from 'vitest'
import { booleanType } from '../../../src/values/booleanType.ts'
import { dayType } from '../../../src/values/dayType.ts'
import { decimalKey } from '../../../src/values/decimal.ts'
import { instantType } from '../../../src/values/instantType.ts'
import { numberType } from '../../../src/values/numberType.ts'

const PACKS = ['en', 'ar', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'ru', 'zh-Hans']
const outcome = ({ value, problem, details }) => problem ? [problem, ...details ?? []].join(' ') : value
const number = (locale, text, options, isExact = false) => outcome(numberType([locale], options, isExact).parse(text))
const day = (locale, text) => outcome(dayType([locale]).parse(text))
const instant = (locale, text, timeZone = 'Europe/Berlin') => outcome(instantType([locale], { timeZone }).parse(text))

afterEach(() => vi.unstubAllEnvs())

describe('a typed number', () => {
  it.each([
    ['de', '1.234,5', 1234.5], ['en', '1,234.5', 1234.5], ['en', '1.234,5', 1234.5], ['fr', '1\u202F234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5], ['en', '12,34,567', 1_234_567], ['de', '1.234.567', 1_234_567], ['ar', '١٬٢٣٤٫٥', 1234.5],
    ['en', ' 12 ', 12], ['en', '−3', -3], ['ja', '－１２．５', -12.5], ['en', '(12.50)', -12.5], ['en', '12-', -12], ['en', '+7', 7],
    ['en', '.5', 0.5], ['en', '1.5E3', 1500], ['en', '-0', 0], ['en', '007', 7], ['en', '-$1,200', -1200], ['de', '12,50 €', 12.5],
    ['en', '1,234', 1234], ['de', '1,234', 1.234], ['de', '1.234', 1234], ['de', '1.5', 1.5], ['de', '0.125', 0.125],
    ['fr', '1.234', 'ambiguous'], ['de-CH', '1,234', 'ambiguous'], ['de', '-1,23E+03', -1230], ['de', '3,50 %', 0.035],
    ['de-CH', 'Fr. 12.–', 12], ['de', '12,- €', 12], ['de-CH', 'CHF-1’234.50', -1234.5], ['en', '€(5)', -5], ['en', '1.1%', 0.011],
    ['ru', '1 234,50 руб.', 1234.5], ['ja', '1,200円', 1200], ['ja', '￥1,200', 1200], ['de', '- €', 0],
    ['en', '1234567890123456701', 'tooManyDigits'], ['en', '99999999999999.99', 'tooManyDigits'],
  ])('in %s, "%s" is %s', (locale, text, expected) => {
    expect(number(locale, text)).toBe(expected)
  })

  it.each([
    ['CHF 1\'234.50', 1234.5], ['R$ 1.234,50', 1234.5], ['1,234.50 USD', 1234.5], ['-€ 1,234.50', -1234.5],
    ['(1,234.50 €)', -1234.5], ['$-', 0], ['12.', 12], ['3.5%', 0.035],
  ])('"%s" is %s in every language', (text, expected) => {
    expect(PACKS.map(locale => number(locale, text))).toEqual(PACKS.map(() => expected))
  })

  it.each([
    '-', '.', '1e', '1,2,3', '1.2.3', '1,23.4', '1 2', '12abc', '0x10', 'Infinity', '--1', '10²', '1-2', '$', '12\t345', '12\n345',
    '5K', '5 kg', '50¢', '-(5)', '5‰', '$5%', 'ABC 5', '1e9999', '1'.repeat(40_000),
  ])('"%.20s" is refused', text => {
    expect(number('en', text)).toBe('invalid')
  })

  it.each([
    ['EUR', '5 €', 5], ['EUR', '5 eur', 5], ['EUR', '5', 5], ['EUR', '$5', 'otherUnit $ EUR'], ['EUR', '5 USD', 'otherUnit USD EUR'],
    ['EUR', '5%', 'otherUnit % EUR'], ['USD', 'US$5', 5], ['USD', 'R$ 5', 'otherUnit R$ USD'], ['CAD', '$5', 5],
    ['EUR', '$-', 'otherUnit $ EUR'], ['USD', '$5 EUR', 'otherUnit EUR USD'], ['JPY', '5円', 5],
  ])('in a column of %s, "%s" is %s', (currency, text, expected) => {
    expect(number('en', text, { style: 'currency', currency })).toBe(expected)
  })

  it.each([
    [{ style: 'percent' }, '3.5%', 0.035], [{ style: 'percent' }, '3.5', 0.035], [{ style: 'percent' }, '0.001%', 0.00001],
    [{ style: 'percent' }, '€3', 'otherUnit € %'], [{ style: 'unit', unit: 'percent' }, '3.5%', 3.5],
    [{ style: 'unit', unit: 'kilogram' }, '0.25 kg', 0.25], [{ notation: 'compact' }, '1.25M', 1_250_000],
  ])('with %j, "%s" is %s', (options, text, expected) => {
    expect(number('en', text, options)).toBe(expected)
  })

  it('keeps every digit in an exact column, and orders by them', () => {
    expect(number('de', '-12.345.678.901.234.567,890 €', undefined, true)).toBe('-12345678901234567.890')
    const rising = ['-1e3', '-10', '-9.51', '-9.5', '-0.01', '0', '1e-7', '9007199254740992.1', '9007199254740992.11', '1e20']
    expect(rising.map(decimalKey).toReversed().sort()).toEqual(rising.map(decimalKey))
    expect(decimalKey('012.500')).toBe(decimalKey(12.5))
  })
})

describe('a typed day', () => {
  it.each([
    ['en', '3/4/2024', '2024-03-04'], ['en-GB', '3/4/2024', '2024-04-03'], ['de', '3.4.2024', '2024-04-03'],
    ['de', '2024-03-31', '2024-03-31'], ['en', '2024/3/31', '2024-03-31'], ['ja', '２０２４年３月３１日', '2024-03-31'],
    ['en', '31 Mar 2024', '2024-03-31'], ['en', 'March 31st, 2024', '2024-03-31'], ['de', '31. März 2024', '2024-03-31'],
    ['de', '31 May 2024', '2024-05-31'], ['ru', '31 марта 2024', '2024-03-31'], ['en', '31.03.2024', '2024-03-31'],
    ['en', '01.02.2024', 'ambiguous'], ['ja', '01/02/2024', 'ambiguous'], ['en', '2/29/2024', '2024-02-29'],
    ['en', '3/4/24', '2024-03-04'], ['en', '3/4/49', '2049-03-04'], ['en', '3/4/50', '1950-03-04'], ['ja', '3/4/24', 'ambiguous'],
    ['ko', '24. 3. 4.', '2024-03-04'], ['en', '3/4/2024 0:00', '2024-03-04'], ['en', '2024-03-04T00:00:00.000Z', '2024-03-04'],
    ['en', '3/4/2024 14:30', 'dayHasTime'], ['en', 'Mar 4, 24', '2024-03-04'], ['de', '4. Ma\u0308r 24', '2024-03-04'],
    ['es', 'mar, 2 abr 2024', '2024-04-02'], ['es', 'Mar 4, 2024', '2024-03-04'], ['fr', '04-fevr-24', '2024-02-04'],
    ['ru', '4 сен 24', '2024-09-04'], ['en', 'Sept 4, 2024', '2024-09-04'],
  ])('in %s, "%s" is %s', (locale, text, expected) => {
    expect(day(locale, text)).toBe(expected)
  })

  it.each(['4-Mar-24', '04. Mrz 2024', 'Monday, March 4, 2024', '2024-03-04 00:00:00'])('"%s" is read in every language', text => {
    expect(PACKS.map(locale => day(locale, text))).toEqual(PACKS.map(() => '2024-03-04'))
  })

  it.each([
    '3', '3/3', '3/31/', '3/31/2', '3/31/202', '3/31/20245', '2/30/2024', '31/3/2024', '2024-03', 'March 2024', '45382', 'soon',
    '0/0/2024', '1 Smarch 2024', '4 March 24 10', '31 March 12:30', '3\t4\t2024', '4 Ju 2024',
  ])('"%s" is refused', text => {
    expect(day('en', text)).toBe('invalid')
  })
})

describe('a typed instant', () => {
  it.each([
    '2 PM', '2pm', '2:00 p.m.', '14h00', '14 h 00', '14h', '14:00:00.000', '14 Uhr', '14.00 Uhr', '14時00分', '13:00+00', '14:00 +0100',
    '18:30+05:30', '08:00-05', '13:00Z', '13:00 UTC', '13:00:00 GMT', '2 PM UTC+1', '14:00:00 GMT+0100 (Central European Time)',
  ])('with the time "%s" is read in every language', time => {
    expect(PACKS.map(locale => instant(locale, `2024-03-04 ${time}`))).toEqual(PACKS.map(() => '2024-03-04T13:00:00.000Z'))
  })

  it.each([
    ['en', '3/4/2024', '2024-03-03T23:00:00.000Z'], ['en', '3/4/2024, 12:30 AM', '2024-03-03T23:30:00.000Z'],
    ['en', '03/04/24 02:30 PM', '2024-03-04T13:30:00.000Z'], ['de', '04.03.24 14:30', '2024-03-04T13:30:00.000Z'],
    ['de', '4.3.2024 14:30 MEZ', '2024-03-04T13:30:00.000Z'], ['de', 'am 4.3.2024 um 12:30', '2024-03-04T11:30:00.000Z'],
    ['ko', '2024. 3. 4. 오후 2:30', '2024-03-04T13:30:00.000Z'], ['zh', '2024/3/4 下午2:30', '2024-03-04T13:30:00.000Z'],
    ['en', '2024-03-04T10:00:00.25+02:00', '2024-03-04T08:00:00.250Z'], ['en', '14:30 3/4/2024', '2024-03-04T13:30:00.000Z'],
    ['en', '3/4/2024 14:30 CST', 'unknownZone CST'], ['en', 'Mon Mar 4 14:30:00 EST 2024', 'unknownZone EST'],
    ['en', '10/27/2024 2:30', 'timeTwice +02:00 +01:00'], ['en', '10/27/2024 2:30 +01:00', '2024-10-27T01:30:00.000Z'],
    ['en', '3/31/2024 2:30', 'timeSkipped'], ['en', '2024-02-30T10:00:00Z', 'invalid'], ['en', '3/4/2024 24:00', 'invalid'],
    ['en', '3/4/2024 10:61', 'invalid'], ['en', '3/4/2024 13:00 pm', 'invalid'], ['en', '3/4/2024 10', 'invalid'],
    ['en', '10:00', 'invalid'], ['en', '3/4/2024 10:00 +99', 'invalid'],
  ])('in %s, "%s" is %s', (locale, text, expected) => {
    expect(instant(locale, text)).toBe(expected)
  })

  it('is in the user\'s zone unless the format names one', () => {
    vi.stubEnv('TZ', 'America/Los_Angeles')
    expect(instantType(['en']).parse('5/14/2025 4:30 PM')).toEqual({ value: '2025-05-14T23:30:00.000Z' })
  })
})

it.each([['WAHR', true], ['Falsch', false], ['VRAI', true], ['ЛОЖЬ', false], ['ja', true], ['No', false], ['1', true], ['2', 'invalid']])(
  'the boolean "%s" is %s',
  (text, expected) => expect(outcome(booleanType(value => value ? 'Ja' : 'Nein').parse(text))).toBe(expected),
)
