import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { VDialog } from 'vuetify/components'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  button, cell, clickCell, columns, expectFocus, message, notice, openField, press, records, shown,
} from './editingSupport.ts'
import { buttons, column, expectCalls, httpError, mountBackOffice, redo, refusal, tap, undo } from './savingSupport.ts'
import { drawnRows, hasBlank, rowElement, rowsInView, scrollTo, statusText } from './support.ts'

const required = [columns[0], { ...columns[1], rules: [name => name !== '' || 'Required'] }, { ...columns[2], rules: [size => size > 0 || 'Above zero'] }]
const entered = props => props.edits.map(({ newRow, key, text, status }) => [newRow, key, text, status])

async function addRow () {
  await button('Add row').click()
  await expect.poll(() => openField() !== null && document.activeElement === openField()).toBe(true)
}

describe.each(['local', 'remote'])('a new row among %s rows', kind => {
  test('opens on top, is created when the cursor leaves it, and stays in view under a sort', async () => {
    const { create, props, server } = await mountBackOffice({ kind, sortBy: [{ key: 'size' }] })
    await scrollTo(5000)
    await addRow()
    await expectFocus(0, 1)
    expect(await axeFindings()).toEqual([])
    await press('Ada{Tab}9999')
    expect(create.calls).toEqual([])
    await press('{Enter}')
    expect(create.calls).toEqual([{ name: 'Ada', size: 9999 }])
    await expect.poll(() => entered(props)).toEqual([[1, 'name', 'Ada', 'saving'], [1, 'size', '9999', 'saving']])

    const asked = server.requests.length
    create.answer()
    await expect.poll(() => column(0).slice(0, 3)).toEqual(['1000', '0', '1'])
    if (kind === 'remote') await expect.poll(() => server.requests.length).toBeGreaterThan(asked)
    await frames(3)
    expect({ ids: column(0).slice(0, 3), edits: props.edits, hasBlank: hasBlank() }).toEqual({ ids: ['1000', '0', '1'], edits: [], hasBlank: false })
    await expect.element(page.getByText('Row added')).toBeInTheDocument()
    expect(statusText()).toMatch(/Rows 1–\d+ of 301/)

    await press('{Control>}{End}{/Control}')
    await expect.poll(() => column(0).slice(-2)).toEqual(['299', '1000'])
    await scrollTo(0)
    await expect.poll(() => column(0)[0]).toBe('0')
  })

  test('just goes if it is untouched', async () => {
    const { create, props } = await mountBackOffice({ kind })
    await addRow()
    await press('{Escape}')
    await expect.poll(() => column(0)[0]).toBe('0')
    await addRow()
    await clickCell(3, 1)
    await expect.poll(() => column(0)[0]).toBe('0')
    await expectFocus(2, 1)
    await addRow()
    await addRow()
    expect(column(0).slice(0, 2)).toEqual(['', '0'])
    await press('{Tab}{Tab}')
    await expect.poll(() => column(0)[0]).toBe('0')
    expect({ created: create.calls, edits: props.edits }).toEqual({ created: [], edits: [] })
  })

  test('waits for the rules of all its cells, and Enter leads to the one that objects', async () => {
    const { create, props } = await mountBackOffice({ kind, headers: required })
    await addRow()
    await press('Ada{Enter}')
    await expectFocus(0, 2)
    expect(message()).toBe('Above zero')
    await clickCell(4, 1)
    expect(notice()).toBe('Not saved Size: Above zero New row, Name: Ada')
    expect({ created: create.calls, edits: entered(props) }).toEqual({ created: [], edits: [[1, 'name', 'Ada', 'draft'], [1, 'size', '', 'draft']] })
    await clickCell(0, 2)
    await press('5{Enter}')
    expect(create.calls).toEqual([{ name: 'Ada', size: 5 }])
  })

  test('takes what is typed while it is being created, in the same editor, and saves that under its real id', async () => {
    const { create, server, props } = await mountBackOffice({ kind })
    await addRow()
    await press('Ada{Enter}{ArrowUp}{ArrowRight}7{Shift>}{Tab}{/Shift}Ada L')
    const field = openField()
    create.answer()
    await expect.poll(() => shown(0, 0)).toBe('1000')
    await press('ovelace')
    expect(openField()).toBe(field)
    await press('{Enter}')
    await expect.poll(() => props.edits).toEqual([])
    expect(server.saved().sort()).toEqual([[1000, 'name', 'Ada Lovelace'], [1000, 'size', 7]])
    expect(column(1).filter(name => name.startsWith('Ada'))).toEqual(['Ada Lovelace'])
  })

  test('keeps all that was typed through a failure and another query, and then shows once', async () => {
    const { create, props, server } = await mountBackOffice({ kind })
    await addRow()
    await press('Row 29x{Enter}{ArrowUp}{ArrowRight}7{Enter}')
    props.search = 'Row 29'
    await expect.poll(() => drawnRows().length).toBe(12)
    create.refuse('Offline')
    await expect.poll(() => entered(props)).toEqual([[1, 'name', 'Row 29x', 'failed'], [1, 'size', '7', 'failed']])
    expect(notice()).toBe('Could not save Offline New row, Name: Row 29x Size: 7')
    expect(props.edits.map(({ item }) => item)).toEqual([{}, {}])

    await button('Retry').click()
    create.answer()
    await expect.poll(() => column(0).filter(id => id === '1000' || id === '')).toEqual(['1000'])
    expect({ created: create.calls, saves: server.saves }).toEqual({ created: [{ name: 'Row 29x' }, { name: 'Row 29x', size: 7 }], saves: [] })
  })

  test('shows the server\'s errors on their own cells, also on one that was left empty', async () => {
    const { create, props } = await mountBackOffice({ kind })
    await addRow()
    await press('Ada{Enter}')
    create.refuse(httpError(400, { size: ['This field is required.'] }))
    await expect.poll(() => cell(0, 2).matches('.v-infinite-cell--failed')).toBe(true)
    expect(cell(0, 1).matches('.v-infinite-cell--failed')).toBe(false)
    expect([notice(), buttons()]).toEqual(['Could not save Size: This field is required. New row, Name: Ada', ['Edit', 'Discard']])
    await button('Edit').click()
    await expectFocus(0, 2)
    await press('4{Enter}')
    create.answer()
    await expect.poll(() => props.edits).toEqual([])
    expect(create.calls[1]).toEqual({ name: 'Ada', size: 4 })
  })

  test('shows once, and as it is by now, if a push was faster than the answer', async () => {
    const { create, table, server } = await mountBackOffice({ kind })
    await addRow()
    await press('Ada{Enter}')
    server.rows.unshift({ id: 1000, name: 'Ada Lovelace', size: 1 })
    table.value.applyChanges({ add: [{ ...server.rows[0] }] })
    create.answer({ id: 1000, name: 'Ada', size: 1 })
    await expect.poll(() => column(1).slice(0, 2)).toEqual(['Ada Lovelace', 'Row 0'])
  })

  test('can be the first row of an empty table, and the next follows it', async () => {
    const { create, props, table } = await mountBackOffice({ kind })
    props.search = 'nothing'
    await expect.poll(() => drawnRows().length).toBe(0)
    for (const name of ['a', 'b']) {
      table.value.addRow({ size: 3, team: 'x' })
      await expect.poll(() => document.activeElement === openField()).toBe(true)
      await press(`${name}{Enter}`)
    }
    create.answer()
    create.answer()
    await expect.poll(() => column(0)).toEqual(['1001', '1000'])
    expect(create.calls).toEqual(['a', 'b'].map(name => ({ name, size: 3, team: 'x' })))
  })
})

test('none of the app\'s functions and slots is given a new row, whose values are nested as its keys are', async () => {
  const rows = records(3).map(({ id, name }) => ({ meta: { id }, person: { name, city: 'Bern' } }))
  const onClick = vi.fn()
  const headers = [
    { title: 'Label', key: 'label', value: row => row.person.name.toUpperCase(), cellProps: ({ item }) => ({ title: item.person.city }) },
    { title: 'Name', key: 'person.name', editable: row => row.meta.id > 0, cellFormat: (name, row) => `${name} (${row.person.city})` },
  ]
  const slots = { 'item.label': ({ item }) => item.person.city, expanded: ({ item }) => item.person.name }
  const rowProps = ({ item }) => ({ title: item.person.name })
  const given = { itemValue: row => row.meta.id, rowProps, showSelect: true, showExpand: true }
  const { create } = await mountBackOffice({ rows, headers, ...given, 'onClick:row': onClick, modelValue: [] }, { slots })
  await addRow()
  await press('Ada{Shift>}{Tab}{/Shift}')
  await clickCell(0, 1)
  await press('{Enter} {Control>}c{/Control}{ArrowDown}')
  expect([create.calls, onClick.mock.calls, shown(0, 2)]).toEqual([[{ person: { name: 'Ada' } }], [], 'Ada'])
  create.answer({ meta: { id: 9 }, person: { name: 'Ada', city: 'Basel' } })
  await expect.poll(() => [shown(0, 1), shown(0, 2)]).toEqual(['Basel', 'Ada (Basel)'])
})

test('Escape does not close a dialog around a row that is half filled in', async () => {
  const onUpdate = vi.fn()
  const wrap = table => h(VDialog, { modelValue: true, 'onUpdate:modelValue': onUpdate }, () => table)
  await mountBackOffice({}, { wrap })
  await addRow()
  await press('Ada{Tab}5{Escape}{Escape}')
  expect([onUpdate.mock.calls, shown(0, 1), shown(0, 2)]).toEqual([[], 'Ada', ''])
})

test('a shift-click takes in a row that has been created, once, and none that has not', async () => {
  const given = { showSelect: true, modelValue: [], sortBy: [{ key: 'size' }] }
  const { create, props } = await mountBackOffice(given, { models: ['modelValue'] })
  await addRow()
  await press('a{Tab}15{Enter}')
  create.answer()
  await addRow()
  await press('b{Enter}')
  await userEvent.click(rowElement(1).querySelector('input'))
  await userEvent.click(rowElement(5).querySelector('input'), { modifiers: ['Shift'] })
  await expect.poll(() => props.modelValue).toEqual([1000, 0, 1, 2])
})

test('local rows without ids are added and deleted too', async () => {
  const items = reactive([{ name: 'a' }, { name: 'a' }])
  const { create, remove } = await mountBackOffice({ items, headers: [columns[1]], showSelect: true })
  await addRow()
  await press('b{Enter}')
  create.answer({ name: 'B' })
  await userEvent.click(rowElement(1).querySelector('input'))
  await button('Delete').click()
  remove.answer(undefined)
  await expect.poll(() => [items, column(1)]).toEqual([[{ name: 'B' }, { name: 'a' }], ['B', 'a']])
})

test('what follows a create leaves the server\'s defaults alone', async () => {
  const headers = [columns[0], columns[1], { ...columns[2], rules: [async () => true] }, { title: 'Note', key: 'note', editable: true }]
  const { create, server, props } = await mountBackOffice({ headers })
  await addRow()
  await press('Ada')
  const save = button('Save').element()
  save.click()
  save.click()
  await expectCalls(create, 1)
  await clickCell(0, 3)
  await press('Late{Enter}')
  server.rows.push({ id: 1000, name: 'Ada', size: 42 })
  create.answer({ ...server.rows.at(-1) })
  await expect.poll(() => props.edits).toEqual([])
  expect([create.calls, server.saved()]).toEqual([[{ name: 'Ada' }], [[1000, 'note', 'Late']]])
})

test('a new row outlives its table as JSON', async () => {
  const first = await mountBackOffice()
  first.table.value.addRow({ team: 'x' })
  await expect.poll(() => document.activeElement === openField()).toBe(true)
  await press('Ada{Tab}5')
  const edits = JSON.parse(JSON.stringify(first.props.edits))
  first.app.unmount()
  const { create } = await mountBackOffice({ edits })
  await expect.poll(() => [shown(0, 1), shown(0, 2)]).toEqual(['Ada', '5'])
  await button('Save').click()
  expect(create.calls).toEqual([{ team: 'x', name: 'Ada', size: 5 }])
})

test('its cells are undone one by one before it is created, and the creating is not', async () => {
  const { create, server } = await mountBackOffice()
  await clickCell(3, 1)
  await press('Earlier{Enter}')
  await addRow()
  await press('Ada{Tab}5{Shift>}{Tab}{/Shift}')
  await undo()
  expect([shown(0, 1), shown(0, 2)]).toEqual(['Ada', ''])
  await redo()
  await press('{ArrowDown}')
  create.answer()
  await expect.poll(() => shown(0, 0)).toBe('1000')
  await undo()
  expect([refusal(), create.calls, server.saves.length]).toEqual(['Adding and deleting rows cannot be undone', [{ name: 'Ada', size: 5 }], 1])
})

test('is filled in, saved and discarded by touch on a phone', async () => {
  await page.viewport(390, 700)
  const { create } = await mountBackOffice({ mobile: true, height: 500 })
  for (const ending of ['Discard', 'Save']) {
    await addRow()
    await press('Ada')
    tap(cell(0, 2))
    await frames()
    tap(cell(0, 2))
    await expect.poll(() => document.activeElement === openField()).toBe(true)
    await press('5')
    await button(ending).click()
    await expect.poll(() => shown(0, 1)).toBe(ending === 'Save' ? 'NameAda' : 'NameRow 0')
  }
  expect([create.calls, openField()]).toEqual([[{ name: 'Ada', size: 5 }], null])
  await page.viewport(1280, 800)
})

test('a create that returns nothing has the source asked again, and one that returns something else is an error', async () => {
  const onError = vi.fn()
  const { create, server } = await mountBackOffice({ kind: 'remote', onError })
  for (const [name, answer] of [['a', undefined], ['b', { status: 201 }]]) {
    await addRow()
    await press(`${name}{Enter}`)
    server.rows.unshift({ id: name, name, size: 1 })
    create.answer(answer)
    await expect.poll(() => column(0)[0]).toBe(name)
  }
  expect(column(1).slice(0, 3)).toEqual(['b', 'a', 'Row 0'])
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([expect.stringMatching(/`create` must return.*\[status\]/)])
})

test('without save, only new rows can be edited', async () => {
  const { create } = await mountBackOffice({ save: undefined })
  await clickCell(1, 1)
  await press('x')
  expect(openField()).toBeNull()
  await addRow()
  await press('Ada{Enter}')
  await expectCalls(create, 1)
})

test('a refused new row stays while the user reads on far below, and the view holds still when it goes', async () => {
  const { create } = await mountBackOffice({ kind: 'remote', pageSize: 20, maxPages: 2 })
  await addRow()
  await press('Ada{Enter}')
  create.refuse('Offline')
  await scrollTo(8000)
  await expect.poll(() => rowsInView().every(row => !row.ariaBusy)).toBe(true)
  const [top] = rowsInView()
  const [id, place] = [top.cells[0].textContent, top.getBoundingClientRect().top]
  expect(Number(id)).toBe(Number(top.dataset.index) - 1)
  await button('Discard').click()
  await frames(3)
  expect([rowsInView()[0].cells[0].textContent, rowsInView()[0].getBoundingClientRect().top]).toEqual([id, place])
  await scrollTo(0)
  await expect.poll(() => rowElement(0)?.cells[0].textContent).toBe('0')
})
