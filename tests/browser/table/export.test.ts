import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { fakeServer } from '../support/server.ts'
import { headers, makeRows, mountTable, rowAt } from './support.ts'

const linesOf = async blob => (await (await blob).text()).split('\r\n').slice(0, -1)
const lineOf = ({ name, size }) => `${name},${size}`

test('local rows are exported as they are searched and sorted, even if that is still under way', async () => {
  const items = makeRows(200_000)
  const columns = [{ key: 'data-table-select' }, ...headers, { title: 'Twice, "so"', key: 'twice', value: row => row.id * 2 }]
  const { table } = mountTable({ items, headers: columns, showSelect: true, search: 'Row 1', sortBy: [{ key: 'id', order: 'desc' }] })
  const blob = await table.value.exportCsv()
  const matches = items.filter(row => row.name.startsWith('Row 1')).reverse()
  expect(await linesOf(blob)).toEqual(['Name,Size,"Twice, ""so"""', ...matches.map(row => `${lineOf(row)},${row.id * 2}`)])
  expect([blob.type, ...new Uint8Array(await blob.slice(0, 3).arrayBuffer())]).toEqual(['text/csv;charset=utf-8', 0xEF, 0xBB, 0xBF])
})

test.each(['total', 'cursor', 'bare'])('every remote row is exported from %s pages, with progress', async style => {
  const onProgress = vi.fn()
  const { table } = mountTable({ source: fakeServer(230, rowAt, { style }).load, maxPages: 1, sortBy: [{ key: 'id', order: 'desc' }] })
  expect((await linesOf(table.value.exportCsv({ onProgress }))).slice(1)).toEqual(makeRows(230).reverse().map(lineOf))
  expect(onProgress.mock.calls.map(([{ done }]) => done)).toEqual([50, 100, 150, 200, 230])
})

test('a page that fails gives an error and no file', async () => {
  const server = fakeServer(230, rowAt)
  server.fails = ({ offset }) => offset === 150
  await expect(mountTable({ source: server.load }).table.value.exportCsv()).rejects.toThrow('Server down')
})

test('a total that is too high is no reason to refuse', async () => {
  const source = async ({ offset }) => ({ items: makeRows(120).slice(offset, offset + 50), total: 500 })
  expect((await linesOf(mountTable({ source }).table.value.exportCsv())).slice(1)).toEqual(makeRows(120).map(lineOf))
})

test('no row is lost when the server deletes one and appends another during an export', async () => {
  const rows = makeRows(300)
  const source = async ({ offset, limit }) => {
    if (offset === 100 && rows[4].id === 4) rows.splice(0, 300, ...makeRows(301).filter(row => row.id !== 4))
    return { items: rows.slice(offset, offset + limit), total: 300 }
  }
  expect((await linesOf(mountTable({ source }).table.value.exportCsv())).slice(1)).toEqual(rows.map(lineOf))
})

test('an export can be cancelled', async () => {
  const server = fakeServer(10_000, rowAt)
  const controller = new AbortController()
  const { table } = mountTable({ source: server.load })
  const exported = table.value.exportCsv({ signal: controller.signal, onProgress: () => server.held = true })
  await expect.poll(() => server.requests.length).toBe(3)
  await expect.element(page.getByRole('progressbar', { name: 'Loading…' })).toBeInTheDocument()
  controller.abort()
  await expect(exported).rejects.toMatchObject({ name: 'AbortError' })
  expect(server.requests[2].signal.aborted).toBe(true)
  await expect.element(page.getByRole('progressbar', { name: 'Loading…' })).not.toBeInTheDocument()
})

test('more rows than the limit are refused, before reading if the total is known', async () => {
  const server = fakeServer(10_000_000, rowAt)
  await expect(mountTable({ source: server.load }).table.value.exportCsv()).rejects.toThrow('at most 1,048,575 rows')
  expect(server.requests).toHaveLength(1)
  const { table } = mountTable({ source: fakeServer(500, rowAt, { style: 'cursor' }).load })
  await expect(table.value.exportCsv({ maxRows: 120 })).rejects.toThrow('at most 120 rows')
})
