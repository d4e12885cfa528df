import { describe, expect, test } from 'vitest'
import { h, KeepAlive, reactive, ref } from 'vue'
import { VDialog } from 'vuetify/components'
import { frames, withTimeStopped } from '../support/app.ts'
import {
  dragThumb, drawnRows, expectRowsInPlace, hasBlank, indexOf, makeRows, mountTable, nameIn, namesInView, rowElement, rowsInView,
  scroller, scrollTo, statusText, topName, topOf, view, wheel,
} from './support.ts'

const unevenRows = {
  'item.size': ({ index }) => h('div', { style: { height: `${[20, 90, 61, 140, 20][index % 5]}px` } }),
  'expanded-row': () => h('tr', h('td', { colspan: 2 }, h('div', { style: 'height: 900px' }))),
}

/** Wheels in steps, and checks that a row that is drawn before and after each has moved by just that much. */
async function expectExactWheel (deltaY, steps) {
  for (let step = 0; step < steps; step++) {
    const before = new Map(drawnRows().map(row => [indexOf(row), topOf(indexOf(row))]))
    await wheel(deltaY)
    const index = [...before.keys()].find(rowElement)
    expect(before.get(index) - topOf(index)).toBeCloseTo(deltaY, 0)
    expect(hasBlank()).toBe(false)
  }
}

describe('a long list', () => {
  test('100,000 deep-reactive rows without ids get a true scrollbar, and only those in view are read', async () => {
    const read = new Set()
    const columns = ['name', ...'abcdefgh']
    const items = reactive(Array.from({ length: 100_000 }, (_, index) => ({
      get name () {
        read.add(index)
        return `Row ${index}`
      },
      ...Object.fromEntries(columns.slice(1).map((key, at) => [key, at % 4 ? index + at : String(at)])),
    })))
    mountTable({ items, headers: columns.map(value => ({ text: value.toUpperCase(), value })) })
    await frames()
    expect(scroller().scrollHeight).toBe(100_000 * 52 + 56)
    expect(scroller().querySelector('table').ariaRowCount).toBe('100001')
    expect(scroller().querySelector('th').textContent).toBe('NAME')

    await scrollTo(52 * 61_234)
    expect(topName()).toBe('Row 61234')
    expect(statusText()).toBe('Rows 61,235–61,245 of 100,000')
    expect(read.size).toBeLessThan(40)
  })

  test('no frame has a blank area, at any speed', async () => {
    mountTable({ items: makeRows(100_000) }, { slots: unevenRows })
    await frames()
    for (const distance of [1, 30, 500, 2000, 90_000, 3_000_000, -700, -2400, -1_000_000, 9e6, -9e6]) {
      scroller().scrollTop += distance
      await frames(1)
      expect(hasBlank(), `after ${distance} px`).toBe(false)
    }
    expect(topName()).toBe('Row 0')
  })

  test('a scroll step renders only the rows that enter', async () => {
    const rendered = []
    const slots = { 'item.name': ({ item }) => rendered.push(item.name) && item.name }
    mountTable({ items: makeRows(1000) }, { slots })
    await scrollTo(5200)
    const before = drawnRows().map(nameIn)
    rendered.length = 0
    await scrollTo(5304)
    expect(rendered, 'two rows and a stride of six').toHaveLength(8)
    expect(rendered.sort()).toEqual(drawnRows().map(nameIn).filter(name => !before.includes(name)))

    rendered.length = 0
    await scrollTo(5504)
    expect(rendered, 'the next step finds its rows drawn').toEqual([])
  })

  test.each([10_000, 1_000_000])('%i rows of mixed height move exactly as far as the wheel, both ways', async count => {
    const middle = count / 2
    const { table } = mountTable({ items: makeRows(count), expanded: [middle - 6, middle + 3] }, { slots: unevenRows })
    table.value.scrollToIndex(middle)
    await frames()
    await expectExactWheel(-120, 14)
    await expectExactWheel(120, 28)
  })

  test('wheeling up through rows that were never measured ends exactly at the top', async () => {
    const { table } = mountTable({ items: makeRows(1000) }, { slots: unevenRows })
    table.value.scrollToIndex(30)
    await frames()
    while (scroller().scrollTop > 200) await expectExactWheel(-200, 1)
    await scrollTo(0)
    expect(topOf(0)).toBeCloseTo(view().top, 0)
  })

  test.each([['even', undefined], ['mixed', unevenRows]])('dragging to the end of a million %s rows shows the last in full', async (_, slots) => {
    mountTable({ items: makeRows(1_000_000) }, { slots })
    await frames()
    await dragThumb(0, 1.1)
    await expect.poll(() => namesInView().at(-1)).toBe('Row 999999')
    expect(rowElement(999_999).getBoundingClientRect().bottom).toBeCloseTo(view().bottom, 0)
    await expectExactWheel(-100, 5)

    await dragThumb(1, 0.5)
    expect(indexOf(rowsInView()[0]) / 1_000_000).toBeCloseTo(0.5, 1)
  })

  test('rows whose heights never settle do not hang the page', async () => {
    mountTable({ items: makeRows(1000) })
    await frames()
    // The more rows are drawn, the higher each is, so that fewer are needed.
    const style = Object.assign(document.createElement('style'), { textContent: 'tbody:has(> :nth-child(12)) > [data-index] { height: 300px }' })
    document.head.append(style)
    await scrollTo(10_000)
    style.remove()
    await scrollTo(20_000)
    expect(hasBlank()).toBe(false)
  })

  test('columns hold still when longer text scrolls in', async () => {
    const items = makeRows(1000).map(row => row.id > 100 ? { ...row, size: 'Averylongword'.repeat(20) } : row)
    mountTable({ items })
    await frames()
    const widths = () => [...document.querySelectorAll('th')].map(cell => cell.getBoundingClientRect().width)
    const before = widths()
    await scrollTo(20_000)
    expect(widths()).toEqual(before)
    expect(scroller().scrollWidth).toBe(scroller().clientWidth)
  })
})

describe('going to a row', () => {
  test.each(['start', 'center', 'end'])('scrollToIndex lands exactly at the %s', async align => {
    const { table } = mountTable({ items: makeRows(1_000_000) }, { slots: unevenRows })
    for (const index of [777_773, 40, 999_900]) {
      table.value.scrollToIndex(index, { align })
      await frames()
      const edge = ({ top, bottom }) => ({ start: top, center: (top + bottom) / 2, end: bottom })[align]
      expect(Math.abs(edge(rowElement(index).getBoundingClientRect()) - edge(view()))).toBeLessThanOrEqual(1)
    }
  })

  test('an index that is no number is refused, and one past the end goes to the end', async () => {
    const { table } = mountTable({ items: makeRows(500) })
    expect(() => table.value.scrollToIndex(undefined)).toThrow('needs a row index from 0, but got undefined')
    table.value.scrollToIndex(Infinity)
    await expect.poll(() => namesInView().at(-1)).toBe('Row 499')
  })

  test('top-index restores a place, from a string too, and follows the scrolling', async () => {
    const { props } = mountTable({ items: makeRows(100_000), topIndex: '4321' }, { models: ['topIndex'] })
    await expect.poll(topName).toBe('Row 4321')
    await scrollTo(scroller().scrollTop + 130)
    expect(props.topIndex).toBe(4323)
    expect(view().top - topOf(4323)).toBeCloseTo(26, 0)
    props.topIndex = 0
    await expect.poll(() => scroller().scrollTop).toBe(0)
  })

  test('top-index waits for rows that come later', async () => {
    const { props } = mountTable({ items: [], topIndex: 300 }, { models: ['topIndex'] })
    await frames()
    props.items = makeRows(1000)
    await expect.poll(topName).toBe('Row 300')
    expect(props.topIndex).toBe(300)
  })

  test('a top-index that comes back late, as from a router, does not pull the view back', async () => {
    const reported = []
    const { props } = mountTable({ items: makeRows(1000), topIndex: 0, 'onUpdate:topIndex': index => reported.push(index) })
    await withTimeStopped(async () => {
      await scrollTo(520)
      await scrollTo(1040)
      props.topIndex = reported[0]
      await frames()
    })
    expect(reported).toEqual([10, 20])
    expect(topName()).toBe('Row 20')
  })

  test('a search and a top-index that change together, as on Back, both hold', async () => {
    const { props } = mountTable({ items: makeRows(50_000), topIndex: 0 }, { models: ['topIndex'] })
    await frames()
    Object.assign(props, { search: 'Row 4', topIndex: 111 })
    await expect.poll(topName).toBe('Row 4000')
  })
})

describe('what surrounds the table', () => {
  test('in a grid it gets narrower with the grid', async () => {
    const width = ref(1000)
    const wrap = table => h('div', { style: `display: grid; grid-template-columns: 1fr; width: ${width.value}px` }, h('div', table))
    mountTable({ items: makeRows(100) }, { wrap })
    await frames()
    width.value = 400
    await expect.poll(() => scroller().offsetWidth).toBe(400)
  })

  test.each([undefined, '100%'])('with a height of %s it fills a parent that has one', async height => {
    mountTable({ items: makeRows(100_000), height }, { wrap: table => h('div', { style: 'height: 400px' }, table) })
    await frames()
    expect(document.querySelector('.v-table').offsetHeight).toBe(400)
    await scrollTo(52_000)
    expect(topName()).toBe('Row 1000')
    expect(drawnRows().length).toBeLessThan(20)
  })

  test('without any height it scrolls with the page, and a search returns to its top', async () => {
    const wrap = table => h('div', [h('div', { style: 'height: 300px' }), table, h('div', { style: 'height: 2000px' })])
    const { props } = mountTable({ items: makeRows(100_000), height: undefined, fixedHeader: false }, { wrap })
    await frames()
    expect(scrollY).toBe(0)
    window.scrollTo(0, 356 + 52_000)
    await expect.poll(topName).toBe('Row 1000')
    await wheel(104, document)
    expect(topName()).toBe('Row 1002')
    await expectRowsInPlace()
    expect(drawnRows().length).toBeLessThan(30)

    props.search = 'Row 7'
    await expect.poll(topName).toBe('Row 7')
    expect(scrollY).toBe(300)
  })

  test('rows appear when content above the table goes away', async () => {
    const gap = ref(3000)
    const wrap = table => h('div', { style: 'overflow-anchor: none' }, [h('div', { style: { height: `${gap.value}px` } }), table])
    mountTable({ items: makeRows(1000), height: undefined, fixedHeader: false }, { wrap })
    await frames()
    window.scrollTo(0, 3000)
    await frames()
    gap.value = 0
    await expect.poll(topName).toBe('Row 56')
  })

  test('a narrower table keeps the same row on top', async () => {
    const width = ref(1000)
    const items = makeRows(5000).map(row => ({ ...row, size: 'some words that wrap '.repeat(6) }))
    const { table } = mountTable({ items }, { wrap: table => h('div', { style: { width: `${width.value}px` } }, table) })
    table.value.scrollToIndex(2500)
    await frames()
    const height = rowElement(2500).offsetHeight
    width.value = 300
    await expect.poll(() => rowElement(2500).offsetHeight).toBeGreaterThan(height)
    await frames()
    expect(topOf(2500)).toBeCloseTo(view().top, 0)
    expect(scroller().scrollWidth).toBe(scroller().clientWidth)
  })

  test.each([{ density: 'compact' }, { mobile: true }])('changing to %o keeps the same row on top', async change => {
    const { props, table } = mountTable({ items: makeRows(5000) })
    table.value.scrollToIndex(2500)
    await frames()
    Object.assign(props, change)
    const height = change.mobile ? 104 : 36
    await expect.poll(() => Math.round(scroller().scrollHeight / 5000)).toBe(height)
    expect(topOf(2500)).toBeCloseTo(view().top, 0)
    expect(hasBlank()).toBe(false)
  })

  test.each([
    ['v-show', (table, shown) => h('div', { style: { display: shown ? '' : 'none' } }, table)],
    ['KeepAlive', (table, shown) => h(KeepAlive, shown ? table : h('p'))],
  ])('it comes back from %s at the same place', async (_, wrap) => {
    const shown = ref(true)
    mountTable({ items: makeRows(5000) }, { wrap: table => wrap(table, shown.value) })
    await scrollTo(52_010)
    shown.value = false
    await frames()
    shown.value = true
    await frames()
    expect(view().top - topOf(1000)).toBeCloseTo(10, 0)
  })

  test('the opening of a dialog does not falsify the measurements', async () => {
    mountTable({ items: makeRows(10_000), height: 400 }, { wrap: table => h(VDialog, { modelValue: true }, () => table) })
    await expect.poll(() => scroller() && document.getAnimations().length).toBe(0)
    await frames()
    expect(scroller().scrollHeight).toBe(520_056)
  })
})
