import { describe, expect, test } from 'vitest'
import { SaveConflict } from 'vuetify-infinite'
import { axeFindings } from '../support/axe.ts'
import { button, cell, clickCell, columns, expectFocus, message, mountEditable, notice, press, shown } from './editingSupport.ts'
import { buttons, column, expectCalls, heldCalls, httpError, redo, refusal, undo } from './savingSupport.ts'
import { rowsInView, scrollTo } from './support.ts'

const withValue = ({ item, key, value }) => ({ ...item, [key]: value })

async function mountShared (props) {
  const save = heldCalls(withValue)
  const mounted = await mountEditable({ save, ...props })
  const push = (id, fields) =>
    mounted.table.value.applyChanges({ update: [{ ...Object.assign(mounted.server.rows[id], fields) }] })
  return { ...mounted, save, push }
}

describe.each(['local', 'remote'])('beside a colleague, on %s rows', kind => {
  test('a conflict shows both values; "Keep mine" saves on their row, and "Take theirs" saves nothing', async () => {
    const { save, server, props } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Mine{Enter}Mine too{Enter}')
    const theirs = [0, 1].map(id => ({ ...Object.assign(server.rows[id], { name: `Theirs ${id}`, size: 7, version: 2 }) }))
    for (const row of theirs) save.refuse(new SaveConflict(row))
    await expect.poll(notice).toBe('Somebody else has changed this row 1, Name: Mine Mine too · Theirs Theirs 1')
    expect([buttons(), shown(0, 2), props.edits[0].isConflict]).toEqual([['Keep mine', 'Take theirs'], '7', true])
    expect(await axeFindings()).toEqual([])

    await button('Take theirs').click()
    await button('Keep mine').click()
    expect(save.calls[2]).toEqual({ item: theirs[0], key: 'name', value: 'Mine', previous: 'Theirs 0' })
    save.answer()
    await expect.poll(() => props.edits).toEqual([])
    expect([shown(0, 1), shown(1, 1), save.calls.length]).toEqual(['Mine', 'Theirs 1', 3])
  })

  test('a save that waits its turn does not overwrite what came with the conflict', async () => {
    const { save, server, props } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Same{Tab}5{Enter}')
    save.refuse(new SaveConflict({ ...Object.assign(server.rows[0], { name: 'Same', size: 7 }) }))
    await expect.poll(notice).toBe('Somebody else has changed this row 0, Size: Mine 5 · Theirs 7')
    expect([save.calls.length, props.edits.length]).toEqual([1, 1])
  })

  test('a failed save is not tried again over a value that was pushed since', async () => {
    const { save, push } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Mine{Enter}')
    save.refuse('Offline')
    await expect.poll(buttons).toEqual(['Retry', 'Discard'])
    push(0, { name: 'Theirs' })
    await expect.poll(buttons).toEqual(['Keep mine', 'Take theirs'])
  })

  test('the editor shows what is pushed into its cell', async () => {
    const { push } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Mi')
    push(0, { name: 'Theirs' })
    await expect.poll(message).toBe('Changed meanwhile to: Theirs')
  })

  test('no answer undoes a newer change', async () => {
    const { save, push, props, server } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Mine{Enter}')
    const answer = { ...Object.assign(server.rows[0], { name: 'MINE' }) }
    push(0, { size: 7 })
    save.answer(answer)
    await expect.poll(() => props.edits).toEqual([])
    expect([shown(0, 1), shown(0, 2)]).toEqual(['MINE', '7'])
  })

  test('nor does one undo a change that came after its own value was pushed', async () => {
    const { save, push, props } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Mine{Enter}')
    push(0, { name: 'Mine' })
    push(0, { name: 'Theirs' })
    save.answer()
    await expect.poll(() => props.edits).toEqual([])
    await undo()
    expect([shown(0, 1), save.calls.length]).toEqual(['Theirs', 1])
  })

  test('a value that is pushed into the cell that is being saved is not overwritten under its own version', async () => {
    const { save, push } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('One{Enter}{ArrowUp}Two{Enter}')
    push(0, { name: 'Theirs', version: 3 })
    save.answer({ id: 0, name: 'One', size: 0, version: 2 })
    await expectCalls(save, 2)
    expect(save.calls[1].item.version).toBe(2)
  })

  test.each([['changed', { name: 'Theirs' }], ['locked', { size: 999 }]])('undo leaves a cell that has been %s since', async (_, fields) => {
    const headers = [columns[0], { ...columns[1], editable: row => row.size < 999 }]
    const { save, push, props, server } = await mountShared({ kind, headers })
    await clickCell(0, 1)
    await press('Mine{Enter}')
    server.rows[0].name = 'Mine'
    save.answer()
    await expect.poll(() => props.edits).toEqual([])
    push(0, fields)
    await undo()
    expect([refusal(), save.calls.length]).toEqual(['Name has changed since, and was left as it is', 1])
    await expectFocus(0, 1)
  })

  test('undo takes back the latest action, which may be one that failed, and brings it into view', async () => {
    const { save, props } = await mountShared({ kind, pageSize: 20, maxPages: 2 })
    await clickCell(1, 1)
    await press('One{Enter}')
    save.answer()
    await clickCell(5, 1)
    await press('Five{Enter}')
    save.refuse(httpError(400, { name: ['Taken'] }))
    await expect.poll(notice).toBe('Could not save Taken 5, Name: Five')
    await scrollTo(12_000)
    await expect.poll(() => rowsInView().every(row => !row.ariaBusy)).toBe(true)
    await clickCell(Number(rowsInView()[2].dataset.index), 1)
    await undo()
    await expectFocus(5, 1)
    expect([shown(5, 1), props.edits, save.calls.length]).toEqual(['Row 5', [], 2])
    await redo()
    expect([shown(5, 1), save.calls[2].value]).toEqual(['Five', 'Five'])
  })

  test('an edited id is undone on the same row, in the column\'s type', async () => {
    const rows = [{ id: 1, name: '', price: '1.50', day: new Date(2024, 2, 5) }, { id: 2, name: '', price: '2.50', day: new Date(2024, 2, 6) }]
    const headers = [['id', 'number'], ['price', 'number'], ['day', 'date']].map(([key, type]) => ({ title: key, key, type, editable: true }))
    const { save, props, server } = await mountShared({ kind, rows, headers })
    async function answer (count) {
      await expectCalls(save, count)
      Object.assign(server.rows[1], withValue(save.calls.at(-1)))
      save.answer()
      await expect.poll(() => props.edits).toEqual([])
    }
    await clickCell(1, 2)
    await press('1/1/2025{Shift>}{Tab}{/Shift}9{Shift>}{Tab}{/Shift}99{Tab}')
    for (const count of [1, 2]) {
      await expectCalls(save, count)
      Object.assign(server.rows[1], withValue(save.calls.at(-1)))
      save.answer()
    }
    await answer(3)
    for (const count of [4, 5, 6]) {
      await undo()
      await answer(count)
    }
    expect(save.calls.slice(3).map(({ item, key, value }) => [item.id, key, value])).toEqual([[99, 'id', 2], [2, 'price', 2.5], [2, 'day', '2024-03-06']])
    expect(column(0)).toEqual(['1', '2'])
  })

  test('an error about another field names it, and Retry comes once the row has changed', async () => {
    const { save } = await mountShared({ kind })
    await clickCell(0, 1)
    await press('Paid{Tab}')
    save.refuse(httpError(400, { size: ['Required.'], paid_at: ['Required.'] }))
    await expect.poll(notice).toBe('Could not save Size: Required. paid_at: Required. 0, Name: Paid')
    expect([buttons(), cell(0, 2).matches('.v-infinite-cell--failed')]).toEqual([['Edit', 'Discard'], false])
    await press('5{Enter}')
    save.answer()
    await expect.poll(buttons).toEqual(['Retry', 'Discard'])
  })
})

test('a value that has locked its own row can be undone', async () => {
  const { save, props } = await mountShared({ headers: [columns[0], { ...columns[1], editable: row => row.name !== 'Shipped' }] })
  await clickCell(0, 1)
  await press('Shipped{Enter}')
  save.answer()
  await expect.poll(() => props.edits).toEqual([])
  await undo()
  expect(save.calls[1].value).toBe('Row 0')
})

test('after a bare 409 the row loads again, so that Retry sends its new version', async () => {
  const { save, server } = await mountShared({ kind: 'remote' })
  await clickCell(0, 1)
  await press('Mine{Enter}')
  server.rows[0].version = 2
  save.refuse(httpError(409, ''))
  await button('Retry').click()
  expect(save.calls[1].item.version).toBe(2)
})

test('discarding a save whose answer was cut loads the row again', async () => {
  const { save, server } = await mountShared({ kind: 'remote' })
  await clickCell(0, 1)
  await press('mine{Enter}')
  server.rows[0].name = 'MINE'
  save.refuse('Network Error')
  await button('Discard').click()
  await expect.poll(() => shown(0, 1)).toBe('MINE')
})
