import { describe, expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VDataTable, VDataTableRow, VLocaleProvider } from 'vuetify/components'
import { InfiniteDataTable } from 'vuetify-infinite'
import { frames, mountApp, takeWarnings, unmountAll } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { drawnRows, makeRows, mountTable, rowElement, scrollTo } from './support.ts'

const items = [
  { id: 1, name: 'éclair', kind: 'Cake', size: '10', made: new Date(2020, 5, 1), box: { weight: 3 } },
  { id: 2, name: 'Eclair', kind: 'Cake', size: 9, made: new Date(2019, 0, 1), box: { weight: 1 } },
  { id: 3, name: 'apple <b>pie</b>', kind: 'Pie', size: null, made: new Date(2021, 0, 1), box: null },
  { id: 4, name: 'Zimtstern', kind: null, size: '2.5', made: new Date(2018, 0, 1), box: { weight: 2 } },
  { id: 5, name: 'Öre', kind: 'Pie', size: -1, made: new Date(2022, 0, 1), box: { weight: 2 } },
]
const headers = [
  { title: 'Name', key: 'name' },
  { title: 'Kind', key: 'kind', align: 'center' },
  { title: 'Size', key: 'size', align: 'end' },
  { title: 'Weight', key: 'box.weight' },
]
const STYLES = [
  'color', 'backgroundColor', 'fontSize', 'fontWeight', 'textAlign', 'paddingLeft', 'paddingRight', 'position', 'left', 'right',
  'borderRightWidth', 'whiteSpace', 'cursor',
]

/** The text, place and style of every cell that can be seen. */
function look (root) {
  const origin = root.querySelector('table').getBoundingClientRect()
  return [...root.querySelectorAll('tr:not([aria-hidden])')].map(row => ({
    stripe: getComputedStyle(row).backgroundImage,
    cells: [...row.cells].map(cell => {
      const { left, top, width, height } = cell.getBoundingClientRect()
      const style = getComputedStyle(cell)
      return {
        text: cell.innerText.trim(),
        box: [left - origin.left, top - origin.top, width, height].map(Math.round),
        icons: [...cell.querySelectorAll('.v-icon')].map(icon => icon.className.match(/mdi-\S+/)[0]),
        style: STYLES.map(name => style[name]),
      }
    }),
  }))
}

async function mountBoth (props, { slots, wrap = tables => tables, vuetify } = {}) {
  const shared = { headers, items, hideDefaultFooter: true, ...props }
  mountApp(() => wrap(h('div', { style: 'width: 700px' }, [
    h(VDataTable, { ...shared, itemsPerPage: -1, id: 'theirs' }, slots),
    h(InfiniteDataTable, { ...shared, id: 'ours' }, slots),
  ])), { vuetify })
  await commands.wheel(1000, 10, 0) // Takes the mouse off the tables.
  await document.fonts.ready
  await frames()
  return ['#theirs', '#ours'].map(id => document.querySelector(id))
}

const expectSameLook = ([theirs, ours]) => vi.waitFor(() => expect(look(ours)).toEqual(look(theirs)), 5000)

describe('given the same props, it looks as VDataTable does', () => {
  test.each([
    ['plain', {}],
    ['without headers', { headers: undefined, items: makeRows(3) }],
    ['without rows', { items: [], noDataText: 'Nothing here' }],
    ['while loading', { items: [], loading: true }],
    ['comfortable', { density: 'comfortable', showSelect: true }],
    ['compact and striped', { density: 'compact', striped: 'odd' }],
    ['dark, with even stripes', { theme: 'dark', striped: 'even', hover: true }],
    ['mobile', { mobile: true, showSelect: true, showExpand: true, height: 2000 }],
    ['without a header', { hideDefaultHeader: true }],
    ['with a selection', { showSelect: true, modelValue: [2, 3], itemSelectable: item => item.id !== 1 }],
    ['with everything selected', { showSelect: true, modelValue: [1, 2, 3, 4, 5] }],
    ['with single selection of objects', { showSelect: true, selectStrategy: 'single', returnObject: true, modelValue: [{ ...items[1] }] }],
    ['with a value comparator', { showSelect: true, modelValue: ['2'], valueComparator: (a, b) => String(a) === String(b) }],
    ['sorted by text', { sortBy: [{ key: 'name', order: 'asc' }] }],
    ['sorted by numbers, strings and nulls', { sortBy: [{ key: 'size', order: 'desc' }] }],
    ['sorted by a date that is no column', { sortBy: [{ key: 'made', order: 'asc' }] }],
    ['sorted by two keys', { multiSort: true, sortBy: [{ key: 'box.weight', order: 'desc' }, { key: 'name', order: 'asc' }] }],
    ['with sorting disabled', { disableSort: true, sortBy: [{ key: 'name', order: 'asc' }] }],
    ['searched', { search: 'CLAIR' }],
    ['searched in some keys', { search: 'pie', filterKeys: ['name'] }],
    ['with a custom filter', { search: 'Z', customFilter: (value, search, item) => item.raw.name.startsWith(search) }],
    ['with functions in the headers', {
      sortBy: [{ key: 'length', order: 'asc' }],
      headers: [
        { title: 'Length', key: 'length', value: item => item.name.length, sort: (a, b) => b - a },
        { title: 'Kind', key: 'kind', filter: kind => kind !== 'Cake' },
        { title: 'Name', value: 'name' },
      ],
    }],
    ['with nested, fixed and sized columns', {
      fixedHeader: true,
      height: 400,
      headers: [
        { title: 'Id', key: 'id', fixed: true, width: 80 },
        { title: 'Name', key: 'name', fixed: true, width: '100px', maxWidth: 100, nowrap: true },
        { title: 'Facts', align: 'center', children: [{ ...headers[1], minWidth: 400 }, { ...headers[2], minWidth: 300 }] },
        { ...headers[3], fixed: 'end', width: 120 },
      ],
    }],
    ['with row and cell props', {
      rowProps: ({ index }) => ({ style: { fontWeight: 300 + index * 100 }, onClick () {} }),
      cellProps: ({ value }) => value === 9 ? { align: 'center', class: 'text-error' } : undefined,
      headers: [...headers, { title: 'Id', key: 'id', cellProps: { style: 'font-size: 20px' } }],
    }],
  ])('%s', async (_, props) => {
    await expectSameLook(await mountBoth(props))
  })

  test('with columns that are as wide to the fraction of a pixel', async () => {
    const tables = await mountBoth({ multiSort: true, sortBy: [{ key: 'box.weight', order: 'desc' }, { key: 'name' }] })
    const widthsIn = table => [...table.querySelectorAll('th')].map(cell => cell.getBoundingClientRect().width)
    await vi.waitFor(() => expect(widthsIn(tables[1])).toEqual(widthsIn(tables[0])), 5000)
  })

  test('right to left', async () => {
    const wrap = tables => h(VLocaleProvider, { rtl: true }, () => tables)
    await expectSameLook(await mountBoth({ showSelect: true, showExpand: true }, { wrap }))
  })

  test('with defaults that were set for VDataTable', async () => {
    const vuetify = { defaults: { global: { density: 'comfortable' }, VDataTable: { density: 'compact', class: 'text-error' } } }
    await expectSameLook(await mountBoth({}, { vuetify }))
  })

  test('with slots', async () => {
    const line = text => h('tr', h('td', { colspan: 5 }, text))
    const slots = {
      'header.kind': ({ column }) => `The ${column.title}`,
      'item.name': ({ index, value, internalItem }) => h('i', `${index}: ${value} ${internalItem.value}`),
      'expanded-row': ({ item, columns }) => line(`${item.name} in ${columns.length}`),
      'body.prepend': ({ items: shown }) => line(`${shown.length} rows`),
      'body.append': () => line('After'),
      tfoot: () => h('tfoot', line('Foot')),
    }
    await expectSameLook(await mountBoth({ showExpand: true, expanded: [2] }, { slots }))
  })

  test('with a VDataTableRow in the item slot', async () => {
    const slots = { item: ({ props }) => h(VDataTableRow, props) }
    const tables = await mountBoth({ showSelect: true, modelValue: [2] }, { slots })
    for (const table of tables) await userEvent.click(table.querySelectorAll('tbody input')[3])
    await expectSameLook(tables)
  })

  test('as groups are opened and selected', async () => {
    const props = { showSelect: true, groupBy: [{ key: 'kind', order: 'desc' }, { key: 'box.weight' }], sortBy: [{ key: 'name' }] }
    const tables = await mountBoth(props)
    for (const selector of ['button', '[style*="depth: 1"] button', 'input']) {
      await expectSameLook(tables)
      for (const table of tables) await userEvent.click(table.querySelector('tbody').querySelector(selector))
      await commands.wheel(1000, 10, 0)
    }
    // Columns hold the widths that they had while every group was closed.
    const [theirs, ours] = tables.map(table => look(table).map(row => row.cells.map(({ text, icons }) => [text, icons])))
    expect(ours).toEqual(theirs)
  })
})

test('stripes belong to rows, not to places in the window', async () => {
  mountTable({ items: makeRows(1000), striped: 'odd' })
  for (const top of [5200, 5252]) {
    await scrollTo(top)
    expect([104, 105].map(index => getComputedStyle(rowElement(index)).backgroundImage !== 'none')).toEqual([true, false])
  }
})

test('row events and slots give the place in the whole list', async () => {
  const onClick = vi.fn()
  mountTable({ items: makeRows(1000), 'onClick:row': onClick }, { slots: { 'item.size': ({ index }) => `At ${index}` } })
  await scrollTo(52 * 700)
  await page.getByText('At 703').click()
  expect(onClick.mock.calls)
    .toEqual([[expect.any(MouseEvent), expect.objectContaining({ index: 703, item: makeRows(704)[703] })]])
})

test('rows that an item slot draws are measured and numbered', async () => {
  const item = ({ item: { name } }) => [h('tr', h('td', name)), h('tr', h('td', 'Second line'))]
  mountTable({ items: makeRows(1000) }, { slots: { item } })
  await frames()
  await scrollTo(104 * 700)
  expect(rowElement(700).textContent).toBe('Row 700')
  expect(drawnRows().length).toBeLessThan(12)
})

test('defaults under its own name win over those of VDataTable', async () => {
  const defaults = { VDataTable: { density: 'compact' }, InfiniteDataTable: { density: 'comfortable' } }
  mountTable({ items: makeRows(3) }, { vuetify: { defaults } })
  expect(rowElement(0).offsetHeight).toBe(44)
})

test('the status line can be replaced or hidden', async () => {
  const { props } = mountTable({ items: makeRows(100) }, { slots: { status: ({ first, last, total }) => `${first}/${last}/${total}` } })
  await expect.element(page.getByText('1/11/100')).toBeVisible()
  props.hideDefaultFooter = true
  await expect.element(page.getByText('1/11/100')).not.toBeInTheDocument()
})

test('what cannot carry over from VDataTable warns once', async () => {
  const { props } = mountTable({ items: [], source: async () => [], itemsPerPage: 10, groupBy: [{ key: 'size' }] }, { slots: { body: () => '' } })
  props.search = 'again'
  await frames()
  expect(takeWarnings()).toEqual(['"itemsPerPage"', '"body" slot', '"groupBy" with a source', 'both "items" and "source"'].map(text => expect.stringContaining(text)))
})

test('axe finds nothing that VDataTable does not have', async () => {
  const props = { headers, items, showSelect: true, showExpand: true, height: 200, modelValue: [1] }
  mountApp(() => h(VDataTable, { ...props, hideDefaultFooter: true }))
  const theirs = await axeFindings()
  for (const extra of [{}, { groupBy: [{ key: 'kind' }] }, { items: undefined, source: () => Promise.reject(new Error('Down')) }]) {
    unmountAll()
    mountApp(() => h(InfiniteDataTable, { ...props, ...extra }))
    await frames()
    await expect.poll(() => document.getAnimations().length).toBe(0)
    expect((await axeFindings()).filter(rule => !theirs.includes(rule))).toEqual([])
  }
})
