import { expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { box, RTL, scrollSideways } from './columnSupport.ts'
import { button, clickCell, mountEditable, notice, openField, press, shown } from './editingSupport.ts'
import { drawnRows, rowElement, scroller, scrollTo } from './support.ts'

const KEYS = Array.from({ length: 200 }, (_, at) => `c${at}`)
const wideHeaders = KEYS.map((key, at) => ({ key, title: key, width: 150, editable: true, fixed: at === 0 }))
const wideRows = () => Array.from({ length: 300 }, (_, id) => (
  { id, name: '', ...Object.fromEntries(KEYS.map(key => [key, `${id}:${key}`])) }
))
const mountWide = (props, options) => mountEditable({ headers: wideHeaders, rows: wideRows(), ...props }, options)
const focusedColumn = () => Number(document.activeElement.closest('td')?.ariaColIndex)

function isClearInView () {
  const cell = box(document.activeElement.closest('td'))
  const pinned = box(document.activeElement.closest('tr').cells[0])
  const view = box(scroller())
  const isUncovered = cell.left >= pinned.right - 1 || cell.right <= pinned.left + 1
  return isUncovered && cell.left >= view.left - 1 && cell.right <= view.right + 1
}

test.each([['left to right', {}, '{ArrowLeft}'], ['right to left', RTL, '{ArrowRight}']])(
  'the keys reach and edit columns that are not drawn, %s', async (_, options, back) => {
    const { server } = await mountWide({}, options)
    await clickCell(1, 1)
    await press('{End}')
    await expect.poll(focusedColumn).toBe(200)
    await press(`${back.repeat(15)}far{Tab}next{Enter}`)
    await expect.poll(server.saved).toEqual([[1, 'c184', 'far'], [1, 'c185', 'next']])
    await expect.poll(isClearInView).toBe(true)
  },
)

test('an open editor outlives scrolling both ways, and typing on brings it back', async () => {
  const { server } = await mountWide({ kind: 'remote', maxPages: 1 })
  await clickCell(1, 3)
  await press('one')
  await scrollSideways(20_000)
  await scrollTo(12_000)
  await expect.poll(() => drawnRows().some(row => row.textContent.includes('235:c135'))).toBe(true)
  await press(' two')
  await expect.poll(isClearInView).toBe(true)
  await press('{Enter}')
  await expect.poll(server.saved).toEqual([[1, 'c3', 'one two']])
})

test('the status line leads to a failed save in a column that is not drawn', async () => {
  const { server, edits } = await mountWide()
  server.held = true
  await clickCell(1, 1)
  await press('{End}lost?{Enter}')
  server.refuse('No')
  await press('{Control>}{Home}{/Control}')
  await expect.poll(edits).toEqual([[1, 'c199', 'lost?', 'failed']])
  await button('Unsaved: 1').click()
  await expect.poll(focusedColumn).toBe(200)
  await expect.poll(isClearInView).toBe(true)
})

test('a draft follows its column when that moves, and is offered under the rows when that is hidden', async () => {
  const { props, server, edits } = await mountEditable({ columnLayout: {} })
  await clickCell(1, 1)
  await press('one')
  props.columnLayout = { order: ['size', 'id', 'name'] }
  await expect.poll(() => openField()?.closest('td').cellIndex).toBe(2)
  await press(' two')
  props.columnLayout = { hidden: ['name'] }
  await expect.poll(edits).toEqual([[1, 'name', 'one two', 'draft']])
  await button('Unsaved: 1').click()
  await expect.poll(notice).toContain('one two')
  await button('Save').click()
  await expect.poll(server.saved).toEqual([[1, 'name', 'one two']])
})

test('a draft never shows in the row that takes over its elements after a jump', async () => {
  await mountEditable()
  await clickCell(1, 1)
  await press('mine')
  document.activeElement.blur()
  await frames()
  await scrollTo(10_000)
  expect(rowElement(195)).toBeDefined()
  expect(drawnRows().filter(row => row.dataset.index !== '1').map(row => row.textContent).join()).not.toContain('mine')
  await scrollTo(0)
  expect(openField()?.value ?? shown(1, 1)).toBe('mine')
})

test('a saved value that leaves a filter is gone from the export, and every control passes axe', async () => {
  const { table, server } = await mountEditable({
    filters: [{ key: 'size', operator: 'lt', value: 30 }],
    showFilters: true,
    showColumnMenu: true,
    showSelect: true,
    resizable: true,
    reorderable: true,
  })
  await expect.element(button('Column menu for Size')).toBeVisible()
  await clickCell(1, 3)
  await press('99')
  expect(await axeFindings()).toEqual([])
  await press('{Enter}')
  await expect.poll(server.saved).toEqual([[1, 'size', 99]])
  await expect.poll(() => drawnRows().length).toBe(2)
  expect((await (await table.value.exportCsv()).text()).trim().split('\r\n')).toEqual(['Id,Name,Size', '0,Row 0,0', '2,Row 2,20'])
})
