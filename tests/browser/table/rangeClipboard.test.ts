import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { commands, page } from 'vitest/browser'
import { fakeServer } from '../support/server.ts'
import { button, cell, clickCell, columns, openField, paste, pasteReally, press, recordAt, records, shown } from './editingSupport.ts'
import { control, drag, handle, middleOf, mountRanges, onClipboard, READ_ONLY, select, shift, summary } from './rangeSupport.ts'
import { heldCalls, mountBackOffice, refusal, undo } from './savingSupport.ts'
import { scrollTo } from './support.ts'
import { peopleColumn } from './valuesSupport.ts'

const MOVED = 'The rows have changed, so nothing was done. Check the selection and try again.'
const lines = (start, end, text) => Array.from({ length: end - start }, (_, at) => text(start + at)).join('\n')
const expectSummary = text => expect.poll(summary).toBe(text)
const expectCopied = () => expect.element(page.getByText('Copied')).toBeInTheDocument()
const savedOf = ({ server }) => server.saved().map(change => change.join(' ')).sort()

/** A source's rows, of which the names of these are selected. Those in the middle are not loaded. */
async function mountLongRange (first, last, props) {
  const mounted = await mountRanges({ kind: 'remote', rows: records(2000), pageSize: 50, ...props })
  for (const line of [first, last]) {
    mounted.table.value.scrollToIndex(line, { align: 'center' })
    await expect.element(page.getByText(`Row ${line}`, { exact: true })).toBeVisible()
    await page.elementLocator(cell(line, 1)).click({ modifiers: line === last ? ['Shift'] : [] })
  }
  await mounted.expectRange(`${first} name – ${last} name`)
  return mounted
}

describe('a copy', () => {
  test('has the cells of the range, also in a read-only table, which refuses to be written', async () => {
    await mountRanges({ ...READ_ONLY, showSelect: true })
    await select(1, 2, 2, 2)
    await control('c')
    expect(await onClipboard()).toBe('Row 1\t10\nRow 2\t20')
    await control('v')
    await expect.poll(refusal).toBe('This table cannot be edited')
    await clickCell(4, 2)
    await control('c')
    expect(await onClipboard()).toBe('Row 4')
  })

  test('reads only the rows of its range, and reaches the clipboard after a slow read', async () => {
    const { server } = await mountLongRange(1010, 1290)
    server.requests.length = 0
    server.pagesHeld = true
    await control('c')
    await expectSummary('Reading rows…')
    await expect.element(page.getByRole('progressbar', { name: 'Loading…' })).toBeInTheDocument()
    server.releasePages()
    await expectCopied()
    expect(await onClipboard()).toBe(lines(1010, 1291, id => `Row ${id}`))
    // The first page tells how the source pages.
    expect(server.requests.filter(({ offset }) => offset > 0 && (offset < 1000 || offset > 1300))).toEqual([])
  })

  test.each([['Escape', () => press('{Escape}')], ['Cancel', () => button('Cancel').click()]])('is called off by %s', async (_, cancel) => {
    const { server, range } = await mountLongRange(10, 290)
    server.pagesHeld = true
    await control('c')
    await expectSummary('Reading rows…')
    await cancel()
    await expectSummary(undefined)
    expect({ range: range(), isAborted: server.requests.at(-1).signal.aborted, refusal: refusal() })
      .toEqual({ range: '10 name – 290 name', isAborted: true, refusal: undefined })
  })

  test('that is still being read lets no paste write what the clipboard had before', async () => {
    const { server } = await mountLongRange(10, 290)
    server.pagesHeld = true
    await control('c')
    await clickCell(288, 1)
    paste('old')
    await expect.poll(refusal).toBe('The copy is not ready yet')
    expect(server.saves).toEqual([])
  })

  test('that the browser has let lapse is finished by a button', async () => {
    await mountLongRange(10, 290)
    const write = vi.spyOn(navigator.clipboard, 'write').mockRejectedValue(new DOMException('Too late', 'NotAllowedError'))
    onTestFinished(() => write.mockRestore())
    await control('c')
    await expectSummary('The cells are ready to copy')
    await clickCell(288, 1)
    await button('Copy').click()
    expect(await onClipboard()).toBe(lines(10, 291, id => `Row ${id}`))
  })

  test('of everything reads on to the end of a list that has no total', async () => {
    await mountRanges({ kind: 'remote', source: fakeServer(420, recordAt, { style: 'cursor' }).load, headers: columns.slice(0, 1) })
    await clickCell(0, 0)
    await control('ac')
    await expectCopied()
    expect(await onClipboard()).toBe(lines(0, 420, String))
  })

  test('takes 100,000 cells', async () => {
    await mountRanges({ rows: records(50_000), headers: columns.slice(1) })
    await clickCell(0, 0)
    await control('ac')
    await expectCopied()
    expect(await onClipboard() === lines(0, 50_000, id => `Row ${id}\t${id * 10}`)).toBe(true)
  })
})

test('past a limit, each action is refused at once', async () => {
  const pages = fakeServer(33_334, recordAt)
  const { server, expectRange } = await mountRanges({ kind: 'remote', source: pages.load })
  await clickCell(0, 1)
  await control('a')
  await expectRange('0 id – 33333 size')
  const { length } = pages.requests
  await control('c')
  await expect.poll(refusal).toBe('Too many cells to copy. The limit is 100,000.')
  const actions = [() => press('{Delete}'), () => control('x'), () => control('d'), () => paste('x'), () => paste('x\n'.repeat(10_001))]
  for (const act of actions) {
    await press('{ArrowDown}')
    await control('a')
    await act()
    await expect.poll(refusal).toBe('Too many cells to change. The limit is 10,000.')
  }
  paste(`a\t${'b'.repeat(100_001)}`)
  await expect.poll(refusal).toBe('This text is too long. The limit is 100,000 characters.')
  expect({ requests: pages.requests.length, saves: server.saves }).toEqual({ requests: length, saves: [] })
})

describe.each(['local', 'remote'])('among %s rows', kind => {
  test('a block is pasted cell for cell, selected, and taken back by one undo', async () => {
    const mounted = await mountRanges({ kind })
    await clickCell(1, 1)
    await pasteReally('27" screen\t1,200\n"Two\nlines"\t\nBerg, Ada\t30\n')
    await expectSummary('Saved: 6')
    expect(mounted.server.saved().sort()).toEqual([
      [1, 'name', '27" screen'], [1, 'size', 1200], [2, 'name', 'Two\nlines'], [2, 'size', null], [3, 'name', 'Berg, Ada'],
    ])
    await mounted.expectRange('1 name – 3 size')
    await undo()
    await expect.poll(() => [mounted.server.rows.slice(0, 5), summary()]).toEqual([records(5), undefined])
  })

  test.each([
    ['one cell repeats', 'x', ['1 name x', '2 name x', '3 name x', '4 name x']],
    ['a block that divides the range repeats', 'x\ny', ['1 name x', '2 name y', '3 name x', '4 name y']],
    ['any other goes in once, from the top', 'x\ny\nz', ['1 name x', '2 name y', '3 name z']],
  ])('%s', async (_, text, expected) => {
    const mounted = await mountRanges({ kind })
    await clickCell(4, 1)
    await shift('{ArrowUp}{ArrowUp}{ArrowUp}')
    paste(text)
    await expectSummary(`Saved: ${expected.length}`)
    expect(savedOf(mounted)).toEqual(expected)
  })

  test('what a rule or the server refuses stays on its cell, and one undo takes back the rest', async () => {
    const { server, edits } = await mountRanges({ kind })
    server.held = true
    await clickCell(1, 2)
    paste('1\n-2\nthree\n4\n5')
    await expect.poll(() => server.saves.length).toBe(3)
    server.answer()
    server.refuse('Offline')
    server.answer()
    server.held = false
    await expectSummary('Saved: 2 · Not saved: 3')
    expect(edits()).toEqual([[2, 'size', '-2', 'draft'], [3, 'size', 'three', 'draft'], [4, 'size', '4', 'failed']])
    await undo()
    await expect.poll(() => [edits(), server.rows.slice(0, 6)]).toEqual([[], records(6)])
  })

  test('cut and Delete empty the cells', async () => {
    const mounted = await mountRanges({ kind })
    await select(1, 1, 2, 2)
    await control('x')
    await expectSummary('Saved: 4')
    expect(await onClipboard()).toBe('Row 1\t10\nRow 2\t20')
    await clickCell(5, 2)
    await press('{Delete}')
    await expectSummary('Saved: 1')
    expect(mounted.server.saved().sort()).toEqual([[1, 'name', ''], [1, 'size', null], [2, 'name', ''], [2, 'size', null], [5, 'size', null]])
  })

  test('Ctrl+D repeats the first row, or the row above', async () => {
    const mounted = await mountRanges({ kind })
    await select(1, 1, 3, 2)
    await control('d')
    await expectSummary('Saved: 4')
    await clickCell(6, 2)
    await control('d')
    await expectSummary('Saved: 1')
    expect(savedOf(mounted)).toEqual(['2 name Row 1', '2 size 10', '3 name Row 1', '3 size 10', '6 size 50'])
  })
})

test('a block writes only cells on show, shifts nothing sideways, and says what it has left out', async () => {
  const rows = records(6).map(row => ({ ...row, third: 'abc'[Math.floor(row.id / 2)], secret: '', note: '' }))
  const headers = [columns[1], { key: 'secret', editable: true }, columns[0], { title: 'Note', key: 'note', editable: row => row.id !== 4 }]
  const mounted = await mountRanges({
    rows, headers, columnLayout: { hidden: ['secret'] }, groupBy: [{ key: 'third' }], opened: ['root_third_a', 'root_third_c'],
  })
  await clickCell(2, 1)
  paste(lines(0, 4, at => `a${at}\tb${at}\tc${at}\td${at}`))
  await expectSummary('Saved: 5 · Left out, not editable: 4 · Left out, outside the table: 7')
  expect(savedOf(mounted)).toEqual(['1 name a0', '1 note c0', '4 name a1', '5 name a2', '5 note c2'])
})

test('the fill handle repeats the range downwards, upwards and sideways, and Escape calls it off', async () => {
  const mounted = await mountRanges()
  await select(4, 2, 2)
  await drag(handle(), cell(8, 2))
  await expectSummary('Saved: 3')
  await mounted.expectRange('4 size – 8 size')
  await select(4, 1, 2)
  await drag(handle(), cell(1, 1))
  await expectSummary('Saved: 3')
  await clickCell(0, 2)
  await drag(handle(), cell(0, 1))
  await expectSummary('Saved: 1')

  await clickCell(9, 1)
  await commands.mouse(middleOf(handle()), 'down')
  await commands.mouse(middleOf(cell(7, 1)))
  await mounted.expectRange('9 name – 7 name')
  await press('{Escape}')
  await commands.mouse(middleOf(cell(7, 1)), 'up')
  await mounted.expectRange('9 name – 9 name')
  expect(savedOf(mounted)).toEqual(['0 name 0', '1 name Row 5', '2 name Row 4', '3 name Row 5', '6 size 40', '7 size 50', '8 size 40'])
})

test('options are filled by value, and a pasted name is looked up once', async () => {
  const { people, header } = peopleColumn()
  const rows = records(8).map(row => ({ ...row, owner: 4000 + row.id }))
  const mounted = await mountRanges({ rows, headers: [columns[0], { title: 'Owner', key: 'owner', editable: true, ...header }] })
  await select(0, 1, 3)
  await control('d')
  await expectSummary('Saved: 2')
  await select(4, 1, 3)
  paste('Person 4999')
  await expectSummary('Saved: 3')
  expect(savedOf(mounted)).toEqual(['1 owner 4000', '2 owner 4000', '4 owner 4999', '5 owner 4999', '6 owner 4999'])
  expect(people.requests.filter(({ search }) => search)).toHaveLength(1)
})

test('10,000 cells go to rows that are not loaded, in one call of saveMany', async () => {
  const saveMany = heldCalls()
  const { server } = await mountRanges({ kind: 'remote', rows: records(6000), saveMany })
  await clickCell(3, 1)
  paste(lines(3, 5003, id => `n${id}\t${id}`))
  await expect.poll(() => saveMany.calls.length).toBe(1)
  const [changes] = saveMany.calls
  expect([changes.length, changes.every(({ item, key, value }) => value === (key === 'name' ? `n${item.id}` : item.id))]).toEqual([10_000, true])
  for (const { item, key, value } of changes) server.rows[item.id][key] = value
  saveMany.answer()
  await expectSummary('Saved: 10,000')
  expect(shown(4, 1)).toBe('n4')
})

test('an action on thousands of cells takes its time, and still comes before the next', async () => {
  const { table, props } = await mountRanges({ rows: records(9000), saveMany () {} })
  const all = table.value.setCells(records(9000).map(({ id }) => ({ id, key: 'name', value: 'first' })))
  const one = table.value.setCells([{ id: 8999, key: 'name', value: 'second' }])
  expect(await Promise.all([all, one])).toEqual([true, true])
  expect(props.items.slice(-2).map(({ name }) => name)).toEqual(['first', 'second'])
  await clickCell(0, 1)
  await control('zz')
  await expect.poll(() => props.items.filter(({ id, name }) => name !== `Row ${id}`).length).toBe(0)
})

describe('while the rows of a range are read', () => {
  async function startClearing () {
    const mounted = await mountLongRange(10, 290)
    mounted.server.pagesHeld = true
    await press('{Delete}')
    await expectSummary('Reading rows…')
    return mounted
  }
  const cleared = ({ rows }) => rows.filter(({ name }) => name === '').map(({ id }) => id)

  test('rows come in above it, and the same rows are written', async () => {
    const { server } = await startClearing()
    server.rows.unshift(...[5000, 5001, 5002].map(recordAt))
    server.releasePages()
    await expectSummary('Saved: 281')
    expect(cleared(server).join('\n')).toBe(lines(10, 291, String))
  })

  test.each([
    ['a row comes into it', ({ server }) => server.rows.splice(150, 0, recordAt(5000))],
    ['its last row moves on', ({ server }) => server.rows.splice(320, 0, ...server.rows.splice(290, 1))],
    ['a row from outside takes the place of one', ({ server: { rows } }) => [rows[3], rows[150]] = [rows[150], rows[3]]],
    ['the query changes', ({ props }) => props.search = 'Row'],
  ])('%s, and nothing is written', async (_, change) => {
    const mounted = await startClearing()
    change(mounted)
    mounted.server.releasePages()
    await expect.poll(refusal).toBe(MOVED)
    expect(mounted.server.saves).toEqual([])
  })

  test('the user types in one of its cells, and that stays', async () => {
    const { server } = await startClearing()
    await scrollTo(0)
    await press('mine{Enter}')
    server.releasePages()
    await expectSummary('Saved: 280 · Left out, edited meanwhile: 1')
    expect(server.rows[10].name).toBe('mine')
  })

  test('Ctrl+Z calls that action off, and leaves the one before it', async () => {
    const { server, table } = await mountLongRange(10, 290)
    await table.value.setCells([{ id: 290, key: 'size', value: 1 }])
    server.pagesHeld = true
    await press('{Delete}')
    await expectSummary('Reading rows…')
    await undo()
    await expectSummary(undefined)
    expect(server.saved()).toEqual([[290, 'size', 1]])
  })

  test('a later paste lands later', async () => {
    const { server } = await startClearing()
    await press('{ArrowDown}')
    paste('a\nb')
    server.releasePages()
    await expect.poll(() => [cleared(server).length, server.rows[11].name, server.rows[12].name]).toEqual([279, 'a', 'b'])
  })
})

test('when the cursor\'s row leaves a range of two, a paste goes to the other', async () => {
  const mounted = await mountRanges()
  await clickCell(3, 1)
  await shift('{ArrowUp}')
  mounted.table.value.applyChanges({ remove: [3] })
  await mounted.expectRange('2 name – 2 name')
  paste('x')
  await expect.poll(() => savedOf(mounted)).toEqual(['2 name x'])
})

test('after a new query a block is pasted at the cursor', async () => {
  const mounted = await mountRanges()
  await select(0, 1, 3)
  mounted.props.search = 'Row'
  await mounted.expectRange(null)
  paste('a\nb')
  await expect.poll(() => savedOf(mounted)).toEqual(['0 name a', '1 name b'])
})

test('a read that fails writes nothing, and says so', async () => {
  const pages = fakeServer(1000, recordAt)
  const { server } = await mountRanges({ kind: 'remote', source: pages.load, onError: vi.fn() })
  pages.fails = ({ offset }) => offset === 100
  await clickCell(0, 1)
  paste('x\n'.repeat(300))
  await expect.poll(refusal).toBe('Could not load the rows, so nothing was done')
  expect(server.saves).toEqual([])
})

test('one cell that a rule refuses opens its editor, and a block replaces that draft', async () => {
  const { edits, server } = await mountRanges()
  await clickCell(1, 2)
  paste('-1')
  await expect.poll(() => openField()?.value).toBe('-1')
  await clickCell(0, 2)
  paste('7\n8')
  await expectSummary('Saved: 2')
  expect([edits(), server.rows[1].size]).toEqual([[], 8])
})

test('a line of cells fills a new row, which is created when the cursor leaves it', async () => {
  const { create, server } = await mountBackOffice({ selectCells: true })
  await button('Add row').click()
  paste('Ada\t36\nMore\t1')
  await expect.poll(() => [openField().value, shown(0, 2)]).toEqual(['Ada', '36'])
  await clickCell(3, 1)
  await expect.poll(() => create.calls).toEqual([{ name: 'Ada', size: 36 }])
  expect(server.saves).toEqual([])
})

test('a finger copies, pastes, fills and clears with buttons', async () => {
  await commands.allowClipboard()
  onTestFinished(() => commands.resetPermissions())
  const mounted = await mountRanges()
  const touch = (...elements) => commands.touch(elements.map(middleOf))
  const tapButton = name => touch(button(name).element())
  await touch(cell(1, 1))
  await mounted.expectRange('1 name – 1 name')
  await touch(handle(), cell(2, 1), cell(2, 1))
  await mounted.expectRange('1 name – 2 name')
  await tapButton('Copy')
  await expectCopied()
  await tapButton('Fill down')
  await expectSummary('Saved: 1')
  await touch(cell(5, 1))
  await mounted.expectRange('5 name – 5 name')
  await tapButton('Paste')
  await expectSummary('Saved: 2')
  await tapButton('Clear')
  await expect.poll(() => savedOf(mounted)).toEqual(['2 name Row 1', '5 name ', '5 name Row 1', '6 name ', '6 name Row 2'])
})
