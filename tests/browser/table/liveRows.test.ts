import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { computed, h, KeepAlive, reactive, ref } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { frames, mountApp } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  drawnRows, expectRowsInPlace, headers, makeRows, mountTable, nameIn, namesInView, rowAt, rowsInView, scrollTo, statusText,
  topName,
} from './support.ts'
import './loadedChunks.ts'

const newRows = (count, from = 0) => Array.from({ length: count }, (_, at) => ({ id: `new ${from + at}`, name: `New ${from + at}`, size: 0 }))
const rowNamed = name => drawnRows().find(row => nameIn(row) === name)
const topOfNamed = name => rowNamed(name).getBoundingClientRect().top
const button = name => page.getByRole('button', { name })

/** A source over an array. While `held`, answers are worked out at once and arrive on `release()`. */
function arrayServer (rows) {
  const waiting = []
  const server = {
    rows,
    requests: 0,
    held: false,
    release () {
      server.held = false
      for (const resolve of waiting.splice(0)) resolve()
    },
    async load ({ offset, limit }) {
      server.requests++
      const answer = structuredClone({ items: server.rows.slice(offset, offset + limit), total: server.rows.length })
      if (server.held) await new Promise(resolve => waiting.push(resolve))
      return answer
    },
  }
  return server
}

/** Fails the test if a skeleton is ever drawn from now on. */
function forbidSkeletons () {
  let wasSeen = false
  const observer = new MutationObserver(() => wasSeen ||= rowsInView().some(row => row.ariaBusy))
  observer.observe(document.querySelector('tbody'), { childList: true })
  onTestFinished(() => {
    observer.disconnect()
    expect(wasSeen, 'a skeleton').toBe(false)
  })
}

const KINDS = {
  'a source': async (props, options) => {
    const server = arrayServer(makeRows(1000))
    const { table, ...mounted } = mountTable({ source: server.load, ...props }, options)
    await expectRowsInPlace()
    function change ({ add = [], update = [], remove = [] }) {
      const kept = server.rows.filter(row => !remove.includes(row.id) && !add.some(({ id }) => id === row.id))
      server.rows = [...add, ...kept.map(row => update.find(({ id }) => id === row.id) ?? row)]
      table.value.applyChanges({ add, update, remove })
    }
    return { ...mounted, change }
  },
  ...Object.fromEntries([['a short array', 1000, reactive], ['a long array', 50_000, reactive], ['a plain array', 50_000, rows => rows]]
    .map(([name, count, wrap]) => [name, async (props, options) => {
      const { table, ...mounted } = mountTable({ items: wrap(makeRows(count)), ...props }, options)
      await expectRowsInPlace()
      return { ...mounted, change: changes => table.value.applyChanges(changes) }
    }])),
}

describe.each(Object.keys(KINDS))('applyChanges on %s', kind => {
  test('shows changes at the top, and repeated or unknown ones do nothing', async () => {
    const { change } = await KINDS[kind]()
    forbidSkeletons()
    for (let time = 0; time < 2; time++) {
      change({ add: newRows(1), update: [{ id: 2, name: 'Edited' }, { id: 'unknown', name: 'Unknown' }], remove: [1, 'unknown'] })
    }
    await expect.poll(() => namesInView().slice(0, 4)).toEqual(['New 0', 'Row 0', 'Edited', 'Row 3'])
    expect(document.querySelector('.v-infinite-table__new-rows button')).toBeNull()
  })

  test('keeps the row being read, its focus, expansion and selection, and leads to rows above', async () => {
    const slots = { expanded: ({ item }) => `More of ${item.name}` }
    const given = { showSelect: true, showExpand: true, modelValue: [60, 61, 62], expanded: [63] }
    const { props, change } = await KINDS[kind](given, { models: ['modelValue'], slots })
    await scrollTo(52 * 60 + 10)
    await expect.poll(() => rowNamed('Row 64')).toBeTruthy()
    rowNamed('Row 64').focus()
    const top = topOfNamed('Row 60')
    forbidSkeletons()

    change({ add: newRows(2), remove: [61] })
    change({ add: newRows(1, 2), remove: [62, 55] })
    await expect.element(button('3 new rows')).toBeInViewport()
    expect([namesInView().slice(0, 3), topOfNamed('Row 60'), props.modelValue]).toEqual([['Row 60', 'Row 63', 'Row 64'], top, [60]])
    expect(rowNamed('Row 63').nextElementSibling.textContent).toBe('More of Row 63')
    await userEvent.keyboard('{ArrowDown}')
    expect(nameIn(document.activeElement)).toBe('Row 65')
  })

  test('the button is reached by keyboard, and hands the focus to the first new row', async () => {
    const { change } = await KINDS[kind]()
    await scrollTo(52 * 20)
    const findings = await axeFindings()
    change({ add: newRows(1) })
    await expect.element(button('1 new row')).toBeVisible()
    expect(await axeFindings()).toEqual(findings)
    await userEvent.keyboard('{Tab}{Enter}')
    await expect.poll(() => document.activeElement === rowNamed('New 0')).toBe(true)
    await expect.element(button('1 new row')).not.toBeInTheDocument()
  })

  test('names what is wrong with bad changes, and applies none of them', async () => {
    const { change } = await KINDS[kind]()
    expect(() => change({ remove: [0], add: [{ name: 'No id' }] })).toThrow('rows that have an id')
    await frames()
    expect(topName()).toBe('Row 0')
  })
})

describe('local rows', () => {
  test('take changes into their sorted places with no new sort, and in the app\'s array', async () => {
    const sort = vi.fn((a, b) => a - b)
    const items = reactive(makeRows(20_000))
    const length = computed(() => items.length)
    const { table } = mountTable({ items, customKeySort: { size: sort }, sortBy: [{ key: 'size', order: 'desc' }], search: 'row' })
    await expect.poll(topName).toBe('Row 321')
    expect(length.value).toBe(20_000)
    sort.mockClear()

    const add = [{ id: 'a', name: 'Row A', size: 1000 }, { id: 'b', name: 'Not found', size: 1001 }]
    table.value.applyChanges({ add, update: [{ id: 5, name: 'Row 5', size: 999 }], remove: [1321] })
    await expect.poll(() => namesInView().slice(0, 4)).toEqual(['Row A', 'Row 5', 'Row 321', 'Row 2321'])
    expect([length.value, items[0].id, items[7].size]).toEqual([20_001, 'a', 999])
    expect(sort.mock.calls.length).toBeLessThan(500)
  })

  test('that cannot be changed are an error', () => {
    const { table } = mountTable({ items: Object.freeze(makeRows(3)) })
    expect(() => table.value.applyChanges({ remove: [1] })).toThrow('read-only')
  })
})

describe('a source', () => {
  async function mountRemote (props, options) {
    const server = arrayServer(makeRows(1000))
    const mounted = mountTable({ source: server.load, ...props }, options)
    await expectRowsInPlace()
    return { server, ...mounted }
  }

  test('has the last word on order, in one request for many changes', async () => {
    const { server, table } = await mountRemote()
    for (const row of newRows(20)) {
      server.rows.splice(2, 0, row)
      table.value.applyChanges({ add: [row] })
    }
    await expect.poll(() => namesInView().slice(0, 3)).toEqual(['Row 0', 'Row 1', 'New 19'])
    expect([server.requests, statusText()]).toEqual([2, 'Rows 1–11 of 1,020'])
    expect(document.querySelector('[role=status]').textContent).toBe('Results: 1,000')
  })

  test('cannot undo a change with an answer that was on its way', async () => {
    const { server, table } = await mountRemote()
    server.rows[2].name = 'From the old answer'
    server.held = true
    table.value.refresh()
    server.rows.splice(0, 1)
    table.value.applyChanges({ remove: [0] })
    server.release()
    server.held = true
    await expect.poll(() => namesInView().slice(0, 2)).toEqual(['Row 1', 'From the old answer'])
  })

  test('that has shifted under a refresh keeps the row being read, and its focus', async () => {
    const { server, table } = await mountRemote()
    await scrollTo(52 * 500 + 20)
    await expectRowsInPlace()
    rowNamed('Row 503').focus()
    const top = topOfNamed('Row 503')
    forbidSkeletons()
    server.rows.unshift(...newRows(777))
    table.value.refresh()
    await expect.poll(statusText).toContain('Rows 1,278–')
    expect([topOfNamed('Row 503'), nameIn(document.activeElement)]).toEqual([top, 'Row 503'])
  })

  test('gives a shift-click the rows between those that were clicked, though they have shifted', async () => {
    const { server, props } = await mountRemote({ showSelect: true, modelValue: [], maxPages: 1 }, { models: ['modelValue'] })
    await userEvent.click(rowNamed('Row 3').querySelector('input'))
    await scrollTo(52 * 410)
    await expectRowsInPlace()
    server.rows.unshift(...newRows(120))
    await userEvent.click(rowNamed('Row 415').querySelector('input'), { modifiers: ['Shift'] })
    await expect.poll(() => props.modelValue).toEqual(makeRows(416).slice(3).map(row => row.id))
  })

  test('that repeats a row on its next page shows it once, with no hole for keys or eyes', async () => {
    const { server } = await mountRemote()
    server.rows[50] = rowAt(48)
    await scrollTo(52 * 46)
    await expect.poll(() => namesInView().slice(0, 6)).toEqual(['Row 46', 'Row 47', 'Row 48', 'Row 49', 'Row 51', 'Row 52'])
    expect(topOfNamed('Row 51') - topOfNamed('Row 49')).toBe(52)
    rowNamed('Row 49').focus()
    await userEvent.keyboard('{ArrowDown}')
    expect(nameIn(document.activeElement)).toBe('Row 51')
  })

  test.each([1200, 100_000])('whose total of %i is an estimate ends on its true last row', async total => {
    const source = vi.fn(async ({ offset, limit }) => ({ items: makeRows(1010).slice(offset, offset + limit), total }))
    mountTable({ source })
    await expectRowsInPlace()
    await scrollTo(9e6)
    await expect.poll(() => namesInView().at(-1)).toBe('Row 1009')
    await expectRowsInPlace()
    expect(statusText()).toMatch(/1,010 of 1,010$/)
    expect(source.mock.calls.length).toBeLessThan(30)
  })

  test('with a maxOffset shows every row up to it, and says that there are more', async () => {
    async function load ({ offset, limit }) {
      if (offset + limit > 10_000) throw new Error('Too far')
      return { items: Array.from({ length: limit }, (_, at) => rowAt(offset + at)), total: 150_000 }
    }
    const { table } = mountTable({ source: { load, maxOffset: 10_000 }, pageSize: 30 })
    await expectRowsInPlace()
    await scrollTo(9e6)
    await expect.poll(() => namesInView().at(-1)).toBe('Row 9999')
    expect(statusText()).toMatch(/^Only the first 10,000 can be shown.*10,000 of 150,000$/)
    await expect(table.value.exportCsv()).rejects.toThrow('only the first 10,000 rows')
  })
})

describe('refresh-interval', () => {
  async function mountPolled () {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    onTestFinished(() => vi.useRealTimers())
    const server = arrayServer(makeRows(1000))
    const isShown = ref(true)
    const table = () => h(InfiniteDataTable, { headers, height: 600, source: server.load, refreshInterval: 5000 })
    mountApp({ render: () => h(KeepAlive, isShown.value ? table() : h('p')) })
    await frames()
    const requestsAfter = async milliseconds => {
      await frames()
      await vi.advanceTimersByTimeAsync(milliseconds)
      return server.requests
    }
    return { server, isShown, requestsAfter }
  }

  function pretend (object, property, value, event) {
    const spy = vi.spyOn(object, property, 'get').mockReturnValue(value)
    document.dispatchEvent(new Event(event, { bubbles: true }))
    return () => {
      spy.mockRestore()
      document.dispatchEvent(new Event(event === 'offline' ? 'online' : event, { bubbles: true }))
    }
  }

  test('counts from each answer, with no progress bar', async () => {
    const { server, requestsAfter } = await mountPolled()
    server.held = true
    server.rows[0].name = 'Polled'
    expect([await requestsAfter(4900), await requestsAfter(100), await requestsAfter(8000)]).toEqual([1, 2, 2])
    expect(document.querySelector('.v-infinite-table__activity [role=progressbar]')).toBeNull()
    server.release()
    expect([await requestsAfter(4900), topName(), await requestsAfter(100)]).toEqual([2, 'Polled', 3])
  })

  test.each([
    ['the page is hidden', () => pretend(document, 'hidden', true, 'visibilitychange')],
    ['the browser is offline', () => pretend(navigator, 'onLine', false, 'offline')],
    ['the table is kept alive out of sight', isShown => {
      isShown.value = false
      return () => isShown.value = true
    }],
  ])('rests while %s, and catches up at once', async (_, rest) => {
    const { isShown, requestsAfter } = await mountPolled()
    const wake = rest(isShown)
    expect(await requestsAfter(60_000)).toBe(1)
    wake()
    expect(await requestsAfter(1)).toBe(2)
  })
})
