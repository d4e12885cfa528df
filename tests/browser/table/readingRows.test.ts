import { readXlsx } from 'hucre/xlsx'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { nextTick } from 'vue'
import { fakeServer } from '../support/server.ts'
import { makeRows, mountTable, rowAt } from './support.ts'
import { EUROS, inGerman, peopleColumn, seen, texts } from './valuesSupport.ts'

const linesOf = async blob => (await (await blob).text()).split('\r\n').slice(0, -1)
const sheetsOf = async blob => (await readXlsx(new Uint8Array(await (await blob).arrayBuffer()), { readStyles: true })).sheets
const idsOf = async batches => (await Array.fromAsync(batches)).flat().map(({ id }) => id)
const progressBar = () => page.getByRole('progressbar', { name: 'Loading…' })

describe.each([
  ['local rows', () => ({ items: makeRows(2747) })],
  ['a source', () => ({ source: fakeServer(2747, rowAt).load, debounce: 0 })],
  ['a source with cursors', () => ({ source: fakeServer(2747, rowAt, { style: 'cursor' }).load, debounce: 0 })],
])('readRows on %s', (_, data) => {
  const sortBy = [{ key: 'id', order: 'desc' }]

  test('gives every match in order, with progress', async () => {
    const onProgress = vi.fn()
    const { table } = mountTable({ ...data(), sortBy })
    expect(await idsOf(table.value.readRows({ onProgress }))).toEqual(makeRows(2747).map(({ id }) => id).reverse())
    expect(onProgress.mock.calls.at(-1)[0].done).toBe(2747)
  })

  test('gives the matching rows that were selected at the call', async () => {
    const { table, props } = mountTable({ ...data(), sortBy, search: 'Row 2', showSelect: true, modelValue: [2, 2700, 1, 20] })
    const reading = table.value.readRows({ selected: true })
    props.modelValue = []
    expect(await idsOf(reading)).toEqual([2700, 20, 2])
    expect(await idsOf(table.value.readRows({ selected: true }))).toEqual([])
  })

  test('gives all but a few, as do both exports', async () => {
    const { table } = mountTable({ ...data(), search: 'Row 274', showSelect: true, selection: { all: true, values: [274, 2741] } })
    const names = [2740, 2742, 2743, 2744, 2745, 2746].map(id => `Row ${id}`)
    expect((await idsOf(table.value.readRows({ selected: true }))).map(id => `Row ${id}`)).toEqual(names)
    expect((await linesOf(table.value.exportCsv({ selected: true }))).map(line => line.split(',')[0])).toEqual(['Name', ...names])
    expect((await sheetsOf(table.value.exportXlsx({ selected: true })))[0].rows.map(([name]) => name)).toEqual(['Name', ...names])
  })

  test('does not take "all" for the rows of a later search', async () => {
    const { table, props } = mountTable({ ...data(), search: 'Row 274', showSelect: true, selection: { all: true, values: [] } })
    const reading = table.value.readRows({ selected: true })
    props.search = ''
    await nextTick()
    await expect(idsOf(reading)).rejects.toThrow('changed before the selected rows were read')
  })

  test('leaves no progress bar behind when the app stops early', async () => {
    const { table } = mountTable(data())
    for await (const batch of table.value.readRows()) {
      expect(batch).toHaveLength(1000)
      await expect.element(progressBar()).toBeInTheDocument()
      break
    }
    await expect.element(progressBar()).not.toBeInTheDocument()
  })
})

describe('a long export', () => {
  async function exportThrough (limitOf, count = 2747) {
    const server = fakeServer(count, rowAt)
    const { table } = mountTable({ source: async request => server.load({ ...request, ...limitOf(request) }) })
    const lines = await linesOf(table.value.exportCsv())
    expect(lines.slice(1).map(line => line.split(',')[0])).toEqual(makeRows(count).map(({ name }) => name))
    return server.requests.length - 1
  }

  function refuseOver (most, { limit }) {
    if (limit > most) throw new Error('Too large')
  }

  test.each([
    ['gives any size', () => ({}), 5],
    ['cuts pages short', ({ limit }) => ({ limit: Math.min(limit, 500) }), 11],
    ['counts pages and cuts them short', ({ limit, page }) => ({ limit: Math.min(limit, 200), offset: (page - 1) * Math.min(limit, 200) }), 27],
    ['refuses more than 100', request => refuseOver(100, request), 55],
    ['refuses more than 50', request => refuseOver(50, request), 109],
    ['falls back to 20', ({ limit }) => ({ limit: limit > 100 ? 20 : limit }), 56],
  ])('from a server that %s takes few requests', async (_, limitOf, requests) => {
    expect(await exportThrough(limitOf)).toBe(requests)
  })

  test('goes on past a total that is too low', async () => {
    const source = async ({ offset, limit }) =>
      ({ items: makeRows(2000).slice(offset, offset + Math.min(limit, 700)), total: 600 })
    expect(await linesOf(mountTable({ source }).table.value.exportCsv())).toHaveLength(2001)
  })
})

test('currentQuery is what the source was given, and a copy', async () => {
  const server = fakeServer(10, rowAt)
  const filters = [{ key: 'size', operator: 'in', value: [1] }]
  const { table, props } = mountTable({ source: server.load, search: 'Row', sortBy: [{ key: 'name' }], filters, params: { a: 1 }, debounce: 60_000 })
  await expect.poll(() => server.requests).toHaveLength(1)
  props.search = 'Row 1'
  await nextTick()
  table.value.currentQuery().filters[0].value.push(2)
  expect(table.value.currentQuery()).toEqual({ search: 'Row', sortBy: [{ key: 'name', order: 'asc' }], filters, params: { a: 1 } })
  expect(server.requests[0]).toMatchObject(table.value.currentQuery())
})

describe('a file', () => {
  const columns = header => [
    { title: 'Sum', key: 'sum', type: 'number', cellFormat: EUROS },
    { title: 'Ratio', key: 'ratio' },
    { title: 'Due', key: 'due', type: 'date' },
    { title: 'Paid', key: 'paid', type: 'boolean' },
    { title: 'By', key: 'by', ...header },
  ]
  const items = makeRows(1200).map(({ id }) => ({ id, sum: -8000.3, ratio: 1.234, due: '2025-05-14', paid: false, by: id }))

  test('is raw as a CSV, unless it is formatted for the locale\'s spreadsheet', async () => {
    const { table } = mountTable({ headers: columns(peopleColumn().header), items, formatCells: true }, inGerman())
    expect((await linesOf(table.value.exportCsv())).at(-1)).toBe('-8000.3,1.234,2025-05-14,false,1199')
    expect(seen((await linesOf(table.value.exportCsv({ formatted: true }))).at(-1))).toBe('"-8.000,30 €";"1,234";14.05.2025;Nein;Person 1199')
  })

  test('has real values, labels, widths and a frozen header as a workbook', async () => {
    const { table } = mountTable({ headers: columns(peopleColumn().header), items, formatCells: true })
    const [sheet] = await sheetsOf(table.value.exportXlsx({ sheetName: 'Orders' }))
    expect(sheet.rows.at(-1)).toEqual([-8000.3, 1.234, new Date('2025-05-14'), false, 'Person 1199'])
    expect(sheet).toMatchObject({ name: 'Orders', freezePane: { rows: 1 } })
    expect(sheet.columns.map(({ width }) => width)).toEqual([13, 10, 15, 10, 13])
    expect(sheet.cells.get('0,0').style.font.bold).toBe(true)
    expect((await sheetsOf(table.value.exportXlsx({ formatted: false })))[0].rows.at(-1).at(-1)).toBe(1199)
  })

  test('is refused rather than written with ids for labels', async () => {
    const { header, resolve } = peopleColumn()
    const { table } = mountTable({ headers: columns(header), items, formatCells: true })
    await expect.poll(() => texts()[0].at(-1)).toBe('Person 0')
    resolve.mockRejectedValueOnce(new Error('Down'))
    await expect(table.value.exportXlsx()).rejects.toThrow('Down')
  })

  test('takes columns of its own, with formats', async () => {
    const own = [{ title: 'Half', value: row => row.id / 2, cellFormat: { style: 'percent' } }, { title: 'At', value: () => new Date(2024, 2, 4, 9) }]
    const { table } = mountTable({ items: makeRows(2) })
    expect((await linesOf(table.value.exportCsv({ columns: own.slice(0, 1), formatted: true }))).at(-1)).toBe('50%')
    expect((await sheetsOf(table.value.exportXlsx({ columns: own })))[0].rows.at(-1)).toEqual([0.5, new Date('2024-03-04T09:00Z')])
  })

  test('has sets, addresses and Temporal\'s dates as they show', async () => {
    const row = { id: 1, tags: new Set(['a', 'b']), link: new URL('https://example.com/'), day: Temporal.PlainDate.from('2024-03-04') }
    const headers = [{ key: 'tags', type: 'text' }, { key: 'link' }, { key: 'day', type: 'date' }]
    const { table } = mountTable({ headers, items: [row], formatCells: true })
    expect(texts()).toEqual([['a, b', 'https://example.com/', 'Mar 4, 2024']])
    expect((await linesOf(table.value.exportCsv()))[1]).toBe('"[""a"",""b""]",https://example.com/,2024-03-04')
    expect((await sheetsOf(table.value.exportXlsx()))[0].rows[1]).toEqual(['a, b', 'https://example.com/', new Date('2024-03-04')])
  })

  test('keeps control characters in a workbook, and has a header with no rows', async () => {
    const name = 'a\u0001\r\n_x0041_\uD800'
    const { table, props } = mountTable({ items: [{ id: 1, name, size: 1 }] })
    expect((await sheetsOf(table.value.exportXlsx()))[0].rows[1]).toEqual([name, 1])
    props.items = []
    await nextTick()
    expect((await sheetsOf(table.value.exportXlsx()))[0].rows).toEqual([['Name', 'Size']])
  })

  test('can be cancelled while a workbook is written', async () => {
    const controller = new AbortController()
    const onProgress = vi.fn(() => controller.abort())
    const { table } = mountTable({ items: makeRows(50_000) })
    await expect(table.value.exportXlsx({ signal: controller.signal, onProgress })).rejects.toMatchObject({ name: 'AbortError' })
    expect(onProgress.mock.calls).toEqual([[{ done: 1000, total: 50_000 }]])
    await expect.element(progressBar()).not.toBeInTheDocument()
  })
})
