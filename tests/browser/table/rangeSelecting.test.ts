import { describe, expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, nextTick } from 'vue'
import { VDialog } from 'vuetify/components'
import { defineDataTable, rangesFeature } from 'vuetify-infinite'
import { frames, mountApp } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { fakeServer } from '../support/server.ts'
import { cell, clickCell, columns, editServer, expectFocus, openField, press, recordAt, records, shown } from './editingSupport.ts'
import { control, dragCells, figures, handle, marked, middleOf, mountRanges, READ_ONLY, select, shift } from './rangeSupport.ts'
import { drawnRows, indexOf, mountTable, rowsInView, scroller, scrollTo, view } from './support.ts'
import { EUROS, inGerman } from './valuesSupport.ts'

const wide = {
  headers: Array.from({ length: 200 }, (_, at) => ({ title: `C${at}`, key: `c${at}`, width: 120, value: row => row.id + at, fixed: at === 0 })),
  ...READ_ONLY,
}

describe.each([['a read-only', READ_ONLY], ['an editable', {}]])('in %s table', (_, props) => {
  test('Shift with the moving keys stretches the range, and the cursor stays', async () => {
    const { expectRange } = await mountRanges(props)
    await clickCell(2, 1)
    await expectRange('2 name – 2 name')
    expect({ marked: marked(), figures: figures() }).toEqual({ marked: ['2:1'], figures: undefined })
    await shift('{ArrowDown}{ArrowRight}{ArrowRight}')
    await expectRange('2 name – 3 size')
    expect(marked()).toEqual(['2:1', '2:2', '3:1', '3:2'])
    await expectFocus(2, 1)
    expect(await axeFindings()).toEqual([])
    expect(document.querySelector('table').ariaMultiSelectable).toBe('true')

    for (const [keys, expected] of [
      ['{ArrowUp}{ArrowUp}{Home}', '1 id'],
      ['{Control>}{End}{/Control}', '299 size'],
      ['{ArrowUp}{ArrowUp}{Control>}{ArrowLeft}{/Control}', '297 id'],
    ]) {
      await shift(keys)
      await expectRange(`2 name – ${expected}`)
    }
    expect(rowsInView().map(indexOf)).toContain(299)
    await press('{ArrowDown}')
    await expectRange('3 name – 3 name')
  })

  test('a drag and a Shift click select, and a plain click starts again', async () => {
    const onClick = vi.fn()
    const { expectRange } = await mountRanges({ ...props, 'onClick:row': onClick })
    await dragCells([4, 2], [2, 1])
    await expectRange('4 size – 2 name')
    await expectFocus(4, 2)
    await userEvent.click(cell(6, 0), { modifiers: ['Shift'] })
    await expectRange('4 size – 6 id')
    expect({ isText: !getSelection().isCollapsed, clicks: onClick.mock.calls.length }).toEqual({ isText: false, clicks: 0 })
    await clickCell(4, 2)
    await expectRange('4 size – 4 size')
  })

  test('Ctrl+A selects every cell and leaves the view, and Escape goes back to one before it closes a dialog', async () => {
    const onClose = vi.fn()
    const wrap = table => h(VDialog, { modelValue: true, transition: false, 'onUpdate:modelValue': onClose }, () => table)
    const { expectRange } = await mountRanges({ ...props, showSelect: true }, { wrap })
    await clickCell(1, 2)
    await control('a')
    await expectRange('0 id – 299 size')
    expect({ top: scroller().scrollTop, first: marked().slice(0, 4) }).toEqual({ top: 0, first: ['0:1', '0:2', '0:3', '1:1'] })
    await press('{Escape}')
    await expectRange('1 name – 1 name')
    expect(onClose).not.toHaveBeenCalled()
  })
})

test('typing goes into the cursor\'s cell, whose editor keeps Shift and Ctrl+A, and a drag saves it', async () => {
  const { server, expectRange } = await mountRanges()
  await select(1, 1, 3)
  await press('abc{Shift>}{ArrowLeft}{/Shift}d{Control>}a{/Control}')
  await expectRange('1 name – 1 name')
  expect([openField().value, openField().selectionStart, handle()]).toEqual(['abd', 0, null])
  await dragCells([3, 1], [4, 2])
  await expectRange('3 name – 4 size')
  await expect.poll(server.saved).toEqual([[1, 'name', 'abd']])
})

test('a drag scrolls at the edges, past pinned columns and those that are not drawn', async () => {
  const { props } = await mountRanges(wide)
  await commands.mouse(middleOf(cell(1, 0)), 'down')
  const outside = { x: innerWidth - 2, y: view().bottom + 60 }
  await commands.mouse(outside)
  await expect.poll(() => props.cellRange.to.id > 30 && props.cellRange.to.key.slice(1) > 12).toBe(true)
  await commands.mouse({ x: 600, y: 300 })
  await frames()
  const under = document.elementFromPoint(600, 300).closest('td')
  await commands.mouse(middleOf(under), 'up')
  const to = { id: indexOf(under.parentElement), key: `c${under.ariaColIndex - 1}` }
  await expect.poll(() => props.cellRange).toEqual({ from: { id: 1, key: 'c0' }, to })
  expect([under.ariaSelected, under.parentElement.cells[0].ariaSelected, under.nextElementSibling.ariaSelected]).toEqual(['true', 'true', null])
})

test('a drag scrolls the page where that scrolls the rows', async () => {
  const { props } = await mountRanges({ ...READ_ONLY, height: undefined, fixedHeader: false })
  await commands.mouse(middleOf(cell(1, 0)), 'down')
  await commands.mouse({ x: 300, y: innerHeight - 1 })
  await expect.poll(() => props.cellRange.to.id).toBeGreaterThan(20)
  await commands.mouse({ x: 300, y: 300 }, 'up')
  window.scrollTo(0, 0)
})

test('right to left, the keys go the other way and bring the far column into view', async () => {
  const { expectRange } = await mountRanges(wide, { vuetify: { locale: { locale: 'ar', rtl: { ar: true } } } })
  await clickCell(0, 1)
  await shift('{ArrowLeft}')
  await expectRange('0 c1 – 0 c2')
  await shift('{End}')
  await expect.poll(() => drawnRows()[0].querySelector('[aria-colindex="200"]')?.getBoundingClientRect().left).toBeGreaterThan(-1)
})

test('a finger stretches the range by its handle, and the rows do not scroll', async () => {
  const { expectRange } = await mountRanges(READ_ONLY)
  await commands.touch([middleOf(cell(1, 1))])
  await expectRange('1 name – 1 name')
  await commands.touch([handle(), cell(2, 1), cell(3, 2), cell(4, 2)].map(middleOf))
  await expectRange('1 name – 4 size')
  expect(scroller().scrollTop).toBe(0)
  await expect.element(page.getByRole('button', { name: 'Copy' })).toBeVisible()
})

test('stretching renders only the rows whose look changes', async () => {
  const rendered = new Set()
  const { expectRange } = await mountRanges({ rowProps: ({ item }) => rendered.add(item.id) && {} })
  await select(1, 1, 5, 2)
  rendered.clear()
  await shift('{ArrowDown}')
  await expectRange('1 name – 6 size')
  expect([...rendered].sort()).toEqual([5, 6])
})

describe.each(['local', 'remote'])('among %s rows, the range', kind => {
  async function mountLive () {
    const mounted = await mountRanges({ kind, sortBy: [{ key: 'size', order: 'asc' }] })
    const { rows } = mounted.server
    function push ({ add = [], update = [], remove = [] }) {
      const gone = [...remove, ...update.map(({ id }) => id)]
      rows.splice(0, Infinity, ...rows.filter(({ id }) => !gone.includes(id)), ...add, ...update)
      mounted.table.value.applyChanges(structuredClone({ add, update, remove }))
    }
    await select(3, 1, 3)
    return { ...mounted, push, ids: () => marked().map(name => Number(shown(parseInt(name), 0))) }
  }

  test('follows its rows when others come and go', async () => {
    const { push, ids, range } = await mountLive()
    push({ add: [{ id: 900, name: 'Above', size: 5 }, { id: 901, name: 'Within', size: 45 }], remove: [6] })
    await expect.poll(ids).toEqual([3, 4, 901, 5])
    expect(range()).toBe('3 name – 5 name')
  })

  test.each([['is removed', { remove: [5] }], ['is sorted elsewhere', { update: [{ ...recordAt(5), size: 95 }] }]])(
    'takes no other rows in when its last %s',
    async (_, changes) => {
      const { push, ids, expectRange } = await mountLive()
      push(changes)
      await expectRange('3 name – 4 name')
      expect(ids()).toEqual([3, 4])
    },
  )

  test('ends with a new query', async () => {
    const { props, expectRange } = await mountLive()
    props.search = 'Row'
    await expectRange(null)
    expect(marked()).toEqual([])
  })

  test('is set and ended by the parent, who does not move the focus', async () => {
    const { props } = await mountRanges({ kind, cellRange: { from: { id: 2, key: 'size' }, to: { id: 1, key: 'size' } } })
    await expect.poll(marked).toEqual(['1:2', '2:2'])
    props.cellRange = { from: { id: 4, key: 'id' }, to: { id: 4, key: 'name' } }
    await expect.poll(marked).toEqual(['4:0', '4:1'])
    props.cellRange = null
    await expect.poll(marked).toEqual([])
    expect(document.activeElement).toBe(document.body)
  })
})

test('a long range keeps its ends through a refresh that finds rows above, with few pages in memory', async () => {
  const { server, table, expectRange } = await mountRanges({ kind: 'remote', rows: records(3000), maxPages: 3 })
  await clickCell(2, 1)
  await shift('{Control>}{End}{/Control}{ArrowUp}')
  await expectRange('2 name – 2998 size')
  await scrollTo(60_000)
  await expect.poll(() => drawnRows().some(row => row.ariaBusy)).toBe(false)
  server.rows.unshift(...[5000, 5001].map(recordAt))
  table.value.refresh()
  await expect.element(page.getByText(/of 3,002/)).toBeVisible()
  await scrollTo(0)
  await expect.poll(() => [shown(4, 0), marked()[0]]).toEqual(['2', '4:1'])
  await expectRange('2 name – 2998 size')
})

test('a range that ends on an edited row takes no other in when its page loads again out of view', async () => {
  const held = {}
  async function source (request) {
    if (request.offset === 0) await held.promise
    return server.load(request)
  }
  const server = editServer(records(300))
  const { table, expectRange, edits } = await mountRanges({ kind: 'remote', source, save: server.save })
  await clickCell(6, 1)
  await press('x{Tab}')
  await expect.poll(edits).toEqual([])
  await shift('{ArrowUp}')
  // The total stays the same, so nothing tells the table that rows have moved.
  server.rows.shift()
  server.rows.push(recordAt(900))
  await scrollTo(12_000)
  await expect.element(page.getByText('Row 235')).toBeVisible()
  Object.assign(held, Promise.withResolvers())
  table.value.refresh()
  await expect.poll(figures).toContain('not loaded')
  held.resolve()
  await expect.poll(figures).toBe('Cells: 2 Sum: 110 Average: 55')
  await expectRange('6 size – 5 size')
})

test('a parent that answers late does not pull the range back, and a wrong range is an error', async () => {
  const [emitted, onError] = [[], vi.fn()]
  const { props } = await mountRanges({ onError }, { wrap: table => h(table.type, { ...table.props, 'onUpdate:cellRange': range => emitted.push(range) }) })
  await select(1, 1, 3)
  for (const range of emitted) {
    props.cellRange = structuredClone(range)
    await nextTick()
    expect(marked()).toEqual(['1:1', '2:1', '3:1'])
  }
  props.cellRange = { from: { id: 1, key: 'nothing' } }
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toContain('`cell-range` needs `from` and `to`')
})

describe('the status line', () => {
  test('counts the cells and adds up their numbers, as they show', async () => {
    const { server, props } = await mountRanges()
    await select(1, 1, 2, 2)
    await expect.poll(figures).toBe('Cells: 4 Sum: 30 Average: 15')
    props.items[2].size = 25
    await expect.poll(figures).toBe('Cells: 4 Sum: 35 Average: 17.5')
    server.held = true
    await clickCell(1, 2)
    await press('5{Enter}')
    await shift('{ArrowUp}')
    await expect.poll(figures).toBe('Cells: 2 Sum: 30 Average: 15')
  })

  test('adds decimals as text without rounding, in their format, and passes over what is no number', async () => {
    const rows = ['9007199254740993.10', null, '0.20', 'n/a'].map((total, id) => ({ id, name: '7', order: { total } }))
    const headers = [{ key: 'name', title: 'Name' }, { key: 'order.total', title: 'Summe', type: 'number', exact: true, cellFormat: EUROS }]
    await mountRanges({ rows, headers, ...READ_ONLY }, inGerman())
    await select(0, 0, 4, 2)
    await expect.poll(figures).toBe('Zellen: 8 Summe: 9.007.199.254.740.993,30 € Mittelwert: 4.503.599.627.370.496,65 €')
  })

  test('adds up a long list, and again after a push', async () => {
    const { table } = await mountRanges({ rows: records(100_000), headers: columns.slice(1) })
    await clickCell(0, 0)
    await control('a')
    await expect.poll(figures).toBe('Cells: 200,000 Sum: 49,999,500,000 Average: 499,995')
    table.value.applyChanges({ update: [{ ...recordAt(70_000), size: 0 }] })
    await expect.poll(figures).toBe('Cells: 200,000 Sum: 49,998,800,000 Average: 499,988')
  })

  test('leaves out the headers of groups, which the keys pass over', async () => {
    const rows = records(6).map(row => ({ ...row, half: row.id < 3 ? 'a' : 'b' }))
    const { expectRange } = await mountRanges({ rows, groupBy: [{ key: 'half' }], opened: ['root_half_a', 'root_half_b'] })
    await select(3, 3, 2)
    await expectRange('2 size – 3 size')
    await expect.poll(figures).toBe('Cells: 2 Sum: 50 Average: 25')
  })

  test.each([['total', 'Cells: 30,000,000'], ['cursor', 'Cells: 150+']])('gives no sum over rows that are not loaded, with a %s', async (style, count) => {
    const server = fakeServer(10_000_000, recordAt, { style })
    await mountRanges({ kind: 'remote', source: server.load, pageSize: 50 })
    await clickCell(0, 0)
    await control('a')
    await expect.poll(figures).toBe(`${count} Includes rows that are not loaded`)
    expect(server.requests.length).toBeLessThan(3)
  })
})

test('a table whose rows the app draws says that it can show no range', async () => {
  const onError = vi.fn()
  mountTable({ items: records(3), selectCells: true, onError }, { slots: { item: ({ item }) => h('tr', h('td', item.name)) } })
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toContain('`select-cells` cannot draw into the `item` slot')
})

test('a right click within the range keeps it for the app\'s menu', async () => {
  const seen = []
  const mounted = await mountRanges({ 'onContextmenu:row': event => event.preventDefault() || seen.push(mounted.range()) })
  await select(1, 1, 3)
  await userEvent.click(cell(2, 1), { button: 'right' })
  await shift('{ArrowDown}')
  await mounted.expectRange('1 name – 4 name')
  expect(seen).toEqual(['1 name – 3 name'])
})

test('a click that slips within its cell is still a click', async () => {
  const onClick = vi.fn()
  await mountRanges({ 'onClick:row': onClick })
  const { x, y } = middleOf(cell(2, 1))
  await commands.mouse({ x, y }, 'down')
  await commands.mouse({ x: x + 15, y }, 'up')
  await expect.poll(() => onClick.mock.calls.length).toBe(1)
})

test('the buttons for a finger do not hide the cell that it has tapped', async () => {
  const { expectRange } = await mountRanges({ height: undefined }, { wrap: table => h('div', { style: 'height: 565px' }, table) })
  await commands.touch([middleOf(cell(8, 1))])
  await expectRange('8 name – 8 name')
  await expect.poll(() => cell(8, 1).getBoundingClientRect().bottom - view().bottom).toBeLessThan(1)
})

test('ranges work with no other feature', async () => {
  const Table = defineDataTable(rangesFeature)
  mountApp(() => h(Table, { headers: columns, items: records(30), height: 600, selectCells: true }))
  await expect.element(page.getByRole('grid')).toBeVisible()
  await select(1, 2, 2)
  await expect.poll(figures).toBe('Cells: 2 Sum: 30 Average: 15')
})
