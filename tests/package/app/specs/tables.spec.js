import { describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { found, makeCities, mountWithModel, options, page, press, source, textsOf, withText } from './support.js'

const headers = [
  { title: 'Name', key: 'name', editable: true },
  { title: 'Size', key: 'size', type: 'number', editable: true },
  { title: 'Kind', key: 'kind', type: 'select', options: ['town', 'port'], editable: true },
  { title: 'Capital', key: 'isCapital', type: 'boolean', editable: true },
  { title: 'Founded', key: 'founded', type: 'date', editable: true },
]
const rows = () => page().findAll('tbody tr[aria-rowindex]')
const cell = (row, column) => rows()[row].findAll('td')[column]
const fieldIn = (row, column) => found(() => cell(row, column).findAll('input:not([type=hidden])')[0])
const hasFocus = ({ element }) => element.contains(document.activeElement)
const button = name => found(() => page().findAll('button').find(element => name.test(element.attributes('aria-label'))))

describe.each([
  ['local rows', () => ({ items: reactive(makeCities()) })],
  ['a source', () => ({ source, debounce: 0 })],
])('a table with %s', (_, data) => {
  async function mountTable (props) {
    const mounted = mountWithModel(InfiniteDataTable, { headers, ...data(), ...props })
    await withText('td', 'City 1')
    return mounted
  }

  /** Puts the cursor on a cell of the first row. Returns what is saved. */
  async function startOn (column, props) {
    const saved = []
    await mountTable({ ...props, save: ({ item, key, value }) => void saved.push({ id: item.id, key, value }) })
    await expect.poll(() => page().find('[role=grid]').exists()).toBe(true)
    await cell(0, column).trigger('click')
    await expect.poll(() => hasFocus(cell(0, column))).toBe(true)
    return saved
  }

  test.each([{}, { height: 600, fixedHeader: true }, { height: '100%' }])('shows a screenful of rows with %j', async props => {
    await mountTable(props)
    expect(cell(10, 0).text()).toBe('City 11')
    expect(rows().length).toBeLessThan(30)
  })

  test('tells of a click on a row', async () => {
    const onClick = vi.fn()
    await mountTable({ 'onClick:row': (_event, { item }) => onClick(item.id) })
    await cell(2, 0).trigger('click')
    expect(onClick.mock.calls).toEqual([[3]])
  })

  test('selects a row, and a range with Shift', async () => {
    const { props } = await mountTable({ showSelect: true, modelValue: [] })
    await rows()[1].get('input').trigger('click')
    await expect.poll(() => props.modelValue).toEqual([2])
    await rows()[3].get('input').trigger('click', { shiftKey: true })
    await expect.poll(() => props.modelValue).toEqual([2, 3, 4])
  })

  test('sorts by a header', async () => {
    await mountTable()
    await (await withText('th', 'Size')).trigger('click')
    await expect.poll(() => cell(0, 0).text()).toBe('City 200')
  })

  test('searches', async () => {
    const { props } = await mountTable()
    props.search = 'City 177'
    await expect.poll(() => cell(0, 0).text()).toBe('City 177')
  })

  test('filters from a header', async () => {
    await mountTable({ showFilters: true })
    await (await button(/Name/)).trigger('click')
    await (await found(() => page().findAll('.v-overlay .v-text-field:not(.v-select) input')[0])).setValue('City 177')
    await page().get('.v-overlay form').trigger('submit')
    await expect.poll(() => cell(0, 0).text()).toBe('City 177')
  })

  test('hides a column from its menu', async () => {
    await mountTable({ showColumnMenu: true })
    await (await button(/Name/)).trigger('click')
    await (await withText('.v-list-item', 'Hide column')).trigger('click')
    await expect.poll(() => cell(0, 0).text()).toBe('1000')
  })

  test('moves between rows with the arrow keys', async () => {
    await mountTable()
    rows()[0].element.focus()
    await press('ArrowDown')
    await expect.poll(() => document.activeElement).toBe(rows()[1].element)
  })

  test('jumps to a row', async () => {
    const { exposed } = await mountTable()
    exposed.value.scrollToIndex(150)
    await withText('td', 'City 151')
  })

  test('with many columns that can be arranged shows the first, and edits them', async () => {
    const many = [...headers, ...Array.from({ length: 80 }, (_, at) => ({ title: `No. ${at}`, key: `extra${at}`, width: 100 }))]
    const saved = await startOn(0, { headers: many, resizable: true, reorderable: true })
    await press('ArrowRight')
    await (await fieldIn(0, 1)).setValue('12')
    await press('Enter')
    await expect.poll(() => saved).toEqual([{ id: 1, key: 'size', value: 12 }])
  })

  test('exports every row', async () => {
    const { exposed } = await mountTable()
    const onProgress = vi.fn()
    expect((await exposed.value.exportCsv({ onProgress, signal: new AbortController().signal })).size).toBeGreaterThan(0)
    expect(onProgress).toHaveBeenLastCalledWith({ done: 200, total: 200 })
  })

  test.each([
    ['text', 0, 'Bergen', { key: 'name', value: 'Bergen' }],
    ['number', 1, '12', { key: 'size', value: 12 }],
    ['date', 4, '2021-03-04', { key: 'founded', value: '2021-03-04' }],
  ])('saves a %s, and moves down', async (_type, column, text, change) => {
    const saved = await startOn(column)
    await press('Enter')
    await (await fieldIn(0, column)).setValue(text)
    await press('Enter')
    await expect.poll(() => saved).toEqual([{ id: 1, ...change }])
    await expect.poll(() => hasFocus(cell(1, column))).toBe(true)
  })

  test('starts an edit with the key that is typed', async () => {
    const saved = await startOn(1)
    await cell(0, 1).trigger('keydown', { key: '7' })
    const field = await fieldIn(0, 1)
    await expect.poll(() => field.element.value).toBe('7')
    await press('Tab')
    await expect.poll(() => saved).toEqual([{ id: 1, key: 'size', value: 7 }])
  })

  test('saves a choice', async () => {
    const saved = await startOn(2)
    await press('Enter')
    await (await withText('[role=option]', 'port')).trigger('click')
    await expect.poll(() => saved).toEqual([{ id: 1, key: 'kind', value: 'port' }])
  })

  test('searches the choices for what is typed', async () => {
    await startOn(2)
    await (await fieldIn(0, 2)).setValue('po')
    await expect.poll(() => textsOf(options())).toEqual(['port'])
  })

  test('saves a day from the calendar', async () => {
    const saved = await startOn(4)
    await press('Enter')
    await found(() => cell(0, 4).findAll('button')[0])
    await press('ArrowDown')
    await (await withText('.v-date-picker button', '20')).trigger('click')
    await expect.poll(() => cell(0, 4).get('input').element.value).not.toContain('15')
    await cell(0, 4).get('input').trigger('keydown', { key: 'Enter' })
    await expect.poll(() => saved).toEqual([{ id: 1, key: 'founded', value: '2020-01-20' }])
  })

  test('toggles a checkbox', async () => {
    const saved = await startOn(3)
    await press(' ')
    await expect.poll(() => saved).toEqual([{ id: 1, key: 'isCapital', value: true }])
  })
})
