import { describe, expect, test, vi } from 'vitest'
import { SaveConflict } from 'vuetify-infinite'
import { frames } from '../support/app.ts'
import {
  button, cell, clickCell, columns, expectFocus, message, mountEditable, notice, openField, press, recordAt, records, shown,
} from './editingSupport.ts'
import { buttons, column, expectCalls, heldCalls, httpError, redo, refusal, undo } from './savingSupport.ts'

const brief = changes => changes.map(({ item, key, value }) => [item.id, key, value])

describe.each(['local', 'remote'])('actions on %s rows', kind => {
  async function mountMany (props) {
    const saveMany = heldCalls(changes => {
      for (const { item, key, value } of changes) mounted.server.rows[item.id][key] = value
    })
    const mounted = await mountEditable({ kind, save: undefined, saveMany, ...props })
    return { ...mounted, saveMany }
  }

  test('with save-on="row", a row goes in one request when the cursor leaves it, and is undone and redone in one', async () => {
    const { saveMany, edits } = await mountMany({ saveOn: 'row' })
    await clickCell(0, 1)
    await press('a{Tab}5{Shift>}{Tab}{/Shift}no{Escape}')
    expect([saveMany.calls, edits()]).toEqual([[], [[0, 'name', 'a', 'draft'], [0, 'size', '5', 'draft']]])
    await press('{ArrowDown}')
    saveMany.answer()
    await expect.poll(edits).toEqual([])
    await undo()
    saveMany.answer()
    await expect.poll(edits).toEqual([])
    await redo()
    const [changed, old] = [[[0, 'name', 'a'], [0, 'size', 5]], [[0, 'name', 'Row 0'], [0, 'size', 0]]]
    expect(saveMany.calls.map(brief)).toEqual([changed, old, changed])
  })

  test('nothing of such a row is sent while one of its cells is refused', async () => {
    const { saveMany } = await mountMany({ saveOn: 'row' })
    await clickCell(0, 1)
    await press('a{Tab}-5')
    await clickCell(3, 1)
    expect([saveMany.calls, notice()]).toEqual([[], 'Not saved Size: Not below zero 0, Name: a Size: -5'])
    await clickCell(0, 2)
    await press('5{Enter}')
    saveMany.refuse(httpError(422, { message: 'Invalid', errors: { size: ['Too small.'] } }))
    await expect.poll(() => [1, 2].map(at => cell(0, at).matches('.v-infinite-cell--failed'))).toEqual([false, true])
    await clickCell(0, 2)
    await press('6{Enter}')
    expect(brief(saveMany.calls[1])).toEqual([[0, 'name', 'a'], [0, 'size', 6]])
  })

  test('each answer of saveMany goes to its own cell, and one undo takes back those that were saved', async () => {
    const { saveMany, table, edits, server } = await mountMany()
    const saving = table.value.setCells([0, 1, 2, 3].map(id => ({ id, key: 'size', value: id === 3 ? -1 : 7 })))
    Object.assign(server.rows[0], { size: 7, name: 'From the server' })
    Object.assign(server.rows[2], { size: 8 })
    saveMany.answer([{ ...server.rows[0] }, new Error('No'), new SaveConflict({ ...server.rows[2] })])
    expect(await saving).toBe(false)
    await expect.poll(edits).toEqual([[1, 'size', '7', 'failed'], [2, 'size', '7', 'failed'], [3, 'size', '-1', 'draft']])
    expect(shown(0, 1)).toBe('From the server')
    await clickCell(6, 1)
    await undo()
    expect(brief(saveMany.calls[1])).toEqual([[0, 'size', 0]])
    expect(column(2).slice(0, 4)).toEqual(['0', '10', '8', '30'])
  })

  test('setCells reaches rows that are not in view, and leaves what is being typed', async () => {
    const { server, table } = await mountEditable({ kind })
    await clickCell(0, 1)
    await press('typ')
    expect(await table.value.setCells([{ id: 250, key: 'size', value: '12' }, { id: 0, key: 'name', value: 'Code' }])).toBe(true)
    await press('ed{Enter}')
    expect(server.saved()).toEqual([[250, 'size', 12], [0, 'name', 'Code'], [0, 'name', 'typed']])
  })

  test('editCell opens a cell wherever its row is', async () => {
    const { server, table } = await mountEditable({ kind })
    for (const id of [4, 250]) {
      expect(await table.value.editCell(id, 'size')).toBe(true)
      await expect.poll(() => document.activeElement === openField() && openField().value).toBe(String(id * 10))
      await press('1{Enter}')
    }
    expect(server.saved()).toEqual([[4, 'size', 1], [250, 'size', 1]])
  })
})

test('what is typed ahead of a row is saved as a row too', async () => {
  const saveMany = heldCalls()
  const { server } = await mountEditable({ kind: 'remote', pageSize: 20, saveOn: 'row', saveMany })
  await clickCell(0, 1)
  server.pagesHeld = true
  await press('{Control>}{End}{/Control}{ArrowUp}{ArrowLeft}a{Tab}5{Tab}b{Tab}')
  server.releasePages()
  await expectCalls(saveMany, 1)
  await press('6{Enter}')
  expect(saveMany.calls.map(brief)).toEqual([[[298, 'name', 'a'], [298, 'size', 5]], [[299, 'name', 'b'], [299, 'size', 6]]])
})

test('a mistake in a call throws, and what the rows do not allow is refused on screen', async () => {
  const onError = vi.fn()
  const headers = [...columns, { title: 'State', key: 'state', type: 'select', options: ['open', 'paid'], editable: true }]
  const { server, table, edits } = await mountEditable({ onError, headers })
  const { setCells, editCell, addRow } = table.value
  expect(() => setCells([{ id: 0, key: 'none', value: 1 }])).toThrow('setCells needs the key of a column, but got the text "none".')
  expect(() => setCells(Array.from({ length: 10_001 }))).toThrow('setCells takes at most 10,000 cells, but got 10,001.')
  expect(() => addRow()).toThrow('addRow needs the table\'s `create`.')
  expect([await editCell(0, 'id'), await setCells([{ id: 0, key: 'id', value: 5 }])]).toEqual([false, false])
  await expect.poll(refusal).toBe('Id cannot be edited')
  expect(await setCells([{ id: 0, key: 'size', value: 'many' }, { id: 0, key: 'state', value: 'lost' }])).toBe(false)
  await expect.poll(edits).toEqual([[0, 'size', 'many', 'draft'], [0, 'state', 'lost', 'draft']])
  expect([server.saves, onError.mock.calls.length]).toEqual([[], 2])
})

test('10,000 cells are saved four at a time, and so are the rules that ask a server', async () => {
  const busy = { now: 0, most: 0 }
  const allBusy = Promise.withResolvers()
  async function request (answer) {
    busy.most = Math.max(busy.most, ++busy.now)
    if (busy.now === 4) allBusy.resolve()
    await allBusy.promise
    busy.now--
    return answer
  }
  const headers = [columns[0], { ...columns[2], rules: [() => request(true)] }]
  const save = ({ item, value }) => request({ ...item, size: value })
  const { table, props } = await mountEditable({ rows: records(10_000), headers, save })
  expect(await table.value.setCells(props.items.map(({ id }) => ({ id, key: 'size', value: -1 })))).toBe(true)
  await expect.poll(() => props.edits).toEqual([])
  expect([busy.most, props.items.every(({ size }) => size === -1)]).toEqual([4, true])
}, 120_000)

test('a rule that has objected offers no Retry, and one that could not be asked does', async () => {
  const rule = heldCalls()
  const { server } = await mountEditable({ headers: [columns[0], { ...columns[1], rules: [rule] }], onError () {} })
  await clickCell(0, 1)
  await press('a{Enter}')
  rule.refuse('Offline')
  await button('Retry').click()
  await expectCalls(rule, 2)
  rule.answer('Taken')
  await expect.poll(buttons).toEqual(['Edit', 'Discard'])
  await button('Edit').click()
  await expectFocus(0, 1)
  expect([message(), openField().value, server.saves]).toEqual(['Taken', 'a', []])
})

describe('v-model:edits', () => {
  const draft = id => ({ item: recordAt(id), key: 'name', text: `Kept ${id}`, value: `Kept ${id}`, status: 'draft' })

  test('shows a draft that is appended', async () => {
    const { props } = await mountEditable()
    props.edits = [...props.edits, draft(1)]
    await expect.poll(() => shown(1, 1)).toBe('Kept 1')
  })

  test('knows a conflict by the item that comes with a draft, if that has the field', async () => {
    const edits = [{ ...draft(1), item: { id: 1 } }, { ...draft(2), item: { id: 2, name: 'Older' } }]
    const { server } = await mountEditable({ edits })
    await button('Take theirs').click()
    await button('Save').click()
    expect(server.saved()).toEqual([[1, 'name', 'Kept 1']])
  })

  test('takes no late copy of its own list for new drafts', async () => {
    const lists = []
    const { props, server } = await mountEditable({}, { models: [], wrap: table => {
      table.props['onUpdate:edits'] = list => lists.push(JSON.parse(JSON.stringify(list)))
      return table
    } })
    await clickCell(0, 1)
    await press('abc{Enter}')
    await expect.poll(() => lists.at(-1)).toEqual([])
    for (const list of lists.splice(0)) {
      props.edits = list
      await frames()
    }
    expect([lists, shown(0, 1), server.saves.length]).toEqual([[], 'abc', 1])
  })

  test('takes one out of 5,000', async () => {
    const { props } = await mountEditable({ rows: records(5000), edits: records(5000).map(({ id }) => draft(id)) })
    await expect.element(button('Unsaved: 5,000')).toBeVisible()
    props.edits = props.edits.slice(1)
    await expect.element(button('Unsaved: 4,999')).toBeVisible()
    expect(column(1).slice(0, 2)).toEqual(['Row 0', 'Kept 1'])
  })
})
