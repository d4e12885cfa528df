import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { carriedValue, copyCell } from '../../../../src/table/values/cellClipboard.ts'
import { toOneLine } from '../../../../src/table/values/columnValues.ts'
import { fromClipboard, toClipboard } from '../../../../src/values/clipboard.ts'
import { enter, PACKS, valuesOf } from './columns.ts'

const REGIONS = [['en', 'en-GB'], ['en', 'en-IN'], ['de', 'de-CH'], ['ar', 'ar-EG'], ['pt', 'pt-PT'], ['fr', 'fr-CA'], ['es', 'es-MX']]
const LANGUAGES = [...PACKS.map(language => ({ language })), ...REGIONS.map(([language, locale]) => ({ language, locale }))]

const numbers = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => Number(`${digits}e-${places}`))
const large = fc.oneof(fc.integer({ min: 2000 }), fc.integer({ min: 0, max: 999 }))
const decimals = fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.stringMatching(/^\d{1,24}$/)).map(parts => parts.join('.'))
const dates = fc.date({ min: new Date('1950-01-02'), max: new Date('2049-12-30'), noInvalidDate: true })
const days = dates.map(date => date.toISOString().slice(0, 10))
const instants = dates.map(date => date.toISOString())
const texts = fc.string({ unit: fc.constantFrom('a', 'é', '1', ' ', '"', '\'', '\t', '\n', '=', '+', ','), minLength: 1 })
  .map(text => text.trim()).filter(Boolean)
const options = ['Paris', 'Paris, TX', 'Paid', 'Unpaid', 'paid', '=A1', 'a; b', '7'].map((title, value) => ({ title, value }))
const ids = fc.nat(options.length - 1)

const each = (type, values, formats, more) => formats.map(cellFormat => [{ type, cellFormat, ...more }, values])
const money = (currency, more) => ({ style: 'currency', currency, ...more })

const COLUMNS = [
  ...each('number', numbers, [
    false, true, { style: 'percent' }, { minimumFractionDigits: 3 }, { maximumFractionDigits: 0 }, { signDisplay: 'exceptZero' },
    ...['EUR', 'USD', 'JPY', 'CHF', 'BRL', 'KWD', 'SAR', 'RUB'].map(currency => money(currency)),
    money('USD', { currencySign: 'accounting' }), money('EUR', { currencyDisplay: 'code' }), money('EUR', { currencyDisplay: 'name' }),
    { style: 'unit', unit: 'kilometer' }, { style: 'unit', unit: 'percent' }, value => `${Math.round(value)} pcs`,
  ]),
  ...each('number', large, [{ notation: 'compact' }]),
  ...each('number', decimals, [false, true, money('EUR'), { style: 'percent' }], { exact: true }),
  ...each('date', days, [
    true, ...['short', 'medium', 'long', 'full'].map(dateStyle => ({ dateStyle })),
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  ]),
  ...each('datetime', instants, [
    true, ...['short', 'medium', 'long', 'full'].map(style => ({ dateStyle: style, timeStyle: style })),
    { timeZone: 'Asia/Kolkata' }, { timeZone: 'UTC', timeZoneName: 'short' }, { dateStyle: 'short', timeStyle: 'short', hour12: true },
  ]),
  ...each('boolean', fc.boolean(), [true, value => value ? '✓' : '✗']),
  ...each('text', texts, [false, true]),
  ...each('select', ids, [false, true], { options }),
  ...each('select', fc.uniqueArray(ids, { minLength: 1 }), [true], { options, multiple: true }),
]

const dataOf = flavors => ({ getData: type => flavors[type] ?? '' })
const nameOf = header => JSON.stringify({ ...header, options: undefined }, (_, part) => typeof part === 'function' ? String(part) : part)

afterEach(() => vi.unstubAllEnvs())

describe.each(COLUMNS.map(([header, values]) => [nameOf(header), header, values]))('%s', (_, header, arbitrary) => {
  /** Each language in a zone east or west of UTC. */
  function check (property) {
    for (const [at, language] of LANGUAGES.entries()) {
      vi.stubEnv('TZ', at % 2 ? 'Australia/Sydney' : 'America/New_York')
      const values = valuesOf(header, language)
      const shown = value => values.show?.(value, { field: value }) ?? value
      fc.assert(fc.property(arbitrary, value => property({ values, value, shown, language })), { seed: 7 + at, numRuns: 25 })
    }
  }

  test('what a cell shows can be typed into an empty one, which then shows the same', () => check(({ values, value, shown, language }) => {
    const entry = enter(values, toOneLine(shown(value)))
    expect({ language, text: entry.message ?? shown(entry.value) }).toEqual({ language, text: shown(value) })
  }))

  test('an editor\'s text is read as the value that it was written from', () => check(({ values, value, language }) => {
    const meant = header.type === 'datetime' ? value.replace(/\.\d+/, '.000') : value
    const entry = enter(values, values.write(meant))
    expect({ language, text: entry.text, isSame: values.isSame(entry.value, meant) }).toMatchObject({ language, isSame: true })
  }))

  test('copy then paste changes nothing', () => check(({ values, value }) => {
    const [[cell]] = fromClipboard(dataOf(toClipboard([[copyCell(values, { field: value }, 'one')]])))
    expect(values.isSame(carriedValue(values, cell, 'one'), value)).toBe(true)
    const inOtherTable = carriedValue(values, cell, 'other') ?? enter(values, toOneLine(cell.text)).value
    expect({ value, inOtherTable, isSame: values.isSame(inOtherTable, value) }).toMatchObject({ isSame: true })
  }))
})
