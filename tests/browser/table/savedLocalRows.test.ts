import { describe, expect, test, vi } from 'vitest'
import { computed, h, reactive, readonly, ref, shallowRef } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { frames, mountApp } from '../support/app.ts'
import { clickCell, columns, press, recordAt, records, shown } from './editingSupport.ts'
import { undo } from './savingSupport.ts'
import { rowElement } from './support.ts'

class Account {
  #id
  #name
  size = 1
  constructor (id) {
    this.#id = id
    this.#name = `Row ${id}`
  }

  get id () { return this.#id }
  get name () { return this.#name }
  set name (name) { this.#name = name }
}

class Person {
  constructor (id) {
    Object.assign(this, recordAt(id))
  }

  get shout () { return this.name.toUpperCase() }
}

/** The parent renders again with each change of the edits, and so makes its list anew. */
async function mountOwn (items, save, more) {
  const [table, edits, onError] = [ref(), shallowRef([]), vi.fn()]
  const render = () => h(InfiniteDataTable, {
    ref: table, items: items(), headers: columns, height: 400, save, onError, edits: edits.value, 'onUpdate:edits': list => edits.value = list, ...more,
  })
  mountApp({ render })
  await expect.poll(() => rowElement(1)).toBeDefined()
  return { table, edits, onError }
}

const all = list => () => list.filter(Boolean)
const getter = list => {
  const rows = computed(all(list))
  return () => rows.value
}

describe.each([
  ['returns the row', async ({ item, value }) => ({ id: item.id, size: item.size, name: value })],
  ['returns nothing', async () => {}],
])('a save that %s', (_, save) => {
  test.each([
    ['a list that is filtered at each render', () => reactive(records(3)), all, true],
    ['such a list of plain rows', () => records(3), all, true],
    ['a store\'s getter', () => reactive(records(3)), getter, true],
    ['instances', () => reactive([0, 1].map(id => new Person(id))), list => () => list, true],
    ['instances with private fields', () => [0, 1].map(id => new Account(id)), all, true],
    ['a read-only list', () => readonly(reactive(records(3))), list => () => list, false],
    ['read-only rows', () => readonly(reactive(records(3))), all, false],
    ['frozen rows', () => Object.freeze(records(3).map(Object.freeze)), all, false],
  ])('shows its value in %s, and can be undone', async (__, make, view, isWritten) => {
    const state = make()
    const { table, edits, onError } = await mountOwn(view(state), save)
    const kind = Object.getPrototypeOf(state[1])
    await clickCell(1, 1)
    await press('New{Enter}')
    await expect.poll(() => edits.value).toEqual([])
    await frames()
    expect({ cell: shown(1, 1), row: state[1].name, errors: onError.mock.calls }).toEqual({ cell: 'New', row: isWritten ? 'New' : 'Row 1', errors: [] })
    expect(Object.getPrototypeOf(state[1])).toBe(kind)
    expect(await (await table.value.exportCsv()).text()).toContain('1,New,')
    await undo()
    await expect.poll(() => [edits.value, shown(1, 1)]).toEqual([[], 'Row 1'])
  })
})

test('a read-only row shows the app\'s value again as soon as the app changes it', async () => {
  const state = reactive(records(3))
  const { edits } = await mountOwn(() => readonly(state), async () => {})
  await clickCell(1, 1)
  await press('New{Enter}')
  await expect.poll(() => [edits.value, shown(1, 1)]).toEqual([[], 'New'])
  state[1].name = 'From the store'
  await expect.poll(() => shown(1, 1)).toBe('From the store')
})

test.each([[[]], [[{ key: 'size' }]]])('changes to 500,000 rows outlast a copy of the array, and an export has all, sorted by %j', async sortBy => {
  const items = shallowRef(records(500_000))
  const { table } = await mountOwn(() => items.value, undefined, { sortBy })
  await expect.poll(() => rowElement(1).ariaBusy, { timeout: 20_000 }).toBeNull()
  for (const id of [0, 1]) table.value.applyChanges({ update: [{ ...recordAt(id), name: `Changed ${id}` }] })
  items.value = [...items.value, { id: 'last', name: 'Last', size: 1e9 }]
  const lines = (await (await table.value.exportCsv()).text()).trim().split('\r\n')
  expect([lines[1], lines[2], lines.at(-1)]).toEqual(['0,Changed 0,0', '1,Changed 1,10', 'last,Last,1000000000'])
  expect(items.value.slice(0, 2).map(({ name }) => name)).toEqual(['Changed 0', 'Changed 1'])
}, 90_000)

test('60,000 rows that are added one by one are read a bounded number of times', async () => {
  const items = shallowRef(records(2))
  let reads = 0
  const itemValue = ({ id }) => {
    reads++
    return id
  }
  const { table } = await mountOwn(() => items.value, undefined, { itemValue })
  for (let id = 2; id < 60_002; id++) table.value.applyChanges({ add: [recordAt(id)] })
  await expect.poll(() => items.value.length, { timeout: 20_000 }).toBe(60_002)
  expect(items.value.map(({ id }) => id).slice(0, 2)).toEqual([60_001, 60_000])
  // Up to 2,000 rows, each change is made at once.
  expect(reads).toBeLessThan(2000 ** 2 + 60_000 * 20)
}, 60_000)
