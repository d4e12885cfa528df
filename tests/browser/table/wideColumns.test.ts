import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, KeepAlive, nextTick, ref } from 'vue'
import { shownColumnsContext } from '../../../src/table/columns/useShownColumns.ts'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { fakeServer } from '../support/server.ts'
import {
  box, cellsOf, cellWith, clickHeader, expectColumnsInLine, header, mountFruit, mountWide, RTL, scrollSideways, titles,
  wideHeaders, wideRows,
} from './columnSupport.ts'
import { drawnRows, rowsInView, scroller, scrollTo } from './support.ts'

const table = () => scroller().querySelector('table')
const pinned = at => ({ 0: { fixed: true }, 1: { fixed: true }, 199: { fixed: 'end' } })[at]

describe('a wide table', () => {
  test.each([200, 2500])('of %i columns draws only those in view, each in its true place', async count => {
    await mountWide({ headers: wideHeaders(count) })
    expect(scroller().scrollWidth).toBe(count * 150)
    expect(table().ariaColCount).toBe(String(count))
    for (const place of [0, 1, 3, 100, count - 10, count - 12, 7]) {
      await scrollSideways(place * 150)
      expect(titles().length).toBeLessThan(18)
      expect(box(header(`C${place}`)).left).toBe(0)
      expect([header(`C${place}`).ariaColIndex, cellWith(`0:${place}`).ariaColIndex]).toEqual([`${place + 1}`, `${place + 1}`])
      expectColumnsInLine()
    }
    expect(await axeFindings()).toEqual([])
  })

  test.each([['left to right', {}, 1], ['right to left', RTL, -1]])('keeps pinned columns at its edges, %s', async (_, options, sign) => {
    await mountWide({ headers: wideHeaders(200, pinned), fixedHeader: true }, options)
    await scrollSideways(sign * 9010)
    const fromStart = cell => Math.round(sign > 0 ? box(cell).left : box(scroller()).right - box(cell).right)
    expect(['C0', 'C1', 'C63', 'C199'].map(header).map(fromStart)).toEqual([0, 150, 440, scroller().clientWidth - 150])
    expectColumnsInLine()
  })

  test('of uneven columns puts each at the sum of the widths before it', async () => {
    const widthAt = at => 71 + at * 37 % 190
    const offsetOf = place => Array.from({ length: place }, (_, at) => widthAt(at)).reduce((sum, width) => sum + width)
    await mountWide({ headers: wideHeaders(1200, at => ({ width: widthAt(at) })) })
    for (const place of [5, 1100, 613]) {
      await scrollSideways(offsetOf(place))
      expect([box(header(`C${place}`)).left, scroller().scrollWidth]).toEqual([0, offsetOf(1200)])
      expectColumnsInLine()
    }
  })

  test('lines up nested headers, a footer and an expanded row', async () => {
    const leaves = wideHeaders(360)
    const parents = Array.from({ length: 119 }, (_, at) => ({ title: `P${at + 1}`, children: leaves.slice(3 * at + 3, 3 * at + 6) }))
    const slots = {
      tfoot: ({ columns }) => h('tfoot', h('tr', columns.map(({ key }) => h('td', `sum ${key}`)))),
      'expanded-row': ({ columns }) => h('tr', h('td', { id: 'details', colspan: columns.length }, 'Details')),
    }
    await mountWide({ headers: [{ ...leaves[0], fixed: true }, leaves[1], leaves[2], ...parents], expanded: [1] }, { slots })
    for (const place of [4, 100, 340]) {
      await scrollSideways(place * 150 - 200)
      expectColumnsInLine()
      const parent = Math.floor(place / 3)
      expect(box(header(`P${parent}`)).left).toBe(box(header(`C${place}`)).left - 150)
      expect(box(header(`P${parent}`)).bottom).toBe(box(header(`C${place}`)).top)
      expect(box(document.querySelectorAll('tfoot td')[place]).left).toBe(box(header(`C${place}`)).left)
    }
    expect(box(document.querySelector('#details')).width).toBeCloseTo(360 * 150, 0)
    expect(drawnRows()[0].ariaRowIndex).toBe('3')
  })

  test('holds its rows still when their tallest cells leave the view', async () => {
    const slots = { 'item.c2': ({ index }) => h('div', { style: { height: `${60 + index % 3 * 30}px` } }) }
    await mountWide({}, { slots })
    await scrollTo(3000)
    const places = () => rowsInView().map(row => [row.ariaRowIndex, Math.round(box(row).top)])
    const before = places()
    for (const left of [600, 6000, 0]) {
      await scrollSideways(left)
      expect(places()).toEqual(before)
    }
  })

  test('lets Tab reach every header, clear of the pinned ones, past those that take no focus', async () => {
    await mountWide({ headers: wideHeaders(60, at => ({ fixed: at === 0, sortable: at < 20 || at > 45 })) })
    header('C0').focus()
    for (const place of [...Array(60).keys()].filter(at => (at > 0 && at < 20) || at > 45)) {
      await userEvent.tab()
      expect(document.activeElement).toBe(header(`C${place}`))
      expect(box(document.activeElement).left).toBeGreaterThanOrEqual(150)
      expect(box(document.activeElement).right).toBeLessThanOrEqual(scroller().clientWidth)
    }
    await userEvent.keyboard('{Shift>}{Tab>32/}{/Shift}')
    expect(document.activeElement).toBe(header('C1'))
    expect(box(header('C1')).left).toBe(150)
  })

  test('keeps an input that has the focus, and what was typed, when it is scrolled away', async () => {
    await mountWide({}, { slots: { 'item.c3': () => h('input') } })
    const input = drawnRows()[2].querySelector('input')
    await userEvent.type(input, 'one')
    await scrollSideways(20_000)
    await scrollTo(4000)
    await scrollSideways(9000)
    await userEvent.keyboard(' two')
    expect([document.activeElement, input.value]).toEqual([input, 'one two'])
  })

  test('tells features where a column is, reveals it, and keeps one drawn', async () => {
    let shown
    const Probe = { setup: () => void (shown = shownColumnsContext.inject()), render: () => null }
    await mountWide({ headers: wideHeaders(200, pinned), showSelect: true }, { slots: { top: () => h(Probe) } })
    const [row] = drawnRows()
    expect([shown.keys.value.length, shown.keys.value[0], shown.cellIn(row, 'c90')]).toEqual([201, 'data-table-select', undefined])
    shown.reveal('c90', row)
    await nextTick()
    expect(shown.keyOf(shown.cellIn(row, 'c90'))).toBe('c90')
    expect(box(shown.cellIn(row, 'c90')).right).toBe(box(header('C199')).left)
    shown.kept.value = 'c90'
    await scrollSideways(0)
    expect(shown.cellIn(row, 'c90').textContent).toBe('0:90')
  })

  test('sorts, selects, groups and exports by columns that are not drawn', async () => {
    const headers = wideHeaders(200, at => at === 150 && { value: row => row.id % 2 })
    const groupBy = [{ key: 'c150', order: 'asc' }]
    const { props, table } = await mountWide({ headers, items: wideRows(4), showSelect: true, groupBy, openAll: true })
    await clickHeader('C1')
    await clickHeader('C1')
    expect([props.sortBy, header('C1').ariaSort]).toEqual([[{ key: 'c1', order: 'desc' }], 'descending'])
    await userEvent.click(document.querySelector('thead input'))
    expect(document.querySelectorAll('[aria-selected=true]').length).toBe(4)
    const lines = (await (await table.value.exportCsv()).text()).trim().split('\r\n').map(line => line.split(','))
    expect(lines.map(line => line[199])).toEqual(['C199', '2:199', '0:199', '3:199', '1:199'])
  })

  test('reads only the cells that it draws, and all for a slot that asks', async () => {
    const read = new Set()
    const headers = wideHeaders(200, at => ({ value: () => read.add(at) && at }))
    const { props } = await mountWide({ headers })
    expect(read.size).toBeLessThan(18)
    props.rowProps = ({ internalItem }) => ({ title: internalItem.columns.c199 })
    await expect.poll(() => drawnRows()[0].title).toBe('199')
  })

  test('windows its skeletons, and shows "No data" in view', async () => {
    const server = fakeServer(0, id => ({ id }), { held: true })
    await mountWide({ items: undefined, source: server.load })
    await scrollSideways(9000)
    expectColumnsInLine()
    server.release()
    await expect.poll(() => document.querySelector('.v-data-table-rows-no-data div')).not.toBeNull()
    expect(box(document.querySelector('.v-data-table-rows-no-data div')).left).toBe(16)
  })

  test('has no blank when it comes back from KeepAlive, or loses most of its columns', async () => {
    const isShown = ref(true)
    const { props } = await mountWide({}, { wrap: inner => h(KeepAlive, [isShown.value ? inner : null]) })
    await scrollSideways(9000)
    isShown.value = false
    await frames()
    isShown.value = true
    await frames()
    expectColumnsInLine()
    await scrollSideways(25_000)
    props.headers = wideHeaders(60)
    await frames()
    expectColumnsInLine()
    props.headers = wideHeaders(3)
    await frames()
    expect([titles(), table().ariaColCount, scroller().scrollWidth]).toEqual([['C0', 'C1', 'C2'], null, scroller().clientWidth])
  })

  test('lets go of pinned columns that would cover the whole view', async () => {
    await mountWide({ headers: wideHeaders(200, pinned) }, { wrap: inner => h('div', { style: 'width: 360px' }, inner) })
    await scrollSideways(1500)
    expect(document.elementFromPoint(10, 80).textContent).toBe('0:10')
  })
})

describe('a drag of the scrollbar', () => {
  test('gives the elements of bare rows other text, and fills the margins once it pauses', async () => {
    await mountWide({})
    const [first] = drawnRows()
    for (const row of [100, 300, 200]) await scrollTo(52 * row)
    expect([drawnRows()[0], cellsOf(rowsInView()[0])[1].textContent]).toEqual([first, '200:1'])
    await expect.poll(() => drawnRows().length).toBeGreaterThan(rowsInView().length + 2)
  })

  test('never passes the state of a slot to another row', async () => {
    await mountWide({}, { slots: { 'item.c1': () => h('input') } })
    for (const input of document.querySelectorAll('tbody input')) input.value = 'typed'
    await scrollTo(52 * 300)
    expect(new Set([...document.querySelectorAll('tbody input')].map(input => input.value))).toEqual(new Set(['']))
  })
})

describe('every column is drawn', () => {
  const ownRow = ({ columns }) => h('tr', columns.map(({ key }) => h('td', key)))
  test.each([
    ['without virtual-columns', { virtualColumns: false }, {}],
    ['in the mobile layout', { mobile: true }, {}],
    ['with an item slot', {}, { item: ownRow }],
    ['with a headers slot', {}, { headers: ownRow }],
  ])('%s', async (_, props, slots) => {
    await mountWide({ headers: wideHeaders(60), ...props }, { slots })
    expect([cellsOf(drawnRows()[0]).length, table().ariaColCount]).toEqual([60, null])
  })

  test('in a table of ordinary width, which has no marks of ours', async () => {
    await mountFruit({})
    expect(document.querySelectorAll('[aria-colcount], [aria-colindex], [data-place], .v-infinite-header').length).toBe(0)
  })
})
