import fc from 'fast-check'
import { expect, test } from 'vitest'
import { patchItems } from '../../../../src/table/rows/local/patchItems.ts'
import { patchOrder } from '../../../../src/table/rows/local/patchOrder.ts'
import { runnerOf } from './reference.ts'

const settings = { seed: 20_261_223, numRuns: 400 }
const rules = {
  columns: { name: row => row.name, size: row => row.size },
  sort: {},
  sortRaw: {},
  keyFilters: {},
  filterMode: 'intersection',
  noFilter: false,
  toItem: row => row,
}
const idOf = row => row.id

function finish (work) {
  for (;;) {
    const { done, value } = work.next()
    if (done) return value
  }
}

const ids = fc.nat(40)
const rows = fc.record({ id: ids, name: fc.constantFrom('', 'Ab', 'ab', 'äb', 'b', 'Z'), size: fc.option(fc.nat(4)) })
const lists = fc.uniqueArray(rows, { selector: idOf, maxLength: 30, size: 'max' })
const few = arbitrary => fc.uniqueArray(arbitrary, { maxLength: 4, selector: value => value.id ?? value })
const changes = fc.record({ add: few(rows), update: few(rows), remove: few(ids), index: fc.nat(35) })
const queries = fc.record({
  search: fc.constantFrom('', 'b'),
  sortBy: fc.uniqueArray(
    fc.record({ key: fc.constantFrom('name', 'size'), order: fc.constantFrom('asc', 'desc') }),
    { minLength: 1, selector: sort => sort.key },
  ),
  locale: fc.constant('en'),
})

function applyPlainly (items, { add, update, remove, index }) {
  const replaced = row => [...add, ...update].find(({ id }) => id === row.id) ?? row
  const kept = items.filter(row => !remove.includes(row.id)).map(replaced)
  return kept.toSpliced(index, 0, ...add.filter(row => !kept.some(({ id }) => id === row.id)))
}

const emptyPatch = () => ({ entered: new Set(), left: new Set() })

test('an array is changed as a plain splice would change it', () => {
  fc.assert(fc.property(lists, changes, (items, change) => {
    const patched = [...items]
    patchItems(patched, [change], idOf, emptyPatch())
    expect(patched).toEqual(applyPlainly(items, change))
  }), settings)
})

test('changes that are applied together leave the same rows as one after another', () => {
  fc.assert(fc.property(lists, fc.array(changes, { maxLength: 4 }), (items, batch) => {
    const patched = [...items]
    patchItems(patched, batch, idOf, emptyPatch())
    const byId = (a, b) => a.id - b.id
    expect(patched.sort(byId)).toEqual(batch.reduce(applyPlainly, [...items]).sort(byId))
  }), settings)
})

test('a mended order is the one that a new sort gives', () => {
  fc.assert(fc.property(lists, fc.array(changes, { maxLength: 3 }), queries, (items, batch, query) => {
    const before = { rows: items, order: finish(runnerOf(items, rules).run(query)) }
    const patched = [...items]
    const patch = emptyPatch()
    for (const change of batch) patchItems(patched, [change], idOf, patch)
    const mended = finish(patchOrder(runnerOf(patched, rules), query, before, patch))
    expect(mended).toEqual(finish(runnerOf(patched, rules).run(query)))
  }), settings)
})

test('an order is not mended if the app has changed the array too', () => {
  const items = [{ id: 1, size: 2 }, { id: 2, size: 1 }]
  const query = { search: '', sortBy: [{ key: 'size' }], locale: 'en' }
  const before = { rows: items, order: Uint32Array.of(1, 0) }
  expect(finish(patchOrder(runnerOf([...items, { id: 3, size: 0 }], rules), query, before, emptyPatch()))).toBeUndefined()
})
