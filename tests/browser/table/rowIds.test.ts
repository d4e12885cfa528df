import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { reactive } from 'vue'
import { frames } from '../support/app.ts'
import { button, clickCell, columns, mountEditable, notice, press, shown } from './editingSupport.ts'
import { drawnRows, mountTable, rowElement } from './support.ts'

const headers = [columns[1]]
const names = rows => rows.map(({ name }) => name)
const refusal = () => document.querySelector('.v-infinite-table__activity [role=alert]')?.innerText

class Key {
  #text
  constructor (text) {
    this.#text = text
  }

  toString () {
    return this.#text
  }
}

describe.each([
  ['URLs', name => new URL(`https://example.com/${name}`)],
  ['objects with private fields', name => new Key(name)],
  ['dates', name => new Date(2024, 0, name.charCodeAt(0))],
])('ids that are %s', (_, toId) => {
  const makeItems = () => ['A', 'B', 'C'].map(name => ({ id: toId(name), name }))

  test('let an edit and a push change only their own rows', async () => {
    const items = reactive(makeItems())
    const { table } = await mountEditable({ items, headers, save: async () => {} })
    await clickCell(1, 0)
    await press('Edited{Enter}')
    await expect.poll(() => names(items)).toEqual(['A', 'Edited', 'C'])
    table.value.applyChanges({ update: [{ id: toId('C'), name: 'Pushed' }], remove: [toId('A')] })
    expect(names(items)).toEqual(['Edited', 'Pushed'])
  })

  test('select one row of a source, also after it has loaded anew', async () => {
    const source = async () => ({ items: makeItems(), total: 3 })
    const { table } = mountTable({ source, headers, showSelect: true, modelValue: [] }, { models: ['modelValue'] })
    await expect.poll(() => drawnRows().map(row => row.textContent)).toEqual(['A', 'B', 'C'])
    await userEvent.click(rowElement(1).querySelector('input'))
    table.value.refresh()
    await frames()
    expect(drawnRows().map(row => row.ariaSelected)).toEqual(['false', 'true', 'false'])
  })
})

test.each([
  ['dates', name => new Date(2024, 0, name.charCodeAt(0))],
  ['plain objects', name => ({ name })],
])('rows are grouped by what their %s mean, and each group opens by itself', async (_, toValue) => {
  const items = ['x', 'y', 'x'].map((team, id) => ({ id, name: `Row ${id}`, team: toValue(team) }))
  mountTable({ items, headers, groupBy: [{ key: 'team' }] })
  expect(drawnRows().map(row => row.textContent.slice(-3))).toEqual(['(2)', '(1)'])
  await userEvent.click(rowElement(1).querySelector('button'))
  expect(drawnRows().map(row => row.textContent.slice(-3))).toEqual(['(2)', '(1)', 'w 1'])
})

describe('of local rows that share an id', () => {
  async function mountTwins (props) {
    const items = reactive([{ id: 'twin', name: 'A' }, { id: 'b', name: 'B' }, { id: 'twin', name: 'C' }])
    const [onError, save] = [vi.fn(), vi.fn()]
    const mounted = await mountEditable({ items, headers, onError, save, ...props })
    return { ...mounted, items, save, errors: () => onError.mock.calls.map(([error]) => error.message) }
  }

  test('neither can be edited, which is said with the id, while the others can', async () => {
    const { items, save, errors } = await mountTwins()
    await clickCell(2, 0)
    await press('x{Enter}')
    expect({ refusal: refusal(), error: errors()[0] }).toEqual({ refusal: expect.stringContaining('twin'), error: expect.stringContaining('twin') })
    await press('{ArrowUp}y{Enter}')
    await expect.poll(() => names(items)).toEqual(['A', 'y', 'C'])
    expect({ saves: save.mock.calls.length, first: shown(0, 0), last: shown(2, 0) }).toEqual({ saves: 1, first: 'A', last: 'C' })
  })

  test.each([
    ['an update', table => table.applyChanges({ update: [{ id: 'twin', name: 'New' }] })],
    ['an add', table => table.applyChanges({ add: [{ id: 'twin', name: 'New' }] })],
    ['a removal', table => table.applyChanges({ remove: ['twin'] })],
    ['updateRow', table => table.updateRow({ id: 'twin', name: 'New' })],
  ])('neither is touched by %s', async (_, change) => {
    const { table, items, errors } = await mountTwins()
    change(table.value)
    expect({ names: names(items), errors: errors() }).toEqual({ names: ['A', 'B', 'C'], errors: [expect.stringContaining('twin')] })
  })

  test('neither takes a draft that the table starts with', async () => {
    const { items, save } = await mountTwins({ edits: [{ item: { id: 'twin', name: 'C' }, key: 'name', text: 'x', value: 'x' }] })
    await button('Save').click()
    await expect.poll(notice).toMatch(/Could not save.*twin/)
    expect({ names: names(items), saves: save.mock.calls }).toEqual({ names: ['A', 'B', 'C'], saves: [] })
  })

  test('both are exported', async () => {
    const { table } = await mountTwins()
    expect(await (await table.value.exportCsv()).text()).toBe('Name\r\nA\r\nB\r\nC\r\n')
  })
})

test('an id that is edited into that of another row destroys neither', async () => {
  const items = reactive([{ id: 'a', name: 'A' }, { id: 'b', name: 'B' }])
  const onError = vi.fn()
  await mountEditable({ items, headers: [{ title: 'Id', key: 'id', editable: true }], onError, save: async () => {} })
  await clickCell(1, 0)
  await press('a{Enter}')
  await expect.poll(() => onError.mock.calls.length).toBe(1)
  expect(names(items)).toEqual(['A', 'B'])
})
