import { describe, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { createApp, createSSRApp, h, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import * as library from 'vuetify-infinite'
import { defineDataTable, editingFeature, filtersFeature, InfiniteDataTable, layoutFeature } from 'vuetify-infinite'
import { frames, mountApp } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { clickHeader, titles, wideHeaders, wideRows } from './columnSupport.ts'
import { clickCell, columns, editServer, press, records } from './editingSupport.ts'
import { drawnRows, expectRowsInPlace, headers, makeRows, mountTable, rowAt, scrollTo, topName } from './support.ts'

const features = Object.entries(library).filter(([name]) => name.endsWith('Feature'))

function mountMade (Table, props) {
  const table = ref()
  mountApp(() => h(Table, { headers, height: 600, fixedHeader: true, ...props, ref: table }))
  return table
}

/** The message of what a table throws as it renders. */
function errorOf (Table, props) {
  let message
  const app = createApp(() => h(Table, { headers, ...props })).use(createVuetify())
  app.config.errorHandler = error => message = error.message
  app.mount(document.createElement('div'))
  app.unmount()
  return message
}

describe('a table with no feature', () => {
  const Plain = defineDataTable()

  test('scrolls, sorts and filters a source', async () => {
    const server = fakeServer(1000, rowAt)
    const filters = [{ key: 'size', operator: 'gt', value: -1 }]
    mountMade(Plain, { source: server.load, filters, resizable: false, save: undefined })
    await scrollTo(52 * 500)
    await expectRowsInPlace()
    await clickHeader('Name')
    await clickHeader('Name')
    await expect.poll(topName).toBe('Row 999')
    expect(server.requests[0].filters).toEqual(filters)
  })

  test.each(features)('names %s for each prop and method that it brings', async (name, feature) => {
    const Table = defineDataTable(feature)
    const methodsOf = table => Object.keys(table.value.$.exposed)
    const [plain, full] = [Plain, Table].map(made => mountMade(made, { items: [] }))
    expect(methodsOf(plain).sort()).toEqual(methodsOf(full).sort())

    const props = Object.keys(Table.props).filter(prop => Table.props[prop] && !Plain.props[prop])
    const refusalOf = (table, method) => Promise.resolve().then(() => table.value[method]({})).then(() => '', error => error.message)
    const brought = []
    for (const method of ['applyChanges', 'exportCsv']) {
      if (await refusalOf(full, method) === '') brought.push(await refusalOf(plain, method))
    }
    const messages = [...props.map(prop => errorOf(Plain, { [prop]: '' })), ...brought]
    expect(messages.length).toBeGreaterThan(0)
    for (const message of messages) expect(message).toContain(`Import { ${name} } from 'vuetify-infinite'`)
  })
})

test('editing works with no other feature', async () => {
  const server = editServer(records(20))
  mountMade(defineDataTable(editingFeature), { headers: columns, items: reactive(records(20)), save: server.save })
  await expect.element(page.getByRole('grid')).toBeVisible()
  await clickCell(1, 1)
  await press('Ada{Enter}')
  expect(server.saved()).toEqual([[1, 'name', 'Ada']])
})

test('features stand in one order, however they are given', () => {
  mountMade(defineDataTable(layoutFeature, filtersFeature, layoutFeature), { items: [], showFilters: true, showColumnMenu: true })
  expect([...document.querySelectorAll('th:first-child button')].map(button => button.ariaLabel)).toEqual(['Filter Name', 'Column menu for Name'])
})

test('what is no feature is an error', () => {
  expect(() => defineDataTable(undefined)).toThrow('takes features such as editingFeature, but got undefined')
})

describe('everything is there in the first render', () => {
  test('a layout, a filter and the controls', async () => {
    const filters = [{ key: 'id', operator: 'eq', value: 7 }]
    const { table } = mountTable({ items: makeRows(50), filters, columnLayout: { hidden: ['size'] }, showFilters: true, resizable: true })
    const controls = document.querySelectorAll('th button, th [role=separator]').length
    expect({ titles: titles(), rows: drawnRows().map(row => row.textContent), controls }).toEqual({ titles: ['Name'], rows: ['Row 7'], controls: 2 })
    expect(await (await table.value.exportCsv()).text()).toBe('Name\r\nRow 7\r\n')
  })

  test.each([
    ['a layout', { headers, items: makeRows(3), columnLayout: { hidden: ['size'] } }, 'Row 2', 'Size'],
    ['many columns', { headers: wideHeaders(60), items: wideRows(1) }, '0:5', '0:59'],
    ['every control', { headers: columns, items: records(3), showFilters: true, showColumnMenu: true, resizable: true, reorderable: true, save () {} }, 'Row 2', 'Row 3'],
  ])('of a server too, which a page with %s hydrates', async (_, props, present, absent) => {
    const createPage = () => createSSRApp(() => h(InfiniteDataTable, { ...props, height: 400 })).use(createVuetify({ ssr: true }))
    const root = document.body.appendChild(document.createElement('div'))
    root.innerHTML = await renderToString(createPage())
    const holds = () => ({ present: root.textContent.includes(present), absent: root.textContent.includes(absent) })
    expect(holds()).toEqual({ present: true, absent: false })

    const app = createPage()
    onTestFinished(() => root.remove(app.unmount()))
    app.mount(root)
    await frames()
    expect(holds()).toEqual({ present: true, absent: false })
  })
})

test('a table that switches a feature on keeps its rows, its place and what is typed in it', async () => {
  const { props } = mountTable({ items: makeRows(500) }, { slots: { 'item.size': ({ item }) => h('input', { 'aria-label': item.name }) } })
  await scrollTo(5200)
  await page.getByLabelText('Row 103').fill('typed')
  props.showFilters = true
  await expect.element(page.getByRole('button', { name: 'Filter Name' })).toBeVisible()
  expect({ top: topName(), text: document.activeElement.value }).toEqual({ top: 'Row 100', text: 'typed' })
})

test('a source\'s first row names the columns of a table without headers', async () => {
  mountTable({ source: fakeServer(100, rowAt).load, headers: undefined })
  await expect.poll(titles).toEqual(['Id', 'Name', 'Size'])
})
