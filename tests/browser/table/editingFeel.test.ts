import { afterEach, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../support/app.ts'
import { button, cell, clickCell, columns, mountEditable, openField, paste, press } from './editingSupport.ts'
import { refusal, tap } from './savingSupport.ts'
import { indexOf, rowsInView, scroller } from './support.ts'
import { inGerman, mountColumn } from './valuesSupport.ts'

afterEach(() => page.viewport(1280, 800))
const boxOf = element => element.getBoundingClientRect()

test('cells that can be edited are underlined, and the others say why not', async () => {
  const headers = [
    columns[0],
    { ...columns[1], editable: row => row.id !== 1 },
    { ...columns[2], editable: row => row.id !== 1, lockedReason: row => `${row.name} is shipped` },
  ]
  await mountEditable({ headers })
  const isMarked = (line, column) => getComputedStyle(cell(line, column)).textDecorationLine === 'underline'
  expect([isMarked(0, 0), isMarked(0, 1), isMarked(1, 1), isMarked(2, 1)]).toEqual([false, true, false, true])
  await userEvent.dblClick(cell(1, 0))
  expect(refusal()).toBe('Id cannot be edited')
  await press('{ArrowRight}')
  expect(refusal()).toBeUndefined()
  await press('x')
  expect(refusal()).toBe('Name cannot be edited in this row')
  await press('{ArrowRight}')
  paste('5')
  await expect.poll(refusal).toBe('Row 1 is shipped')
})

test('the arrows move through the calendar, into the next month too', async () => {
  await mountColumn({ type: 'date' }, ['2024-03-28'])
  await press('{Enter}{ArrowDown}')
  await expect.poll(() => document.activeElement.closest('.v-date-picker') !== null).toBe(true)
  for (const key of ['{ArrowDown}', '{ArrowRight}', '{Enter}']) {
    await press(key)
    await frames()
  }
  await expect.poll(() => document.activeElement.value).toBe('04/05/2024')
})

test.each([0, 5, 9])('in a low window the calendar leaves the field of row %i free, and that shows its whole date', async line => {
  await page.viewport(900, 600)
  const rows = Array.from({ length: 20 }, (_, id) => ({ id, name: 'x'.repeat(60), day: '2024-12-28' }))
  const headers = [{ title: 'Day', key: 'day', type: 'date', editable: true, width: 110 }, { title: 'Name', key: 'name' }]
  await mountEditable({ rows, headers, height: 590 }, inGerman())
  await clickCell(line, 0)
  await press('{Enter}{ArrowDown}')
  await expect.poll(() => document.activeElement.closest('.v-date-picker') !== null).toBe(true)
  const [field, sheet] = [openField(), document.querySelector('.v-infinite-calendar-sheet')].map(boxOf)
  expect(sheet.top >= field.bottom || sheet.bottom <= field.top, 'apart').toBe(true)
  expect(sheet.top >= 0 && sheet.bottom <= innerHeight, 'in the window').toBe(true)
  expect(openField().scrollWidth).toBeLessThanOrEqual(openField().clientWidth)
})

test('a number brings up the keys for numbers, and a finger gets a button for its sign', async () => {
  const { server } = await mountEditable({ headers: [columns[0], { ...columns[2], rules: [] }] })
  tap(cell(1, 1))
  await frames()
  tap(cell(1, 1))
  await expect.poll(() => openField()?.inputMode).toBe('decimal')
  const sign = button('Change sign').element()
  sign.dispatchEvent(new MouseEvent('click', { bubbles: true }))
  await frames()
  await press('{Enter}')
  expect(server.saved()).toEqual([[1, 'size', -10]])
})

test('on a phone the notice does not hide the editor in the last row', async () => {
  await page.viewport(390, 500)
  await mountEditable({ height: undefined, style: 'height: 480px' })
  const line = indexOf(rowsInView().at(-2))
  tap(cell(line, 1))
  await frames()
  tap(cell(line, 1))
  await expect.poll(() => document.activeElement === openField()).toBe(true)
  await press('A text that is long enough to take the notice to a third and a fourth line')
  await expect.element(button('Discard')).toBeVisible()
  await expect.poll(() => boxOf(openField()).bottom <= boxOf(scroller()).bottom).toBe(true)
})

test('a paste of megabytes is refused at once, and the cell keeps its text', async () => {
  const { server } = await mountEditable()
  await clickCell(0, 1)
  for (const keys of ['{Shift}', 'abc']) {
    await press(keys)
    paste('x'.repeat(10_000_000))
    await expect.poll(refusal).toBe('This text is too long. The limit is 100,000 characters.')
  }
  expect([openField().value, server.saves]).toEqual(['abc', []])
})
