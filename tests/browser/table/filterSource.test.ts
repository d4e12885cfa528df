import { expect, it, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { InfiniteDataTable } from 'vuetify-infinite'
import { fakeServer } from '../support/server.ts'
import {
  button, chips, columns, menu, mountFiltered, names, openConditions, openMenu, openOptions, option, options, people,
} from './filterSupport.ts'
import { rowAt, scroller, scrollTo, statusText } from './support.ts'

const big = { key: 'size', operator: 'gt', value: 0 }
const owned = (...value) => [{ key: 'owner', operator: 'in', value }]

function withOwners (props) {
  const server = fakeServer(1000, rowAt)
  const owners = fakeServer(100_000, id => ({ id, name: `Owner ${id}` }))
  const resolve = vi.fn(async ids => ids.filter(id => id < 100_000).map(id => owners.rowAt(Number(id))))
  const owner = { title: 'Owner', key: 'owner', type: 'select', options: { load: owners.load, resolve }, optionTitle: 'name', optionValue: 'id' }
  const mount = () => mountFiltered({ headers: [columns[0], owner], source: server.load, debounce: 0, ...props })
  return { server, owners, resolve, mount }
}

it('aborts the old requests for a new filter, and asks once, from the top', async () => {
  const server = fakeServer(100_000, rowAt)
  mountFiltered({ source: server.load })
  await expect.poll(() => names()[0]).toBe('Row 0')
  await expect.poll(statusText).toContain('100,000')
  server.held = true
  await scrollTo(2_000_000)
  await expect.poll(() => server.requests.at(-1).offset).toBeGreaterThan(1000)
  const old = server.requests.splice(0)

  await openMenu('Size')
  await userEvent.keyboard('12')
  expect(server.requests.filter(request => request.filters.length > 0)).toEqual([])
  server.count = 3
  await userEvent.keyboard('{Enter}')
  server.release()
  await expect.poll(statusText).toBe('Rows 1–3 of 3')
  const filtered = server.requests.filter(request => request.filters.length > 0)
  expect(filtered).toMatchObject([{ offset: 0, filters: [{ key: 'size', operator: 'eq', value: 12 }] }])
  expect(old.at(-1).signal.aborted).toBe(true)
  expect(scroller().scrollTop).toBe(0)
})

it('asks once with filters from a URL, and labels their ids through resolve', async () => {
  const { server, owners, resolve, mount } = withOwners({ filters: owned('87000', 5, 200_000, 7) })
  mount()
  await expect.poll(chips).toEqual(['Owner: Owner 87000, Owner 5, 200000 +1'])
  expect(server.requests.filter(request => request.offset === 0)).toMatchObject([{ filters: owned('87000', 5, 200_000, 7) }])
  await openMenu('Owner')
  expect(menu().textContent).toContain('Owner 7')
  expect(resolve).toHaveBeenCalledOnce()
  expect(owners.requests.filter(request => request.offset > 0)).toEqual([])
})

it('shows the id while its label cannot be had, and the label once the network is back', async () => {
  const onError = vi.fn()
  const { resolve, mount } = withOwners({ filters: owned(5), onError })
  resolve.mockRejectedValueOnce(new Error('Offline'))
  mount()
  await expect.poll(chips).toEqual(['Owner: 5'])
  expect(onError).toHaveBeenCalledOnce()
  dispatchEvent(new Event('online'))
  await expect.poll(chips).toEqual(['Owner: Owner 5'])
})

it('picks from a source of 100,000 options, and needs no lookup for the label', async () => {
  const { server, resolve, mount } = withOwners()
  const { props } = mount()
  await openMenu('Owner')
  await userEvent.keyboard('Owner 87654')
  await option('Owner 87654').click()
  await expect.poll(chips).toEqual(['Owner: Owner 87654'])
  expect(server.requests.at(-1).filters).toEqual(owned(87_654))
  expect(resolve).not.toHaveBeenCalled()

  props.filters = owned(3)
  await expect.poll(() => menu().querySelector('.v-chip').textContent).toContain('Owner 3')
})

it('says so in the picker when the options lack their value', async () => {
  const headers = [{ title: 'Owner', key: 'owner', type: 'select', options: people }]
  mountFiltered({ headers })
  await openMenu('Owner')
  await openOptions()
  await expect.poll(() => document.body.textContent).toContain('Each option of "owner" needs a text, a number or a boolean under its optionValue')
})

it('offers only what the source can send', async () => {
  const operators = key => ({ size: ['eq', 'gte', 'lte'], name: ['contains'] })[key] ?? []
  mountFiltered({ source: { load: fakeServer(5, rowAt).load, operators } })
  expect([...document.querySelectorAll('thead button')].map(element => element.ariaLabel)).toEqual(['Filter Name', 'Filter Size'])
  await openMenu('Size')
  await openConditions()
  await expect.poll(options).toEqual(['Is', 'At least', 'At most', 'Between'])
})

it('exports with the filters, and drops "all" from the selection when they change', async () => {
  const server = fakeServer(120, rowAt)
  const selection = { all: true, values: [] }
  const { props, table } = mountFiltered({ source: server.load, filters: [big], showSelect: true, selection }, { models: ['filters', 'selection'] })
  await table.value.exportCsv()
  expect(server.offsets()).toContain(100)
  for (const request of server.requests) expect(request.filters).toEqual([big])

  props.filters = [{ ...big }]
  await expect.poll(statusText).toContain('Selected: 120')
  await button('Clear filters').click()
  await expect.poll(() => props.selection).toEqual({ all: false, values: [] })
})

it('sends nothing with a malformed filter, and says what is wrong', async () => {
  const server = fakeServer(5, rowAt)
  mountFiltered({ source: server.load, filters: [{ key: 'size', operator: 'in', value: 3 }] })
  await expect.poll(() => scroller().textContent).toContain('The filter "in" on "size" needs a list of values, but got 3.')
  expect(server.requests).toEqual([])
  await button('Clear filters').click()
  await expect.poll(names).toHaveLength(5)
})

it('renders no row on the server that a filter may leave out, and filters once it has hydrated', async () => {
  const table = () => h(InfiniteDataTable, { headers: columns, items: people, filters: [big], showFilters: true, height: 400 })
  const createApp = () => createSSRApp(table).use(createVuetify({ ssr: true }))
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderToString(createApp())
  expect(root.textContent).not.toContain('Dana')

  const app = createApp()
  app.mount(root)
  await expect.poll(() => [chips(), names()]).toEqual([['Size: more than 0'], ['Ada', 'Bob']])
  await openMenu('Name')
  await userEvent.keyboard('bo{Enter}')
  await expect.poll(names).toEqual(['Bob'])
  app.unmount()
  root.remove()
})
