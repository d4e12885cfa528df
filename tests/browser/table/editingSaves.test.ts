import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, readonly } from 'vue'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  button, cell, clickCell, columns, editServer, expectFocus, focusedCell, message, mountEditable, notice, openField, press,
  recordAt, records, shown,
} from './editingSupport.ts'
import { drawnRows, mountTable, rowElement, scrollTo, statusText, topOf } from './support.ts'

const idsFrom = (line, count) => Array.from({ length: count }, (_, at) => Number(shown(line + at, 0)))
const bySize = [{ key: 'size', order: 'asc' }]

describe.each(['local', 'remote'])('with %s rows', kind => {
  test('a value shows at once as saving, and the saves of a row go in order', async () => {
    const { server, edits } = await mountEditable({ kind })
    server.held = true
    await clickCell(0, 1)
    await press('a{Tab}5{Shift>}{Tab}{/Shift}b{Enter}c{Enter}')
    expect([shown(0, 1), shown(0, 2), cell(0, 1).matches('.v-infinite-cell--saving')]).toEqual(['b', '5', true])
    expect(statusText()).toContain('Saving…')
    expect(server.saved()).toEqual([[0, 'name', 'a'], [1, 'name', 'c']])
    server.answer()
    await expect.poll(() => server.saves.length).toBe(3)
    expect([shown(0, 1), server.saves[2].item.name]).toEqual(['b', 'a'])
    server.held = false
    server.answer()
    server.answer()
    await expect.poll(edits).toEqual([])
    expect([server.rows[0], shown(0, 1), shown(0, 2)]).toEqual([{ id: 0, name: 'b', size: 5 }, 'b', '5'])
  })

  test('a refusal keeps the text, with the server\'s message as text, Retry and Discard', async () => {
    const { server, edits } = await mountEditable({ kind })
    server.held = true
    await clickCell(0, 1)
    await press('a{Enter}b{Enter}')
    server.refuse(Object.assign(new Error('422'), { response: { data: { message: '<b>Taken</b>' } } }))
    server.refuse('Offline')
    await expect.poll(notice).toBe('Could not save Offline 1, Name: b')
    expect(await axeFindings()).toEqual([])
    await button('Discard').click()
    expect([shown(0, 1), shown(1, 1), notice()]).toEqual(['a', 'Row 1', 'Could not save <b>Taken</b> 0, Name: a'])
    await expectFocus(2, 1)
    server.held = false
    await button('Retry').click()
    await expect.poll(edits).toEqual([])
    expect([server.rows[0].name, shown(0, 1), notice()]).toEqual(['a', 'a', undefined])
  })

  test('a draft and a failed save outlive scrolling, a refresh, a sort and a search, and the status line leads to them', async () => {
    const { server, edits, props, table } = await mountEditable({ kind, pageSize: 20, maxPages: 2 })
    const unsaved = [[0, 'name', 'failed', 'failed'], [1, 'name', 'draft', 'draft']]
    server.held = true
    await clickCell(0, 1)
    await press('failed{Enter}draft')
    server.refuse('No')
    for (const top of [4000, 8000, 12_000]) await scrollTo(top)
    table.value.refresh()
    await frames()
    expect([edits(), openField().value]).toEqual([unsaved, 'draft'])

    await page.getByText('Size', { exact: true }).click()
    props.search = 'Row 29'
    await expect.poll(() => drawnRows().length).toBe(11)
    await button('Unsaved: 2').click()
    await button('Unsaved: 2').click()
    expect([edits(), notice()]).toEqual([unsaved, expect.stringMatching(/failed|draft/)])

    props.search = ''
    await expect.poll(() => [shown(0, 1), shown(1, 1)]).toEqual(['failed', 'draft'])
    await scrollTo(12_000)
    // Once these rows have loaded, the first page is out of memory.
    await expect.poll(() => drawnRows().every(row => !row.ariaBusy)).toBe(true)
    const visited = []
    while (visited.length < unsaved.length) {
      await button('Unsaved: 2').click()
      await expect.poll(focusedCell).not.toBeNull()
      visited.push(focusedCell())
    }
    expect(visited.sort()).toEqual([[0, 1], [1, 1]])
  })

  test('a push during an edit or a save does not take the user\'s value', async () => {
    const { server, table, edits } = await mountEditable({ kind })
    const push = fields => table.value.applyChanges({ update: [{ ...Object.assign(server.rows[0], fields) }] })
    server.held = true
    await clickCell(0, 1)
    await press('mi')
    push({ name: 'theirs', size: 1 })
    await press('ne{Enter}')
    push({ name: 'again', size: 2 })
    await expect.poll(() => shown(0, 2)).toBe('2')
    expect([shown(0, 1), server.saves[0].previous]).toEqual(['mine', 'theirs'])
    server.answer()
    await expect.poll(edits).toEqual([])
    expect([shown(0, 1), shown(0, 2), server.rows[0].name]).toEqual(['mine', '2', 'mine'])
  })

  test.each([['down', 2985, 6], ['up', 5, 106]])('a row that its value moves %s stays until the cursor leaves it', async (_, size, line) => {
    const { server, props, edits } = await mountEditable({ kind, sortBy: bySize, topIndex: line - 4 })
    await expect.poll(() => rowElement(line)?.ariaBusy).toBeNull()
    await clickCell(line, 2)
    const top = topOf(line)
    const before = server.requests.length
    await press(`${size}{Shift>}{Tab}{/Shift}`)
    await expect.poll(edits).toEqual([])
    if (props.source) await expect.poll(() => server.requests.length).toBeGreaterThan(before)
    await frames(3)
    const [now] = focusedCell()
    expect([idsFrom(now - 1, 3), topOf(now)]).toEqual([[line - 1, line, line + 1], top])

    await press('{ArrowDown}')
    await expect.poll(() => idsFrom(focusedCell()[0] - 1, 2)).toEqual([line - 1, line + 1])
  })

  test('a row that no longer matches stays until the cursor leaves it', async () => {
    const { edits } = await mountEditable({ kind, search: 'Row 29' })
    await clickCell(1, 1)
    await press('Other{Tab}')
    await expect.poll(() => [edits(), statusText()]).toEqual([[], 'Rows 1–10 of 10'])
    expect([idsFrom(0, 3), shown(1, 1), focusedCell()]).toEqual([[29, 290, 291], 'Other', [1, 2]])
    await userEvent.dblClick(cell(3, 1))
    expect([idsFrom(0, 3), openField().value]).toEqual([[29, 291, 292], 'Row 292'])
  })

  test('a query that changes under the typing leaves the editor and its text', async () => {
    const { server, props } = await mountEditable({ kind })
    await clickCell(5, 1)
    await press('one')
    props.search = 'Row 29'
    await expect.poll(() => drawnRows().length).toBe(12)
    await press(' two{Enter}')
    expect(server.saved()).toEqual([[5, 'name', 'one two']])
    await expect.poll(() => [idsFrom(0, 1), focusedCell()]).toEqual([[29], [0, 1]])
  })

  test('a row that is removed under the typing keeps its text, to be copied', async () => {
    const written = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
    const { server, table, edits } = await mountEditable({ kind })
    await clickCell(2, 1)
    await press('one')
    server.rows.splice(2, 1)
    table.value.applyChanges({ remove: [2] })
    await press(' two{Enter}')
    expect([message(), openField().value, server.saves]).toEqual(['This row is no longer in the list', 'one two', []])
    await clickCell(0, 1)
    expect([idsFrom(1, 2), edits()]).toEqual([[1, 3], [[2, 'name', 'one two', 'removed']]])
    expect(notice()).toBe('This row is no longer in the list 2, Name: one two')
    await button('Copy').click()
    expect(written).toHaveBeenCalledWith('one two')
    await button('Discard').click()
    expect(edits()).toEqual([])
    written.mockRestore()
  })

  test('Escape lets go of a row that was removed under the typing', async () => {
    const { server, table, edits } = await mountEditable({ kind })
    await clickCell(2, 1)
    await press('one')
    server.rows.splice(2, 1)
    table.value.applyChanges({ remove: [2] })
    await press('{Escape}')
    await expect.poll(() => [idsFrom(1, 2), edits(), focusedCell()]).toEqual([[1, 3], [], [2, 1]])
  })

  test('rows that come in above leave the editor, its text and its place on screen', async () => {
    const { server, table } = await mountEditable({ kind, topIndex: 100 })
    await expect.poll(() => rowElement(104)?.ariaBusy).toBeNull()
    await clickCell(104, 1)
    await press('one')
    const top = topOf(104)
    const add = [1000, 1001, 1002].map(recordAt)
    server.rows.unshift(...add)
    table.value.applyChanges({ add })
    await expectFocus(107, 1)
    await press(' two')
    expect([idsFrom(106, 3), topOf(107), openField().value]).toEqual([[103, 104, 105], top, 'one two'])
  })

  test('typing down a sorted column reaches each row once, while the saved ones move away', async () => {
    const { server, edits } = await mountEditable({ kind, sortBy: bySize })
    await clickCell(0, 2)
    for (let count = 0; count < 15; count++) await press(`${9000 + count}{Enter}`)
    await expect.poll(edits).toEqual([])
    expect(server.saved()).toEqual(Array.from({ length: 15 }, (_, id) => [id, 'size', 9000 + id]))
  })

  test('a draft whose row is locked or whose column goes is kept, to be copied', async () => {
    const headers = [columns[0], { ...columns[1], editable: row => row.size < 100 }]
    const { server, table, props } = await mountEditable({ kind, headers })
    await clickCell(0, 1)
    await press('one')
    table.value.applyChanges({ update: [{ ...Object.assign(server.rows[0], { size: 100 }) }] })
    await expect.poll(() => [openField(), notice(), focusedCell()]).toEqual([null, 'Not saved 0, Name: one', [0, 1]])
    props.headers = [columns[0]]
    await expectFocus(0, 0)
    await expect.element(button('Copy')).toBeVisible()
    expect(server.saves).toEqual([])
  })

  test('a save that returns nothing leaves its value in the row', async () => {
    const headers = [columns[0], { title: 'City', key: 'address.city', editable: true }]
    const rows = [{ id: 0, name: '', address: { city: 'Bern', zip: 3000 } }]
    const slots = { 'item.id': ({ item }) => String(item.address.zip) }
    const { edits } = await mountEditable({ kind, rows, headers, save: async () => {} }, { slots })
    await clickCell(0, 1)
    await press('Basel{Enter}')
    await expect.poll(edits).toEqual([])
    expect([shown(0, 0), shown(0, 1)]).toEqual(['3000', 'Basel'])
  })

  test('a save that returns something other than the row is an error, and the value stays', async () => {
    const onError = vi.fn()
    await mountEditable({ kind, onError, save: async () => ({ data: {}, status: 200 }) })
    await clickCell(0, 1)
    await press('a{Enter}')
    await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(/must return the saved row.*\[data, status\]/)
    expect([shown(0, 0), shown(0, 1)]).toEqual(['0', 'a'])
  })
})

test('a page that was served before a save does not undo it', async () => {
  const { server, table, edits } = await mountEditable({ kind: 'remote' })
  server.pagesHeld = true
  server.rows[1].name = 'Fresh'
  table.value.refresh()
  await clickCell(0, 1)
  await press('mine{Enter}')
  await expect.poll(edits).toEqual([])
  server.releasePages()
  await expect.poll(() => shown(1, 1)).toBe('Fresh')
  expect(shown(0, 1)).toBe('mine')
})

test('what is typed while a loading slot stands for the rows goes on in its editor', async () => {
  const { server, props } = await mountEditable({ kind: 'remote' }, { slots: { loading: () => 'Wait' } })
  await clickCell(5, 1)
  await press('one')
  server.pagesHeld = true
  props.search = 'Row 29'
  await expect.element(page.getByText('Wait')).toBeVisible()
  await press(' two{Enter}')
  server.releasePages()
  await expect.poll(server.saved).toEqual([[5, 'name', 'one two']])
})

test('a row that its value takes out of a filter goes when the user turns to the filter\'s menu', async () => {
  const { edits } = await mountEditable({ showFilters: true, filters: [{ key: 'size', operator: 'lt', value: 30 }] })
  await clickCell(1, 2)
  await press('99{Shift>}{Tab}{/Shift}')
  await expect.poll(() => [edits(), idsFrom(0, 3)]).toEqual([[], [0, 1, 2]])
  await button('Filter Size').click()
  await expect.poll(() => [idsFrom(0, 2), drawnRows().length]).toEqual([[0, 2], 2])
})

test('in a long sorted list, a value and its undoing both reach the server', async () => {
  const { server, edits } = await mountEditable({ rows: records(200_000), sortBy: bySize })
  server.held = true
  await clickCell(0, 1)
  await press('a{Tab}{ArrowLeft}b{Tab}{Control>}z{/Control}')
  server.held = false
  server.answer()
  await expect.poll(edits).toEqual([])
  expect([server.saves.map(({ value }) => value), shown(0, 1)]).toEqual([['a', 'b', 'a'], 'a'])
})

test('a row whose group is edited stays in the old one until the cursor leaves it', async () => {
  const rows = records(4).map(row => ({ ...row, name: row.id < 2 ? 'a' : 'b' }))
  const headers = [columns[0], columns[2], { title: 'Team', key: 'team', value: 'name', editable: true }]
  const { edits } = await mountEditable({ rows, headers, groupBy: [{ key: 'name' }], openAll: true, save: async () => {} })
  await clickCell(2, 2)
  await press('{End}b{Shift>}{Tab}{/Shift}')
  await expect.poll(edits).toEqual([])
  const lines = () => drawnRows().map(row => row.matches('.v-data-table__tr') ? row.cells[1].innerText : row.textContent[0]).join('')
  expect([lines(), focusedCell()]).toEqual(['a01b23', [2, 2]])
  await press('{ArrowUp}')
  expect(lines()).toBe('a0b123')
})

test('a rule that takes its time does not hold the user up, and its refusal keeps the text', async () => {
  const verdicts = []
  const rules = [() => new Promise(resolve => verdicts.push(resolve))]
  const { server, edits } = await mountEditable({ headers: [columns[0], { ...columns[1], rules }] })
  await clickCell(0, 1)
  await press('a{Enter}b{Enter}')
  verdicts[0]('Taken')
  verdicts[1](true)
  await expect.poll(edits).toEqual([[0, 'name', 'a', 'failed']])
  expect([server.saved(), notice()]).toEqual([[[1, 'name', 'b']], 'Could not save Taken 0, Name: a'])
})

test('Retry all sends every failed save again, also without a status line', async () => {
  const { server, edits } = await mountEditable({ hideDefaultFooter: true })
  server.held = true
  await clickCell(0, 1)
  await press('a{Enter}b{Enter}')
  server.refuse('Offline')
  server.refuse('Offline')
  server.held = false
  await expect.element(button('Unsaved: 2')).toBeVisible()
  await button('Retry all').click()
  await expect.poll(edits).toEqual([])
  expect(server.rows.slice(0, 2).map(row => row.name)).toEqual(['a', 'b'])
})

test('edits that the table starts with are drafts, and those that the app takes out are discarded', async () => {
  const given = [1, 2].map(id => ({ item: recordAt(id), key: 'name', text: `Kept ${id}`, value: `Kept ${id}`, status: 'failed' }))
  const { server, props, edits } = await mountEditable({ edits: given })
  await expect.poll(edits).toEqual([[1, 'name', 'Kept 1', 'draft'], [2, 'name', 'Kept 2', 'draft']])
  await button('Save').click()
  await expect.poll(() => [server.saved(), edits().length]).toEqual([[[2, 'name', 'Kept 2']], 1])
  props.edits = []
  await expect.poll(() => shown(1, 1)).toBe('Row 1')
})

test('local rows without ids, and read-only ones that the app changes itself, can be edited', async () => {
  const state = reactive([{ name: 'x' }, { name: 'x' }])
  const save = async ({ item, value }) => ({ ...item, name: value.toUpperCase() })
  const { props } = await mountEditable({ items: state, headers: [columns[1]], save })
  await clickCell(1, 0)
  await press('b{Enter}')
  await expect.poll(() => state).toEqual([{ name: 'x' }, { name: 'B' }])

  props.items = readonly(state)
  props.save = async ({ value }) => void (state[0].name = value)
  await clickCell(0, 0)
  await press('c{Enter}')
  await expect.poll(() => [shown(0, 0), props.edits]).toEqual(['c', []])
})

test.each([
  ['a source whose rows have no ids', { source: async () => [{ name: 'a' }] }, {}, /needs rows that have an id.*\[name\]/],
  ['an item slot', { items: records(1) }, { item: () => h('tr', h('td', 'a')) }, /`item` slot/],
])('%s is an error that says so', async (_, props, slots, expected) => {
  const onError = vi.fn()
  mountTable({ headers: columns, save: () => {}, onError, ...props }, { slots })
  await expect.poll(() => document.querySelector('.v-infinite-edit-notice')?.innerText).toMatch(expected)
  expect([onError.mock.calls.length, document.querySelector('[role=grid]')]).toEqual([1, null])
})

describe('without editing, a refresh that moves a row off the loaded pages', () => {
  async function moveAway (control) {
    const server = editServer(records(300))
    const { table } = mountTable({ headers: columns, source: server.load }, { slots: { 'item.size': () => [control()] } })
    await expect.poll(() => rowElement(3)?.ariaBusy).toBeNull()
    await userEvent.click(cell(3, 2).firstElementChild)
    server.rows.push(...server.rows.splice(3, 1))
    server.rows[0].name = 'Fresh'
    table.value.refresh()
    await expect.poll(() => shown(0, 1)).toBe('Fresh')
  }

  test('leaves it while its own input has the focus', async () => {
    await moveAway(() => h('input'))
    await press('typed')
    expect([idsFrom(2, 3), cell(3, 2).firstElementChild.value]).toEqual([[2, 3, 4], 'typed'])
    await userEvent.click(cell(5, 2).firstElementChild)
    expect([idsFrom(2, 3), focusedCell()]).toEqual([[2, 4, 5], [4, 2]])
  })

  test('takes it from under a button', async () => {
    await moveAway(() => h('button', 'Delete'))
    expect(idsFrom(2, 2)).toEqual([2, 4])
  })
})

test.each([['reactive', reactive], ['frozen', rows => Object.freeze(rows.map(Object.freeze))]])(
  'a long sorted %s list shows the last of several saves as soon as it has ended',
  async (_, prepare) => {
    const { server, edits } = await mountEditable({ rows: records(200_000), items: prepare(records(200_000)), sortBy: bySize })
    server.held = true
    await clickCell(0, 1)
    await press('a{Tab}{ArrowLeft}b{Tab}{ArrowLeft}c{Tab}')
    const seen = new Set()
    new MutationObserver(() => seen.add(shown(0, 1))).observe(cell(0, 1), { subtree: true, childList: true, characterData: true })
    server.held = false
    server.answer()
    await expect.poll(edits).toEqual([])
    expect([...seen, shown(0, 1)].filter(text => text !== 'c')).toEqual([])
  },
)
