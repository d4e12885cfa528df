import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { button, clickCell, notice, openField, press, records } from './editingSupport.ts'
import { buttons, column, expectCalls, httpError, mountBackOffice, refusal, undo } from './savingSupport.ts'
import { rowElement, statusText } from './support.ts'

const mountSelectable = props => mountBackOffice({ showSelect: true, selection: { all: false, values: [] }, ...props }, { models: ['selection'] })
const tick = line => userEvent.click(rowElement(line).querySelector('input'))
const ids = list => list.map(({ id }) => id)
const going = () => [...document.querySelectorAll('.v-infinite-row--going')].map(row => Number(row.cells[1].textContent))

describe.each(['local', 'remote'])('deleting %s rows', kind => {
  test('shows them as going until remove ends, and takes them out of the selection', async () => {
    const { remove, props } = await mountSelectable({ kind })
    await expect.element(button('Delete')).toBeDisabled()
    await tick(1)
    await tick(3)
    const findings = await axeFindings()
    await button('Delete').click()
    await expect.poll(going).toEqual([1, 3])
    expect(statusText()).toContain('Deleting…')
    expect(await axeFindings()).toEqual(findings)
    await clickCell(1, 2)
    await press('x')
    expect([openField(), refusal()]).toEqual([null, 'This row is being deleted'])
    remove.answer()
    await expect.poll(() => column(1).slice(0, 3)).toEqual(['0', '2', '4'])
    await expect.element(page.getByText('Rows deleted: 2')).toBeInTheDocument()
    expect([remove.calls.map(ids), props.selection.values]).toEqual([[[1, 3]], []])
  })

  test('brings them back with the message, and says nothing if the app has cancelled', async () => {
    const { remove, props } = await mountSelectable({ kind })
    await tick(1)
    await button('Delete').click()
    remove.refuse(new DOMException('Cancelled', 'AbortError'))
    await expect.poll(going).toEqual([])
    expect([notice(), props.selection.values]).toEqual([undefined, [1]])

    await button('Delete').click()
    remove.refuse('Offline')
    await expect.poll(notice).toBe('Could not delete Offline 1')
    await button('Retry').click()
    remove.refuse(httpError(403, { detail: 'It has invoices.' }))
    await expect.poll(notice).toBe('Could not delete It has invoices. 1')
    expect([buttons(), going(), column(1)[1]]).toEqual([['Close'], [], '1'])
  })

  test('deletes a row once, after its save, however often it is asked', async () => {
    const { remove, server, table, props } = await mountSelectable({ kind })
    server.held = true
    await clickCell(1, 2)
    await press('Mine{Enter}')
    await tick(1)
    await userEvent.dblClick(button('Delete'))
    void table.value.removeRows([1])
    await frames()
    expect(remove.calls).toEqual([])
    server.answer()
    await expectCalls(remove, 1)
    remove.answer()
    await expect.poll(() => column(1)[1]).toBe('2')
    expect(await table.value.removeRows([1])).toBe(true)
    expect([remove.calls, props.edits]).toEqual([[[{ id: 1, name: 'Mine', size: 10 }]], []])

    await clickCell(0, 2)
    await undo()
    expect(refusal()).toBe('Adding and deleting rows cannot be undone')
    await undo()
    expect(server.saves.length).toBe(1)
  })

  test('deletes all but the unticked, and only those whose answer is no error', async () => {
    const { remove } = await mountSelectable({ kind, selection: { all: true, values: [0] } })
    await button('Delete').click()
    await expectCalls(remove, 1)
    expect(ids(remove.calls[0])).toEqual(ids(records(300)).slice(1))
    const [{ given }] = remove.waiting
    remove.answer(given.map(({ id }) => id === 7 ? new Error('In use') : undefined))
    await expect.poll(notice).toBe('Could not delete In use 7')
    expect(column(1).slice(0, 2)).toEqual(['0', '7'])
  })

  test('refuses more than 10,000 at once', async () => {
    const { remove, server } = await mountSelectable({ kind, rows: records(10_001), selection: { all: true, values: [] } })
    const asked = server.requests.length
    await button('Delete').click()
    expect([refusal(), remove.calls, server.requests.length]).toEqual(['Too many rows to delete. The limit is 10,000.', [], asked])
  })

  test('removeRows finds rows that are not in view, and says when one does not exist', async () => {
    const onError = vi.fn()
    const { remove, table } = await mountSelectable({ kind, onError })
    const removing = table.value.removeRows([250, 'none'])
    await expectCalls(remove, 1)
    remove.answer()
    expect([await removing, ids(remove.calls[0]), refusal()]).toEqual([false, [250], 'Some rows could not be found'])
    expect(onError.mock.calls[0][0].message).toBe('No row in the list has the id "none".')
    expect(() => table.value.removeRows(3)).toThrow('removeRows needs a list of ids, but got 3.')
  })
})

test('a page that was served before the deleting does not bring the row back', async () => {
  const { remove, server, table } = await mountSelectable({ kind: 'remote' })
  server.pagesHeld = true
  server.rows[0].name = 'Fresh'
  table.value.refresh()
  void table.value.removeRows([1])
  remove.answer()
  await expect.poll(() => column(1)[1]).toBe('2')
  server.releasePages()
  await expect.poll(() => column(2)[0]).toBe('Fresh')
  expect(column(1).slice(0, 3)).toEqual(['0', '2', '3'])
})

test('"all" does not take in rows that have come since they were counted', async () => {
  const { remove, server } = await mountSelectable({ kind: 'remote', selection: { all: true, values: [] } })
  server.rows.push({ id: 'late', name: 'Late', size: 1 })
  await button('Delete').click()
  await expect.poll(refusal).toBe('The list has changed. Check the selection and try again.')
  expect(remove.calls).toEqual([])
})

test('a table that only deletes is no grid, and gives the focus back to its rows', async () => {
  const { remove, props } = await mountSelectable()
  Object.assign(props, { save: undefined, create: undefined })
  await tick(0)
  button('Delete').element().focus()
  await press('{Enter}')
  remove.answer()
  await expect.poll(() => document.activeElement.closest('.v-table__wrapper')).not.toBeNull()
  expect([column(1)[0], document.querySelector('[role=grid]')]).toEqual(['1', null])
})
