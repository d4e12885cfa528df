import { describe, expect, test, vi } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { VDialog } from 'vuetify/components'
import { ar } from 'vuetify/locale'
import { InfiniteDataTable } from 'vuetify-infinite'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  button, cell, clickCell, columns, copy, editServer, expectFocus, focusedCell, message, mountEditable, openField, paste,
  press, records, shown,
} from './editingSupport.ts'
import { mountTable, rowElement, scroller, scrollTo } from './support.ts'

const between = table => h('div', [h('button', 'Before'), table, h('button', 'After')])

test('a click, keys and a paste that come faster than the table renders act in order', async () => {
  const server = editServer(records(20))
  mountTable({ headers: columns, items: reactive(records(20)), save: server.save })
  rowElement(2).focus()
  cell(2, 1).dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
  for (const key of ['A', 'x', 'Backspace', 'b', 'Tab', '7', 'Enter']) {
    rowElement(2).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))
  }
  paste('8')
  await expect.poll(() => server.saved().sort()).toEqual([[2, 'name', 'Ab'], [2, 'size', 7], [3, 'size', 8]])
  await expectFocus(3, 2)
})

describe('cell focus', () => {
  test('is not there without save, and comes and goes with it', async () => {
    const { props } = mountTable({ headers: columns, items: records(20) })
    await frames()
    const markup = scroller().innerHTML
    await clickCell(1, 1)
    await press('x')
    expect(document.activeElement).toBe(rowElement(1))
    props.save = () => {}
    await expect.poll(() => document.querySelector('table').role).toBe('grid')
    await press('{ArrowRight}')
    await expectFocus(1, 1)
    props.save = undefined
    await expect.poll(() => document.activeElement).toBe(rowElement(1))
    await press('{ArrowUp}')
    expect(scroller().innerHTML.replaceAll(/ tabindex="-?\d"/g, '')).toBe(markup.replaceAll(/ tabindex="-?\d"/g, ''))
  })

  test.each(['local', 'remote'])('is one tab stop, which the keys move over %s rows', async kind => {
    await mountEditable({ kind, disableSort: true }, { wrap: between })
    document.querySelector('button').focus()
    for (const [keys, line, column] of [
      ['{Tab}', 0, 0], ['{ArrowRight}{ArrowDown}', 1, 1], ['{End}{ArrowRight}', 1, 2], ['{PageDown}', 11, 2], ['{Home}', 11, 0],
      ['{Control>}{End}{/Control}', 299, 2], ['{ArrowUp}{ArrowLeft}', 298, 1],
    ]) {
      await press(keys)
      await expectFocus(line, column)
    }
    await press('{Tab}')
    expect(document.activeElement.textContent).toBe('After')
    await press('{Shift>}{Tab}{/Shift}')
    await expectFocus(298, 1)
    await press('{Shift>}{Tab}{/Shift}')
    expect(document.activeElement.textContent).toBe('Before')
  })

  test('follows the arrows from right to left', async () => {
    await mountEditable({}, { vuetify: { locale: { locale: 'ar', messages: { ar } } } })
    await clickCell(0, 0)
    await press('{ArrowLeft}{ArrowLeft}{ArrowRight}')
    await expectFocus(0, 1)
  })

  test('goes down through the cells of the mobile layout, whose titles stay', async () => {
    const { server } = await mountEditable({ mobile: true })
    await clickCell(0, 1)
    await press('{ArrowDown}{ArrowDown}{ArrowDown}New')
    await press('{Enter}')
    expect([server.saved(), focusedCell(), shown(1, 1)]).toEqual([[[1, 'name', 'New']], [2, 1], 'NameNew'])
  })

  test('leaves selection, expansion and row clicks their keys', async () => {
    const onClick = vi.fn()
    const given = { showSelect: true, showExpand: true, modelValue: [], expanded: [], 'onClick:row': onClick }
    const { props, server } = await mountEditable(given, { models: ['modelValue', 'expanded'], slots: { expanded: () => 'More' } })
    await userEvent.click(rowElement(1).querySelector('input'))
    await press('{ArrowDown}{Enter}{ArrowDown}{ArrowRight}{Enter}{ArrowRight} {End}{Enter}')
    expect([props.modelValue, props.expanded, onClick.mock.calls.length, server.saves]).toEqual([[1, 2, 3], [3], 1, []])
  })

  test('passes over group headers after a save, and lets the arrows stop on them', async () => {
    const rows = records(4).map(row => ({ ...row, team: row.id < 2 ? 'a' : 'b' }))
    const { server } = await mountEditable({ rows, groupBy: [{ key: 'team' }], openAll: true })
    await clickCell(2, 2)
    await press('One{Enter}Two{Enter}')
    expect(server.saved()).toEqual([[1, 'name', 'One'], [2, 'name', 'Two']])
    await press('{ArrowUp}{ArrowUp}')
    expect(document.activeElement).toBe(rowElement(3))
    await press('{ArrowUp}')
    await expectFocus(2, 2)
  })

  test('leaves a control of the app\'s its click, its focus and its keys', async () => {
    const onClick = vi.fn()
    const slots = { 'item.name': () => [h('button', { onClick }, 'Open')], 'item.id': () => [h('input', { 'aria-label': 'Note' })] }
    const { server } = await mountEditable({}, { slots })
    await userEvent.click(cell(1, 1).querySelector('button'))
    await press('{Enter}')
    await userEvent.click(cell(2, 0).querySelector('input'))
    await press('b{ArrowLeft}a')
    expect([onClick.mock.calls.length, document.activeElement.value, server.saves]).toEqual([2, 'ab', []])
  })
})

describe('an edit', () => {
  test('starts by typing, and Enter saves and moves down', async () => {
    const { server, props } = await mountEditable()
    await clickCell(1, 1)
    await press('Ada L{Enter}')
    expect(server.saves).toEqual([{ item: { id: 1, name: 'Row 1', size: 10 }, key: 'name', value: 'Ada L', previous: 'Row 1' }])
    await expect.poll(() => [props.items[1].name, shown(1, 1), props.edits, focusedCell()]).toEqual(['Ada L', 'Ada L', [], [2, 1]])
  })

  test('starts with Enter, F2 or a double click, and keeps the row\'s height', async () => {
    const { server } = await mountEditable({ density: 'compact' })
    const height = rowElement(0).offsetHeight
    await clickCell(0, 1)
    await press('{F2}')
    expect([openField().value, rowElement(0).offsetHeight]).toEqual(['Row 0', height])
    await press('!')
    await userEvent.fill(openField(), 'long '.repeat(100))
    expect(rowElement(0).offsetHeight).toBe(height)
    await userEvent.fill(openField(), 'Row 0!')
    await press('{Enter}{Enter}Two{Enter}')
    await userEvent.dblClick(cell(5, 2))
    await press('{End}1{Shift>}{Enter}{/Shift}')
    expect(server.saved()).toEqual([[0, 'name', 'Row 0!'], [1, 'name', 'Two'], [5, 'size', 501]])
    await expectFocus(4, 2)
  })

  test('starts with a second tap, and has buttons in place of Escape and Ctrl+Z', async () => {
    const { server } = await mountEditable()
    function tap (element) {
      element.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' }))
      element.closest('tr').focus()
      element.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
    }
    tap(cell(0, 1))
    await expect.poll(() => document.activeElement).toBe(cell(0, 1))
    tap(cell(0, 1))
    await expect.poll(() => document.activeElement === openField()).toBe(true)
    await press('no')
    await button('Discard').click()
    expect([openField(), shown(0, 1), focusedCell()]).toEqual([null, 'Row 0', [0, 1]])
    await press('yes')
    await button('Save').click()
    await button('Undo').click()
    await expect.poll(server.saved).toEqual([[0, 'name', 'yes'], [0, 'name', 'Row 0']])
  })

  test('goes on after a click beside its field', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 1)
    await press('one')
    await userEvent.click(cell(0, 1), { position: { x: 6, y: 6 } })
    await press(' two{Enter}')
    expect(server.saved()).toEqual([[0, 'name', 'one two']])
  })

  test('keeps a first letter that is the same as the whole value', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 2)
    await press('0.5{Enter}')
    expect(server.saved()).toEqual([[0, 'size', 0.5]])
  })

  test('starts with an input method, whose Enter saves nothing', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 1)
    await commands.compose('に')
    await commands.compose('にほ')
    expect(openField().value).toBe('にほ')
    openField().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }))
    await commands.commitComposition('日本')
    await press('{Enter}')
    expect(server.saved()).toEqual([[0, 'name', '日本']])
  })

  test('goes on with Tab to the next cell that can be edited', async () => {
    const headers = [columns[0], { ...columns[1], editable: row => row.id !== 1 }, columns[2]]
    const { server } = await mountEditable({ headers })
    await clickCell(0, 1)
    await press('a{Tab}1{Tab}2{Tab}b{Shift>}{Tab}{/Shift}')
    expect(server.saved()).toEqual([[0, 'name', 'a'], [0, 'size', 1], [1, 'size', 2], [2, 'name', 'b']])
    await press('{ArrowLeft}x{F2}')
    expect([focusedCell(), openField(), cell(1, 1).ariaReadOnly]).toEqual([[1, 1], null, 'true'])
  })

  test('is cancelled by Escape, which leaves a dialog open', async () => {
    const onUpdate = vi.fn()
    const wrap = table => h(VDialog, { modelValue: true, 'onUpdate:modelValue': onUpdate }, () => table)
    const { server, props } = await mountEditable({}, { wrap })
    await clickCell(0, 1)
    await press('no{Escape}')
    expect([shown(0, 1), props.edits, server.saves, onUpdate.mock.calls]).toEqual(['Row 0', [], [], []])
    await press('yes{Enter}')
    expect(server.saved()).toEqual([[0, 'name', 'yes']])
  })

  test('is saved by a click on another cell, and not if nothing has changed', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 1)
    await press('{Enter}{Enter}Row 1 {Tab}10.0{Enter}5')
    await clickCell(6, 1)
    expect(server.saved()).toEqual([[2, 'size', 5]])
    await expectFocus(6, 1)
  })

  test('is blocked by a rule or by text that is no number, with a message', async () => {
    const { server, edits } = await mountEditable()
    await clickCell(1, 2)
    await press('-1{Enter}')
    expect([message(), openField().ariaInvalid, focusedCell()]).toEqual(['Not below zero', 'true', [1, 2]])
    expect(await axeFindings()).toEqual([])
    await press('x{Tab}')
    expect(message()).toBe('Enter a number like 1234.5')
    await clickCell(4, 1)
    expect([shown(1, 2), edits(), server.saves]).toEqual(['-1x', [[1, 'size', '-1x', 'draft']], []])
  })

  test('brings its row back into view when the user types on', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 1)
    await scrollTo(8000)
    await press('one')
    await scrollTo(8000)
    await press(' two')
    expect(scroller().scrollTop).toBe(0)
    await press('{Enter}')
    expect(server.saved()).toEqual([[0, 'name', 'one two']])
  })

  test('starts in a row whose page has been dropped', async () => {
    const { server } = await mountEditable({ kind: 'remote', pageSize: 20, maxPages: 2 })
    await clickCell(1, 1)
    for (const top of [4000, 8000, 12_000]) {
      await scrollTo(top)
      await expect.poll(() => document.querySelector('tbody [aria-busy]')).toBeNull()
    }
    server.pagesHeld = true
    await press('one{Tab}')
    server.releasePages()
    await expect.poll(() => [server.saved(), shown(1, 1), shown(2, 1)]).toEqual([[[1, 'name', 'one']], 'one', 'Row 2'])
    await expectFocus(1, 2)
  })

  test('in a table inside an expanded row is that table\'s alone', async () => {
    const inner = editServer(records(2))
    const items = reactive(records(2))
    const slots = { expanded: () => h(InfiniteDataTable, { class: 'inner', headers: columns, items, save: inner.save, height: 200 }) }
    const { server } = await mountEditable({ expanded: [0] }, { slots })
    await expect.poll(() => document.querySelector('.inner [role=grid]')).not.toBeNull()
    await userEvent.click(document.querySelector('.inner [data-index="0"]').cells[1])
    await press('{ArrowDown}in{Enter}')
    expect([inner.saved(), server.saved()]).toEqual([[[1, 'name', 'in']], []])
  })

  test('that is typed on a row that is still loading lands in that row', async () => {
    const { server } = await mountEditable({ kind: 'remote' })
    await clickCell(0, 1)
    server.pagesHeld = true
    await press('{Control>}{End}{/Control}42{Enter}')
    server.releasePages()
    await expect.poll(server.saved).toEqual([[299, 'size', 42]])
  })
})

describe('Ctrl+Z', () => {
  test.each(['local', 'remote'])('takes back the last saves of %s rows through save, one still under way too', async kind => {
    const { server } = await mountEditable({ kind })
    await clickCell(0, 1)
    await press('a{Enter}')
    server.held = true
    await press('b{Enter}{Control>}z{/Control}')
    expect([shown(1, 1), focusedCell()]).toEqual(['Row 1', [1, 1]])
    server.held = false
    server.answer()
    await press('{Control>}zzz{/Control}')
    await expect.poll(server.saved).toEqual([[0, 'name', 'a'], [1, 'name', 'b'], [1, 'name', 'Row 1'], [0, 'name', 'Row 0']])
    expect([shown(0, 1), openField()]).toEqual(['Row 0', null])
  })
})

describe('the clipboard', () => {
  const rows = () => [{ id: 0, name: '=SUM(A1)', size: -1.5 }, { id: 1, name: 'Say "hi"\nagain', size: 2 }, { id: 2, name: 'c', size: 3 }]

  test('takes the cell, or the selected rows, guarded against formulas', async () => {
    const { props } = await mountEditable({ rows: rows(), showSelect: true, modelValue: [] }, { models: ['modelValue'] })
    await clickCell(0, 2)
    expect(await copy()).toBe('\'=SUM(A1)')
    await press('{ArrowLeft}')
    expect(await copy()).toBe('0')
    props.modelValue = [0, 1]
    expect(await copy()).toBe('0\t\'=SUM(A1)\t-1.5\r\n1\t"Say ""hi""\nagain"\t2')
  })

  test('gives a cell back as it was copied', async () => {
    const { server } = await mountEditable({ rows: rows() })
    await clickCell(0, 1)
    await press('{Control>}c{/Control}{ArrowDown}{ArrowDown}{Control>}v{/Control}{ArrowUp}{Control>}c{/Control}{ArrowUp}{Control>}v{/Control}')
    expect(server.saved()).toEqual([[2, 'name', '=SUM(A1)'], [0, 'name', 'Say "hi"\nagain']])
  })

  test('is pasted through the rules, and one cell at a time', async () => {
    const { server } = await mountEditable()
    await clickCell(0, 2)
    paste('1\t2')
    await expect.poll(() => document.querySelector('.v-infinite-edit-notice')?.innerText).toBe('Paste one cell at a time')
    paste('1,234.5\r\n')
    await press('{ArrowDown}')
    paste('-4')
    await expect.poll(message).toBe('Not below zero')
    expect(server.saved()).toEqual([[0, 'size', 1234.5]])
  })

  test('loads selected rows that are not in memory, and refuses too many', async () => {
    const written = vi.spyOn(navigator.clipboard, 'write').mockResolvedValue()
    const { props, server, table } = await mountEditable({ kind: 'remote', showSelect: true, modelValue: [0, 299] })
    await clickCell(0, 2)
    await copy()
    expect(await (await written.mock.calls[0][0][0].getType('text/plain')).text()).toBe('0\tRow 0\t0\r\n299\tRow 299\t2990')
    server.rows = records(10_001)
    table.value.refresh()
    await expect.poll(() => document.querySelector('table').ariaRowCount).toBe('10002')
    props.modelValue = server.rows.map(({ id }) => id)
    await copy()
    expect(document.querySelector('.v-infinite-edit-notice').innerText).toBe('Too many rows to copy. The limit is 10,000.')
    written.mockRestore()
  })
})
