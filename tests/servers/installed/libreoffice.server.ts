import { chromium } from 'playwright'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'
import { temporaryFolder } from '../support/process.ts'
import { servePage } from '../support/servePage.ts'
import { beside, installDebian } from './install.ts'
import { openInCalc, readSheets } from './libreoffice/calc.ts'

const folder = temporaryFolder()
let site
let browser
beforeAll(async () => {
  installDebian('libreoffice-calc')
  site = await servePage(beside('libreoffice/page'), folder.path)
  browser = await chromium.launch({ executablePath: chromiumPath() })
})
afterAll(async () => {
  await browser?.close()
  await site?.close()
  folder.remove()
})

let files = 0
async function exportAndOpen ({ timezoneId = 'UTC', locale = 'en', filter, language, ...exported }) {
  const page = await browser.newPage({ timezoneId })
  onTestFinished(() => page.close())
  await page.goto(site.url)
  const { shown, bytes } = await page.evaluate(given => window.showAndExport(given), { locale, ...exported })
  const xml = openInCalc(folder.path, `file${files++}.${exported.method === 'exportCsv' ? 'csv' : 'xlsx'}`, bytes, { filter, language })
  const sheets = await page.evaluate(readSheets, xml)
  const width = exported.props.headers.length
  const cells = sheets[0].rows.slice(1, exported.props.items.length + 1).map(row => row.slice(0, width))
  return { shown, xml, sheets, cells, values: cells.map(row => row.map(({ value }) => value)) }
}

const headers = [
  { title: 'Name', key: 'name' },
  { title: 'Amount', key: 'amount', type: 'number', exact: true, cellFormat: { style: 'currency', currency: 'EUR' } },
  { title: 'Rate', key: 'rate', type: 'number', cellFormat: { style: 'percent' } },
  { title: 'Weight', key: 'weight', type: 'number' },
  { title: 'Ratio', key: 'ratio' },
  { title: 'Paid', key: 'paid', type: 'boolean' },
  { title: 'Status', key: 'status', type: 'select', options: [{ value: 1, title: 'Open' }, { value: 2, title: 'Überfällig' }] },
  { title: 'Due', key: 'due', type: 'date' },
  { title: 'At', key: 'at', type: 'datetime' },
]
const items = [
  ['Berg, Ada; "Ltd"', '-8000.30', 0.035, 1_234_567.125, 1.234, true, 1, '2025-05-14', '2025-05-14T23:30:00Z'],
  ['Two\nlines', '12.00', 1, 7, -0.5, false, 2, '2024-02-29T00:00:00Z', '2025-01-01T02:15:00Z'],
].map((values, id) => ({ id, ...Object.fromEntries(headers.map(({ key }, at) => [key, values[at]])) }))
const props = { headers, items, formatCells: true }
const NUMBERS = [[-8000.3, 0.035, 1_234_567.125, 1.234], [12, 1, 7, -0.5]]

const seen = rows => rows.map(row => row.map(text => text.replace(/\s/g, ' ')))
/** UTF-8, with quotes, and with special numbers such as amounts and dates read in a language. */
const csvFilter = (delimiter, languageId) => `CSV:${delimiter.charCodeAt(0)},34,76,1,,${languageId},false,true`

describe.each([
  ['Pacific/Auckland', ['2025-05-15T11:30:00', '2025-01-01T15:15:00']],
  ['America/Los_Angeles', ['2025-05-14T16:30:00', '2024-12-31T18:15:00']],
])('with the browser in %s, Calc', (timezoneId, times) => {
  test('finds the values of a workbook, and shows them as the table does', async () => {
    const { shown, cells, values, xml } = await exportAndOpen({ timezoneId, props, method: 'exportXlsx' })
    expect(values).toEqual([
      [items[0].name, ...NUMBERS[0], true, 'Open', '2025-05-14', times[0]],
      [items[1].name, ...NUMBERS[1], false, 'Überfällig', '2024-02-29', times[1]],
    ])
    const withoutPaid = rows => seen(rows).map(row => row.toSpliced(5, 1))
    expect(withoutPaid(cells.map(row => row.map(({ text }) => text)))).toEqual(withoutPaid(shown))
    expect(xml).toContain('fo:font-weight="bold"')
  })

  test('finds the same values in a German workbook', async () => {
    const { values } = await exportAndOpen({ timezoneId, locale: 'de', props, method: 'exportXlsx' })
    expect(values.map(row => [...row.slice(1, 5), ...row.slice(7)]))
      .toEqual([[...NUMBERS[0], '2025-05-14', times[0]], [...NUMBERS[1], '2024-02-29', times[1]]])
  })

  test.each([['en', ',', 1033, 'USD'], ['de', ';', 1031, 'EUR'], ['fr', ';', 1036, 'EUR']])(
    'finds the same values in a formatted CSV in %s',
    async (locale, delimiter, languageId, currency) => {
      const inCurrency = headers.with(1, { ...headers[1], cellFormat: { style: 'currency', currency } })
      const { shown, values } = await exportAndOpen({
        timezoneId, locale, props: { ...props, headers: inCurrency }, method: 'exportCsv', options: { formatted: true },
        filter: csvFilter(delimiter, languageId),
      })
      expect(values).toEqual([
        [items[0].name, ...NUMBERS[0], shown[0][5], 'Open', '2025-05-14', times[0]],
        [items[1].name, ...NUMBERS[1], shown[1][5], 'Überfällig', '2024-02-29', times[1]],
      ])
    },
  )
})

test('Calc finds raw values in a CSV', async () => {
  const { values } = await exportAndOpen({ props, method: 'exportCsv', filter: csvFilter(',', 1033) })
  expect(values[0].slice(0, 8)).toEqual([items[0].name, ...NUMBERS[0], true, 1, '2025-05-14'])
})

test('nothing that a sheet cannot hold is cut, rounded or run', async () => {
  const long = '🙂ab'.repeat(20_000)
  const odd = [
    [4_111_111_111_111_111, '12345678901234567.891', '1899-12-31', long],
    [123_456_789_012_345, '0.10', '1900-03-01', '=1+1'],
    [null, 'n/a', '1900-02-28', ' a\u0001\u0008b_x0041_ <&> '],
  ].map(([id, sum, day, text]) => ({ key: day, id, sum, day, text }))
  const { sheets, cells, values } = await exportAndOpen({
    props: {
      items: odd,
      itemValue: 'key',
      headers: [{ key: 'id' }, { key: 'sum', type: 'number', exact: true }, { key: 'day', type: 'date' }, { key: 'text' }],
    },
    method: 'exportXlsx',
    options: { sheetName: 'Orders 2024/2025: all regions, [net]' },
  })
  expect(sheets.map(({ name }) => name)).toEqual(['Orders 2024_2025_ all regions,…', 'Long texts'])
  expect(values).toEqual([
    ['4111111111111111', '12345678901234567.891', '1899-12-31', expect.stringMatching(/^🙂ab.*… → 'Long texts'!A1$/u)],
    [123_456_789_012_345, 0.1, '1900-03-01', '=1+1'],
    // Calc's own format has no place for control characters.
    ['', 'n/a', '1900-02-28', ' ab_x0041_ <&> '],
  ])
  expect(cells.map(row => row[2].isDate)).toEqual([false, true, false])
  expect(cells.flat().filter(({ formula }) => formula)).toEqual([])
  expect(sheets[1].rows[0].map(({ text }) => text).join('')).toBe(`D2${long}`)
})
