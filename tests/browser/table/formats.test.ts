import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { takeWarnings } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { cell, clickCell, message, mountEditable, openField, press, shown } from './editingSupport.ts'
import { chips, mountFiltered, openMenu } from './filterSupport.ts'
import { drawnRows, mountTable } from './support.ts'
import { EUROS, inGerman, mountColumn, peopleColumn, seen, texts } from './valuesSupport.ts'

const headers = [
  { title: 'Id', key: 'id' },
  { title: 'Count', key: 'count', type: 'number' },
  { title: 'Sum', key: 'sum', type: 'number', exact: true, cellFormat: EUROS },
  { title: 'Rate', key: 'rate', type: 'number', cellFormat: { style: 'percent' } },
  { title: 'Due', key: 'due', type: 'date' },
  { title: 'At', key: 'at', type: 'datetime', cellFormat: { timeZone: 'Asia/Tokyo' } },
  { title: 'Paid', key: 'paid', type: 'boolean' },
  { title: 'Tags', key: 'tags', type: 'select', multiple: true, options: [{ value: 'eu', title: 'Europe' }, 'urgent'] },
]
const items = [
  { id: 2025, count: 1234.5678, sum: '12345678901234567.89', rate: 0.035, due: '2025-05-14', at: '2025-05-14T23:30:00Z', paid: false, tags: ['eu', 'urgent'] },
  { id: 2, count: 0.1 + 0.2, sum: '12345678901234567.88', rate: 'n/a', due: null, at: '2025-05-14T10:00:00Z', paid: null, tags: null },
]
const ids = () => texts().map(([id]) => id)

describe('format-cells', () => {
  test('shows each type in the user\'s language, and leaves alone what has none or is not of it', () => {
    mountTable({ headers, items, formatCells: true })
    expect(texts()).toEqual([
      ['2025', '1,234.5678', '€12,345,678,901,234,567.89', '3.5%', 'May 14, 2025', 'May 15, 2025, 8:30 AM', 'No', 'Europe, urgent'],
      ['2', '0.3', '€12,345,678,901,234,567.88', 'n/a', '', 'May 14, 2025, 7:00 PM', '', ''],
    ])
  })

  test('follows a change of language, and is off until it is asked for', async () => {
    const { props, app } = mountTable({ headers, items }, inGerman())
    expect(texts()[0].slice(1, 7)).toEqual(['1234.5678', '12.345.678.901.234.567,89 €', '3,5 %', '2025-05-14', '15.05.2025 08:30', 'false'])
    props.formatCells = true
    await expect.poll(() => texts()[0].slice(4, 7)).toEqual(['14.05.2025', '15.05.2025 08:30', 'Nein'])
    app.vm.$vuetify.locale.current = 'en'
    await expect.poll(() => texts()[0].slice(4, 7)).toEqual(['May 14, 2025', 'May 15, 2025, 8:30 AM', 'No'])
  })

  test('gives way to a slot, to a function and to false, on a phone too', () => {
    const own = [{ ...headers[1], cellFormat: false }, { ...headers[4], cellFormat: (due, row) => `${row.id}/${due}` }, headers[6], headers[3]]
    mountTable({ headers: own, items, formatCells: true, mobile: true }, { slots: { 'item.paid': ({ value }) => `slot ${value}` } })
    expect([...drawnRows()[0].querySelectorAll('.v-data-table__td-value')].map(value => value.textContent))
      .toEqual(['1234.5678', '2025/2025-05-14', 'slot false', '3.5%'])
  })

  test('a function may show an empty value, and need not expect one', () => {
    const own = [{ key: 'due', cellFormat: due => due ?? '–' }, { key: 'tags', cellFormat: tags => tags.join('+') }]
    mountTable({ headers: own, items })
    expect(texts()).toEqual([['2025-05-14', 'eu+urgent'], ['–', '']])
  })

  test('names a group by its label', () => {
    const options = [{ value: 1, title: 'Open' }]
    mountTable({ headers: [{ key: 's', type: 'select', options }], items: [{ id: 1, s: 1 }], groupBy: [{ key: 's' }], formatCells: true })
    expect(document.querySelector('.v-data-table-group-header-row').textContent).toBe('Open(1)')
  })

  test.each([['May 15', ['2025']], ['2025-05-14 19', ['2']], ['8:30 am', ['2025']], ['1234.56', ['2025']], ['europe', ['2025']], ['23:30', []], ['false', []], ['n/a', ['2']], ['t23', []]])(
    'a search for "%s" finds %j',
    (search, expected) => {
      mountTable({ headers, items, formatCells: true, search, hideNoData: true })
      expect(ids()).toEqual(expected)
    },
  )

  test('a format that Intl refuses is an error that names the column, and the value still shows', () => {
    const onError = vi.fn()
    mountTable({ headers: [{ key: 'count', type: 'number', cellFormat: { style: 'currency' } }], items, onError })
    expect(onError.mock.calls.map(([error]) => error.message))
      .toEqual([expect.stringMatching(/^The cellFormat of "count".*urrency/)])
    expect(texts()[0]).toEqual(['1,234.5678'])
  })
})

describe('a filter', () => {
  async function filter (title, text) {
    await openMenu(title)
    await press(`${text}{Enter}`)
  }

  test('on an exact column tells apart what a number cannot, and so does a sort', async () => {
    const { props } = mountFiltered({ headers, items, sortBy: [{ key: 'sum' }] })
    expect(ids()).toEqual(['2', '2025'])
    await filter('Sum', '€12,345,678,901,234,567.89')
    await expect.poll(ids).toEqual(['2025'])
    expect({ filters: props.filters, chips: chips() })
      .toEqual({ filters: [{ key: 'sum', operator: 'eq', value: '12345678901234567.89' }], chips: ['Sum: €12,345,678,901,234,567.89'] })
  })

  test('reads a percentage, and its chip rounds nothing', async () => {
    const { props } = mountFiltered({ headers, items })
    await filter('Rate', '3.5')
    await expect.poll(chips).toEqual(['Rate: 3.5%'])
    expect(ids()).toEqual(['2025'])
    props.filters = [{ key: 'rate', operator: 'gt', value: 0.03125 }]
    await expect.poll(chips).toEqual(['Rate: more than 3.125%'])
  })

  test('takes a day in the zone that its column shows', async () => {
    mountFiltered({ headers, items })
    await filter('At', '5/15/25')
    await expect.poll(ids).toEqual(['2025'])
    expect(chips()).toEqual(['At: May 15, 2025'])
  })

  test.each(['contains', 'eq', 'startsWith'])('"%s" matches texts that look the same', operator => {
    const names = ['André Ltd', 'Andre\u0301\u00A0Ltd', 'André  Ltd', 'Andre Ltd'].map((name, id) => ({ id, name }))
    mountFiltered({ headers: [{ key: 'id' }, { key: 'name' }], items: names, filters: [{ key: 'name', operator, value: 'Andre\u0301 Ltd' }] })
    expect(ids()).toEqual(['0', '1', '2'])
  })
})

describe('typing', () => {
  test('a German who types what a cell shows gets that value', async () => {
    const { saved } = await mountColumn({ type: 'number' }, [1.234, '1.234', 5], inGerman())
    expect([shown(0, 1), shown(1, 1)]).toEqual(['1,234', '1,234'])
    await press('1,234{Enter}1,234{Enter}1,234{Enter}')
    expect(saved()).toEqual([1.234])
  })

  test('money is saved with all its digits, and another currency is refused', async () => {
    const { saved } = await mountColumn({ type: 'number', exact: true, cellFormat: EUROS }, ['0.10', '1'], inGerman())
    await press('{Enter}')
    expect(openField().value).toBe('0,10')
    await press('$5{Enter}')
    expect(message()).toBe('Diese Spalte ist in EUR, nicht in $')
    await press('{Backspace>2/}12.345.678.901.234.567,89 €{Enter}1,00{Enter}')
    expect({ saved: saved(), shown: seen(shown(0, 1)) }).toEqual({ saved: ['12345678901234567.89'], shown: '12.345.678.901.234.567,89 €' })
  })

  test('a null cell of a multiple column becomes a list', async () => {
    const { saved } = await mountColumn({ type: 'select', multiple: true, options: ['red', 'blue'] }, [null, null])
    await press('{Enter}')
    await page.getByRole('option', { name: 'blue' }).click()
    await page.getByRole('option', { name: 'red' }).click()
    await clickCell(1, 0)
    expect({ saved: saved(), shown: shown(0, 1) }).toEqual({ saved: [['blue', 'red']], shown: 'blue, red' })
  })
})

describe('labels from a source', () => {
  const rowsOf = count => Array.from({ length: count }, (_, id) => ({ id, by: id + 1000 }))
  const mountLabelled = (header, props) =>
    mountTable({ headers: [{ key: 'id' }, { key: 'by', ...header }], items: rowsOf(3000), formatCells: true, ...props })

  test('size their column once they have come, also if a chip\'s came before the rows', async () => {
    const { header, resolve } = peopleColumn()
    resolve.mockImplementation(async list => list.map(id => ({ id, name: 'A long name of a company that needs room' })))
    const words = { key: 'words', value: () => 'some words' }
    const server = fakeServer(100, id => ({ id, by: id }), { held: true })
    const filters = [{ key: 'by', operator: 'nin', value: [999] }]
    const own = [words, { key: 'by', ...header }, { ...words, key: 'more' }]
    mountFiltered({ headers: own, source: server.load, filters, formatCells: true, style: 'width: 700px' })
    await expect.poll(chips).toEqual([expect.stringContaining('A long name')])
    server.release()
    await expect.poll(() => cell(0, 1)?.textContent).toMatch('A long name')
    await expect.poll(() => cell(0, 1).offsetWidth > 2 * cell(0, 0).offsetWidth).toBe(true)
    expect(resolve).toHaveBeenCalledTimes(2)
  })

  test('are searched, also in rows that were never drawn', async () => {
    const { header, resolve } = peopleColumn()
    const { props } = mountLabelled(header, { search: 'son 3999' })
    await expect.poll(texts).toEqual([['2999', 'Person 3999']])
    props.search = 'son 2500'
    await expect.poll(texts).toEqual([['1500', 'Person 2500']])
    expect(resolve.mock.calls.flatMap(([list]) => list)).toHaveLength(3000)
  })

  test('are waited for by a search that a short list starts with, and by its export', async () => {
    const { table } = mountLabelled(peopleColumn().header, { items: rowsOf(100), search: 'son 1099' })
    expect(await (await table.value.exportCsv({ formatted: true })).text()).toBe('id,by\r\n99,Person 1099\r\n')
  })

  test('that fail for a search are said to, and tried again with the next', async () => {
    const { header, resolve } = peopleColumn()
    const { props } = mountLabelled({ ...header, title: 'By' }, { onError () {} })
    await expect.poll(() => texts()[0]).toEqual(['0', 'Person 1000'])
    resolve.mockRejectedValueOnce(new Error('Down'))
    props.search = 'son 399'
    await expect.element(page.getByText('Could not look up: By')).toBeVisible()
    props.search = 'son 3999'
    await expect.poll(texts).toEqual([['2999', 'Person 3999']])
  })

  test.each([
    ['the network is back', () => dispatchEvent(new Event('online'))],
    ['the user comes to the table', () => clickCell(0, 0)],
    ['retry() is called', table => table.retry()],
  ])('that failed are looked up again when %s', async (_, act) => {
    const { header, resolve } = peopleColumn()
    const onError = vi.fn()
    resolve.mockRejectedValueOnce(new Error('Down'))
    const { table } = mountLabelled(header, { onError })
    await expect.poll(() => texts()[0]).toEqual(['0', '1000'])
    expect({ errors: onError.mock.calls.length, requests: resolve.mock.calls.length }).toEqual({ errors: 1, requests: 1 })
    await act(table.value)
    await expect.poll(() => texts()[0]).toEqual(['0', 'Person 1000'])
  })
})

describe('a foreign key', () => {
  const rows = () => [0, 1].map(id => ({ id, name: '', customer: { id: id + 5, name: `Person ${id + 5}` } }))

  test.each([
    [{ key: 'customer' }], [{ key: 'customer.id' }], [{ key: 'customer.id', value: 'customer.name' }], [{ key: 'customer_id', value: 'customer.name' }],
  ])('as %j is shown, filtered, saved by its id and undone', async place => {
    const { header } = peopleColumn()
    const save = vi.fn()
    const { props } = await mountEditable({ rows: rows(), headers: [{ key: 'id' }, { ...header, ...place, editable: true }], save, debounce: 0 })
    await expect.poll(() => shown(0, 1)).toBe('Person 5')
    await clickCell(0, 1)
    await press('son 4321')
    await page.getByRole('option', { name: 'Person 4321' }).click()
    await expect.poll(() => props.items[0]).toEqual({ id: 0, name: '', customer: { id: 4321, name: 'Person 4321' } })
    expect(shown(0, 1)).toBe('Person 4321')
    await press('{Control>}z{/Control}')
    await expect.poll(() => props.items).toEqual(rows())
    expect(save.mock.calls.map(([{ value }]) => value)).toEqual([4321, 5])
    await clickCell(1, 0)
    props.filters = [{ key: place.key, operator: 'in', value: [6] }]
    await expect.poll(ids).toEqual(['1'])
  })

  test('as an object needs no lookup, and no options for a filter', async () => {
    const { header, resolve } = peopleColumn()
    const own = { title: 'Own', key: 'own', value: 'customer', type: 'select', optionValue: 'id', optionTitle: 'name' }
    mountFiltered({ headers: [{ ...header, key: 'customer' }, own], items: rows(), formatCells: true })
    await openMenu('Own')
    await press('6')
    await page.getByRole('option', { name: /Person 6/ }).click()
    await expect.poll(texts).toEqual([['Person 6', 'Person 6']])
    expect({ chips: chips(), lookups: resolve.mock.calls.length }).toEqual({ chips: ['Own: Person 6'], lookups: 0 })
  })

  test('that cannot be found in the rows gets a warning', async () => {
    const { header, resolve } = peopleColumn()
    await mountEditable({ rows: [{ id: 0, name: 'Ada' }], headers: [{ ...header, key: 'customer_id', value: 'name', editable: true }] })
    expect(takeWarnings()).toEqual([expect.stringMatching(/column "customer_id" shows a label/)])
    expect(resolve).not.toHaveBeenCalled()
  })
})
