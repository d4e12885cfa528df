import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createSSRApp, h, KeepAlive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { InfiniteDataTable, preloadTable } from 'vuetify-infinite'
import { ADD_ONS } from '../../../src/table/addOns/useAddOns.ts'
import { LONG_LISTS } from '../../../src/table/rows/local/useLongLists.ts'
import { PAGER } from '../../../src/table/rows/useRemoteRows.ts'
import { frames, withTimeStopped } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { titles, wideHeaders, wideRows } from './columnSupport.ts'
import {
  drawnRows, expectRowsInPlace, headers, makeRows, mountTable, namesInView, rowAt, scroller, scrollTo, statusText, topName,
} from './support.ts'

/** Makes a chunk one that the page has not loaded. Each fetch then waits for `arrive()` or `fail()`. */
function holdBack (chunk) {
  const { fetch } = chunk
  const waiting = []
  chunk.code = undefined
  chunk.fetch = () => new Promise((resolve, reject) => waiting.push({ resolve, reject }))
  onTestFinished(() => void (chunk.fetch = fetch))
  return {
    isAskedFor: () => waiting.length > 0,
    async arrive () {
      const code = await fetch()
      for (const { resolve } of waiting.splice(0)) resolve(code)
      await frames()
    },
    async fail () {
      for (const { reject } of waiting.splice(0)) reject(new Error('Failed to fetch'))
      await frames()
    },
  }
}

const retry = () => userEvent.click(page.getByRole('button', { name: 'Retry' }))
const loadedRows = () => drawnRows().filter(row => !row.ariaBusy)

test.each([
  ['a few local rows', { items: makeRows(50), sortBy: [{ key: 'size' }], search: 'Row', showSelect: true }, []],
  ['many local rows', { items: makeRows(5000) }, [LONG_LISTS]],
  ['a source', { source: fakeServer(100, rowAt).load }, [PAGER]],
  ['empty models', { items: makeRows(5), filters: [], columnLayout: {}, storageKey: 'unused' }, []],
  ['filters', { items: makeRows(5), showFilters: true }, [ADD_ONS]],
])('a table with %s asks only for the code that it needs', async (_, props, needed) => {
  const chunks = [PAGER, LONG_LISTS, ADD_ONS]
  const held = chunks.map(holdBack)
  await withTimeStopped(() => mountTable(props))
  await frames()
  expect(chunks.filter((_, at) => held[at].isAskedFor())).toEqual(needed)
})

test('after preloadTable the first render is complete, and after its failure a table fetches for itself', async () => {
  const addOns = holdBack(ADD_ONS)
  const failed = preloadTable().catch(error => error.message)
  await addOns.fail()
  expect([await failed, ADD_ONS.code]).toEqual(['Failed to fetch', undefined])

  const props = { items: makeRows(50), filters: [{ key: 'id', operator: 'eq', value: 7 }], columnLayout: { hidden: ['size'] } }
  const { app } = mountTable(props)
  expect(addOns.isAskedFor()).toBe(true)
  app.unmount()

  await Promise.all([preloadTable(), addOns.arrive()])
  mountTable(props)
  expect([titles(), drawnRows().map(row => row.textContent)]).toEqual([['Name'], ['Row 7']])
})

describe('while the pager is on its way', () => {
  test('the first page is asked for, once, and shows when both have come', async () => {
    const pager = holdBack(PAGER)
    const server = fakeServer(1000, rowAt)
    const onLoad = vi.fn()
    mountTable({ source: server.load, onLoad })
    await frames()
    expect([server.offsets(), loadedRows(), drawnRows().length]).toEqual([[0], [], 10])
    await pager.arrive()
    await expectRowsInPlace()
    expect([server.offsets(), onLoad.mock.calls.length]).toEqual([[0], 1])
  })

  test('a new query aborts that request, before and after the pager has taken it over', async () => {
    const pager = holdBack(PAGER)
    const server = fakeServer(1000, rowAt, { held: true })
    const { props } = mountTable({ source: server.load, debounce: 0 })
    props.search = 'Row 7'
    await frames()
    await pager.arrive()
    props.search = 'Row 8'
    await frames()
    expect(server.requests.map(({ search, signal }) => [search, signal.aborted])).toEqual([['', true], ['Row 7', true], ['Row 8', false]])
    server.release()
    await expect.poll(topName).toBe('Row 8')
  })

  test('unmounting aborts it, and the pager asks for nothing', async () => {
    const pager = holdBack(PAGER)
    const server = fakeServer(1000, rowAt, { held: true })
    const { app } = mountTable({ source: server.load })
    app.unmount()
    await pager.arrive()
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true])
  })

  test('changes are not undone by its answer, and a refresh is not forgotten', async () => {
    const pager = holdBack(PAGER)
    const server = fakeServer(1000, rowAt)
    const { table } = mountTable({ source: server.load })
    await frames()
    server.held = true
    table.value.updateRow({ ...rowAt(0), name: 'Renamed' })
    table.value.applyChanges({ remove: [1] })
    table.value.refresh()
    await pager.arrive()
    expect([namesInView().slice(0, 2), server.offsets()]).toEqual([['Renamed', 'Row 2'], [0, 0]])
  })

  test('a place that is sought and an export wait for it', async () => {
    const pager = holdBack(PAGER)
    const { table } = mountTable({ source: fakeServer(300, rowAt).load, topIndex: 200 })
    const file = table.value.exportCsv()
    await pager.arrive()
    await expect.poll(topName).toBe('Row 200')
    expect((await (await file).text()).trim().split('\n')).toHaveLength(301)
  })

  test('a page that fails meanwhile is reported once', async () => {
    const pager = holdBack(PAGER)
    const server = Object.assign(fakeServer(1000, rowAt), { fails: () => true })
    const onError = vi.fn()
    mountTable({ source: server.load, onError })
    await frames()
    await pager.arrive()
    expect(onError.mock.calls).toEqual([[new Error('Server down')]])
  })

  test.each([
    ['Retry', retry],
    ['the return of the network', () => dispatchEvent(new Event('online'))],
    ['a refresh', table => table.refresh()],
  ])('its failure shows, and is mended by %s', async (_, mend) => {
    const pager = holdBack(PAGER)
    const onError = vi.fn()
    const { table } = mountTable({ source: fakeServer(1000, rowAt).load, onError })
    await pager.fail()
    expect([scroller().textContent, onError.mock.calls.length]).toEqual([expect.stringContaining('Failed to fetch'), 1])
    await mend(table.value)
    await pager.arrive()
    await expectRowsInPlace()
  })

  test('a later query opens at the place that comes with it', async () => {
    const pager = holdBack(PAGER)
    const { props } = mountTable({ source: fakeServer(1000, rowAt).load, topIndex: 0 })
    await pager.arrive()
    await expectRowsInPlace()
    Object.assign(props, { sortBy: [{ key: 'name', order: 'desc' }], topIndex: 20 })
    await expect.poll(topName).toBe('Row 979')
  })
})

test('a source\'s first row names the columns of a table without headers', async () => {
  mountTable({ source: fakeServer(100, rowAt).load, headers: undefined })
  await expect.poll(titles).toEqual(['Id', 'Name', 'Size'])
})

test('a long list is sorted without the code that makes it quick, and stays so when that comes', async () => {
  const longLists = holdBack(LONG_LISTS)
  const { props } = mountTable({ items: makeRows(5000), sortBy: [{ key: 'name', order: 'desc' }] })
  await expect.poll(topName).toBe('Row 999')
  props.sortBy = [{ key: 'size' }, { key: 'id', order: 'desc' }]
  await longLists.arrive()
  await expect.poll(() => namesInView().slice(0, 2)).toEqual(['Row 4000', 'Row 3000'])
})

test.each(['arrive', 'fail'])('a very long list keeps its old order until that code has had time to %s', async outcome => {
  const longLists = holdBack(LONG_LISTS)
  const { props } = mountTable({ items: makeRows(30_000) })
  props.sortBy = [{ key: 'id', order: 'desc' }]
  await frames(10)
  expect(topName()).toBe('Row 0')
  await longLists[outcome]()
  await expect.poll(topName).toBe('Row 29999')
})

describe('while the add-ons are on their way', () => {
  const small = [{ key: 'id', operator: 'lt', value: 2 }]

  test('no hidden column shows, an export waits, and a source is asked', async () => {
    const addOns = holdBack(ADD_ONS)
    const server = fakeServer(2, rowAt)
    const { table } = mountTable({ source: server.load, columnLayout: { hidden: ['size'] } }, { slots: { top: () => h('input') } })
    const file = table.value.exportCsv()
    const field = document.querySelector('input')
    await frames()
    expect([titles(), loadedRows(), server.offsets()]).toEqual([[], [], [0]])
    await addOns.arrive()
    expect([titles(), field.isConnected]).toEqual([['Name'], true])
    expect(await (await file).text()).toBe('Name\r\nRow 0\r\nRow 1\r\n')
  })

  test('rows that a filter leaves out never show', async () => {
    const addOns = holdBack(ADD_ONS)
    mountTable({ items: makeRows(50), filters: small })
    await frames()
    expect(loadedRows()).toEqual([])
    await addOns.arrive()
    expect(namesInView()).toEqual(['Row 0', 'Row 1'])
  })

  test('a wide table draws no cells, and then goes to its place', async () => {
    const addOns = holdBack(ADD_ONS)
    const { props } = mountTable({ headers: [], items: [], topIndex: 0 })
    await frames()
    Object.assign(props, { headers: wideHeaders(200), items: wideRows(500), topIndex: 300 })
    await frames()
    expect(document.querySelectorAll('tbody tr[aria-rowindex] td')).toHaveLength(0)
    await addOns.arrive()
    await expect.poll(topName).toBe('300:0')
  })

  test('a table that switches one on keeps its rows, its place and what is typed in it', async () => {
    const addOns = holdBack(ADD_ONS)
    const { props } = mountTable({ items: makeRows(500) }, { slots: { 'item.size': () => h('input') } })
    await scrollTo(5200)
    const [top, field] = [topName(), drawnRows()[5].querySelector('input')]
    await userEvent.type(field, 'typed')
    props.showFilters = true
    await frames()
    expect(topName()).toBe(top)
    await addOns.arrive()
    expect(document.querySelectorAll('.v-infinite-filter-button')).toHaveLength(2)
    expect([topName(), document.activeElement, field.value]).toEqual([top, field, 'typed'])
  })

  test('a table that is put aside meanwhile does not poll until it is back', async () => {
    const addOns = holdBack(ADD_ONS)
    const server = fakeServer(100, rowAt)
    const isShown = ref(true)
    const wrap = table => h(KeepAlive, () => isShown.value ? table : h({ render: () => null }))
    mountTable({ source: server.load, refreshInterval: 1000 }, { wrap })
    await expectRowsInPlace()
    isShown.value = false
    await withTimeStopped(addOns.arrive)
    await frames()
    expect(server.requests).toHaveLength(1)
    isShown.value = true
    await expect.poll(() => server.requests.length).toBeGreaterThan(1)
  })

  test('their failure shows beside the plain table, and Retry brings them', async () => {
    const addOns = holdBack(ADD_ONS)
    const onError = vi.fn()
    mountTable({ items: makeRows(50), columnLayout: { order: ['size'] }, onError })
    await addOns.fail()
    expect([titles(), topName(), onError.mock.calls.length]).toEqual([['Name', 'Size'], 'Row 0', 1])
    await retry()
    await addOns.arrive()
    expect([titles(), document.querySelector('.v-infinite-failure')]).toEqual([['Size', 'Name'], null])
  })

  test('their failure leaves a filtered table without rows, and refuses its export', async () => {
    const addOns = holdBack(ADD_ONS)
    const { table } = mountTable({ items: makeRows(50), filters: small })
    await addOns.fail()
    expect(drawnRows()).toEqual([])
    await expect(table.value.exportCsv()).rejects.toThrow('Failed to fetch')
    await retry()
    await addOns.arrive()
    expect(statusText()).toContain('of 2')
  })
})

describe.each(['has', 'has not'])('a page that %s loaded the add-ons hydrates', state => {
  test.each([
    ['a layout', { headers, items: makeRows(3), columnLayout: { hidden: ['size'] } }, 'Row 2', () => titles().join(), 'Name'],
    ['many columns', { headers: wideHeaders(60), items: wideRows(1) }, '0:59', () => titles().includes('C59'), false],
  ])('%s', async (_, props, onServer, read, inBrowser) => {
    await preloadTable()
    const createApp = () => createSSRApp(() => h(InfiniteDataTable, { ...props, height: 400 })).use(createVuetify({ ssr: true }))
    const root = document.body.appendChild(document.createElement('div'))
    root.innerHTML = await renderToString(createApp())
    expect(root.textContent).toContain(onServer)

    if (state === 'has not') ADD_ONS.code = undefined
    const app = createApp()
    onTestFinished(() => root.remove(app.unmount()))
    app.mount(root)
    await expect.poll(read).toBe(inBrowser)
  })
})
