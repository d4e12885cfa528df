import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  button, cell, clickCell, columns, editServer, expectFocus, mountEditable, notice, openField, paste, press, recordAt, records,
  shown,
} from './editingSupport.ts'
import { mountTable, rowElement, scroller, scrollTo, statusText } from './support.ts'

const PAGE = 20
const LAST = PAGE - 1

/** A source whose later pages wait until `open()`, and then hold the rows as they are by then, or fail. */
function gated (server, { hasTotal = true } = {}) {
  let open
  const gate = new Promise(resolve => open = resolve)
  const source = {
    isDown: false,
    open: () => open(),
    async load (request) {
      if (request.offset > 0) await gate
      if (source.isDown) throw new Error('Server down')
      const { items, total } = await server.load(request)
      return hasTotal ? { items, total } : items
    },
  }
  return source
}

/** The cursor is on the name of the last row that has loaded. */
async function mountAtEdge ({ rows = records(300), hasTotal, ...props } = {}, options) {
  const server = editServer(rows)
  const source = gated(server, { hasTotal })
  const given = { kind: 'remote', source: source.load, save: server.save, pageSize: PAGE, ...props }
  const mounted = await mountEditable(given, options)
  await clickCell(0, 1)
  await press(`{ArrowDown>${LAST}/}`)
  await expectFocus(LAST, 1)
  return { ...mounted, server, source }
}

const altGr = key => document.activeElement.dispatchEvent(
  new KeyboardEvent('keydown', { key, ctrlKey: true, altKey: true, bubbles: true, cancelable: true }))

describe.each([['a total', true], ['no total', false]])('on a slow source with %s', (_, hasTotal) => {
  test('keys act in order, on the cells that the user meant', async () => {
    const { server, source } = await mountAtEdge({ hasTotal })
    await press('{ArrowDown}{ArrowRight}7{Enter}8{Enter}{ArrowDown}{ArrowLeft}Ada{Tab}9{Enter}')
    expect({ first: shown(PAGE, 2), name: shown(PAGE + 3, 1), saves: server.saves }).toEqual({ first: '7', name: 'Ada', saves: [] })
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'size', 7], [21, 'size', 8], [23, 'name', 'Ada'], [23, 'size', 9]])
    await expectFocus(PAGE + 4, 2)
  })

  test('a word that its row comes in the middle of goes on in the editor', async () => {
    const { server, source } = await mountAtEdge({ hasTotal })
    await press('{ArrowDown}Aa{ArrowLeft}')
    source.open()
    await expect.poll(() => openField()?.value).toBe('Aa')
    await press('d{Enter}')
    expect(server.saved()).toEqual([[20, 'name', 'Ada']])
  })
})

describe('what is typed on a row that is loading', () => {
  test('shows in its cell, is counted as unsaved, and passes axe', async () => {
    await mountAtEdge()
    await press('{ArrowDown}Ada')
    expect({ text: shown(PAGE, 1), outline: getComputedStyle(cell(PAGE, 1)).outlineStyle }).toEqual({ text: 'Ada', outline: 'solid' })
    expect(statusText()).toContain('Unsaved: 1')
    expect(await axeFindings()).toEqual([])
  })

  test('is saved in its own row though the user has scrolled far away', async () => {
    const { server, source } = await mountAtEdge({ maxPages: 2 })
    await press('{ArrowDown}Ada{Enter}')
    await scrollTo(12_000)
    await expect.poll(notice).toBe('Not saved This row has not loaded yet Row 21, Name: Ada')
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Ada']])
    expect({ top: scroller().scrollTop, notice: notice() }).toEqual({ top: 12_000, notice: undefined })
  })

  test('is saved by a click on another cell, which keeps the focus', async () => {
    const { server, source } = await mountAtEdge()
    await press('{ArrowDown}Ada')
    await clickCell(LAST - 2, 2)
    await press('5')
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Ada']])
    await press('5{Enter}')
    expect(server.saved()[1]).toEqual([LAST - 2, 'size', 55])
  })

  test('stays a draft when the user leaves the table, and takes the focus from nothing', async () => {
    const wrap = table => h('div', [h('input', { 'aria-label': 'Elsewhere' }), table])
    const { server, source, edits } = await mountAtEdge({}, { wrap })
    await press('{ArrowDown}Ada')
    await page.getByLabelText('Elsewhere').click()
    source.open()
    await expect.poll(edits).toEqual([[20, 'name', 'Ada', 'draft']])
    await frames()
    expect({ focused: document.activeElement.ariaLabel, saves: server.saves }).toEqual({ focused: 'Elsewhere', saves: [] })
  })

  test('goes on under the rows when its page fails, and is saved after Retry', async () => {
    const { server, source } = await mountAtEdge({ onError () {} })
    await press('{ArrowDown}Ad')
    source.isDown = true
    source.open()
    await expect.poll(notice).toContain('Name: Ad')
    await press('a{Enter}')
    expect(notice()).toContain('Name: Ada')
    source.isDown = false
    await button('Retry').click()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Ada']])
  })

  test.each([
    ['come', rows => rows.unshift(recordAt(1000), recordAt(1001))],
    ['go', rows => rows.splice(3, 1)],
  ])('finds its row when others %s above it meanwhile', async (_, change) => {
    const { server, source } = await mountAtEdge()
    await press('{ArrowDown}Ada{Enter}Bo')
    change(server.rows)
    source.open()
    await expect.poll(() => openField()?.value).toBe('Bo')
    await press('b{Enter}')
    expect(server.saved()).toEqual([[20, 'name', 'Ada'], [21, 'name', 'Bob']])
  })

  test('finds its row when one goes above it while the user is far away', async () => {
    const { server, source } = await mountAtEdge({ maxPages: 1 })
    await press('{ArrowDown}Ada{Enter}')
    await scrollTo(12_000)
    server.rows.splice(3, 1)
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Ada']])
  })

  test('lands on no row of another query, and stays to be copied', async () => {
    const written = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
    const { server, source, props } = await mountAtEdge()
    await press('{ArrowDown}Ada{Enter}')
    props.sortBy = [{ key: 'id', order: 'desc' }]
    source.open()
    await expect.poll(notice).toBe('Not saved The rows changed before this one had loaded Name: Ada')
    await expect.poll(() => shown(0, 1)).toBe('Row 299')
    await scrollTo(52 * LAST)
    await expect.poll(() => rowElement(PAGE) && shown(PAGE, 1)).toBe('Row 279')
    await button('Copy').click()
    await button('Discard').click()
    expect({ copied: written.mock.calls, saves: server.saves, notice: notice() }).toEqual({ copied: [['Ada']], saves: [], notice: undefined })
    written.mockRestore()
  })

  test('is kept whole when a new query comes in the middle of the word', async () => {
    const { server, source, props } = await mountAtEdge()
    await press('{ArrowDown}Ad')
    props.search = 'Row 1'
    await expect.poll(() => rowElement(1) && shown(1, 1)).toBe('Row 10')
    await press('a{Enter}')
    source.open()
    await frames()
    expect({ notice: notice(), saves: server.saves }).toEqual({ notice: expect.stringContaining('Name: Ada'), saves: [] })
  })

  test('meets the rules, and a lock that only its row tells of', async () => {
    const headers = [columns[0], { ...columns[1], editable: row => row.id !== 20 }, columns[2]]
    const { server, source, edits } = await mountAtEdge({ headers })
    await press('{ArrowDown}Ada{Tab}-1{Enter}')
    source.open()
    await expect.poll(edits).toEqual([[20, 'name', 'Ada', 'draft'], [20, 'size', '-1', 'draft']])
    expect(server.saves).toEqual([])
  })

  test('takes a paste and a sign typed with AltGr, and is taken back by Escape and Ctrl+Z', async () => {
    const { server, source } = await mountAtEdge()
    await press('{ArrowDown}')
    paste('Pasted')
    await press('{ArrowDown}a')
    altGr('@')
    await press('b{Enter}no{Escape}{ArrowDown}neither{Enter}{Control>}z{/Control}')
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Pasted'], [21, 'name', 'a@b']])
    expect([shown(22, 1), shown(23, 1)]).toEqual(['Row 22', 'Row 23'])
  })

  test('may come from an input method or an accent key, which send no keys', async () => {
    const { server, source } = await mountAtEdge()
    await press('{ArrowDown}Müller{Enter}')
    await commands.compose('にほ')
    expect(shown(PAGE + 1, 1)).toBe('にほ')
    await commands.commitComposition('日本')
    await press('{Enter}')
    await commands.compose('とう')
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'name', 'Müller'], [21, 'name', '日本']])
    expect(openField().value).toBe('とう')
  })

  test('toggles a boolean from the value that it turns out to have', async () => {
    const rows = records(50).map(row => ({ ...row, done: row.id === 20 }))
    const headers = [columns[0], { title: 'Done', key: 'done', type: 'boolean', editable: true }]
    const { server, source } = await mountAtEdge({ rows, headers })
    await press('{ArrowDown} {ArrowDown} ')
    source.open()
    await expect.poll(server.saved).toEqual([[20, 'done', false], [21, 'done', true]])
  })

  test('is saved as the same keys would be on a row that is there', async () => {
    const stroke = fc.constantFrom('a', 'b', '{Backspace}', '{Delete}', '{ArrowLeft}', '{ArrowRight}', '{Home}', '{End}')
    const edit = fc.tuple(fc.constantFrom('{F2}', '{Enter}', 'x', '{Backspace}'), fc.array(stroke, { maxLength: 6 }))
    const edits = fc.sample(edit, { seed: 3, numRuns: 15 }).map(([opening, strokes]) => `${opening}${strokes.join('')}{Enter}`)
    const { server, source } = await mountAtEdge({ rows: records(60).map(row => ({ ...row, name: 'Name' })) })
    await press(`{ArrowDown}${edits.join('')}`)
    source.open()
    await expectFocus(PAGE + edits.length, 1)
    await press(`{Control>}{Home}{/Control}{ArrowRight}${edits.join('')}`)
    const namesFrom = start => server.rows.slice(start, start + edits.length).map(({ name }) => name)
    await expect.poll(() => namesFrom(PAGE)).toEqual(namesFrom(0))
    expect(new Set(namesFrom(0)).size).toBeGreaterThan(5)
  })
})

test('without editing, Space and Enter ahead of the rows act on them in order', async () => {
  const source = gated(editServer(records(300)))
  const clicked = []
  const given = { source: source.load, pageSize: PAGE, showSelect: true, modelValue: [], 'onClick:row': (_, { item }) => clicked.push(item.id) }
  const { props } = mountTable(given, { models: ['modelValue'] })
  await expect.poll(() => rowElement(0)?.ariaBusy).toBeNull()
  rowElement(0).focus()
  await press(`{ArrowDown>${PAGE}/} {ArrowDown}{ArrowDown} {ArrowDown}{Enter}{ArrowDown}{ArrowDown}{Shift>} {/Shift}`)
  source.open()
  await expect.poll(() => ({ selected: props.modelValue, clicked })).toEqual({ selected: [20, 22, 23, 24, 25], clicked: [23] })
})

describe.each(['local', 'remote'])('the rest of a word never lands in another cell of %s rows', kind => {
  const headers = [columns[0], columns[1], { title: 'Note', key: 'note', editable: true }]

  test.each([
    ['the app drops its header', ({ props }) => props.headers = [headers[0], headers[2]], []],
    ['its column is hidden', ({ props }) => props.columnLayout = { hidden: ['name'] }, [[1, 'name', 'Draft']]],
    ['its column is locked', ({ props }) => props.headers = [headers[0], { ...headers[1], editable: false }, headers[2]], []],
    ['editing is switched off', ({ props }) => props.save = undefined, []],
  ])('when %s', async (_, disturb, saved) => {
    const scene = await mountEditable({ kind, headers })
    await clickCell(1, 1)
    await press('Dra')
    disturb(scene)
    await expect.poll(openField).toBeNull()
    await press('ft')
    expect(notice()).toMatch(/: Draft$/)
    await press('{Enter}')
    await expect.poll(scene.edits).toEqual(saved.length > 0 ? [] : [[1, 'name', 'Draft', 'draft']])
    expect(scene.server.saved()).toEqual(saved)
  })
})

test('an accent still joins a word whose column has gone', async () => {
  const { props, edits } = await mountEditable()
  await clickCell(1, 1)
  await press('M')
  props.headers = [columns[0], columns[2]]
  await expect.poll(openField).toBeNull()
  await press('üller{Enter}')
  await expect.poll(edits).toEqual([[1, 'name', 'Müller', 'draft']])
})

test('a column that goes while the user is elsewhere leaves the next word to the cell that is typed in', async () => {
  const wrap = table => h('div', [h('button', 'Elsewhere'), table])
  const { props, server, edits } = await mountEditable({}, { wrap })
  await clickCell(1, 1)
  await press('Dra')
  await button('Elsewhere').click()
  props.headers = [columns[0], columns[2]]
  await frames()
  await userEvent.click(cell(1, 1))
  await press('5{Enter}')
  await expect.poll(edits).toEqual([[1, 'name', 'Dra', 'draft']])
  expect(server.saved()).toEqual([[1, 'size', 5]])
})

test('a sign typed with AltGr starts an edit on a cell that has no field yet', async () => {
  const { server } = await mountEditable()
  cell(0, 1).dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' }))
  rowElement(0).focus()
  cell(0, 1).dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
  await expect.poll(() => document.activeElement).toBe(cell(0, 1))
  altGr('€')
  await press('5{Enter}')
  expect(server.saved()).toEqual([[0, 'name', '€5']])
})
