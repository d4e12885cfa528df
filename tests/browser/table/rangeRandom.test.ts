import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { paste, records, shown } from './editingSupport.ts'
import { marked, mountRanges, shift, summary } from './rangeSupport.ts'
import { refusal } from './savingSupport.ts'
import { drawnRows, indexOf, rowsInView, scrollTo } from './support.ts'

const STEPS = ['select', 'select', 'stretch', 'stretch', 'scroll', 'change', 'change', 'refresh', 'paste', 'paste', 'paste', 'sort']
const KEYS = ['{ArrowDown}', '{ArrowUp}', '{PageDown}'.repeat(6), '{PageUp}'.repeat(6), '{PageDown}', '{ArrowRight}', '{ArrowLeft}']
const change = fc.record({ kind: fc.constantFrom('add', 'remove', 'move'), at: fc.nat(999), to: fc.nat(999), isPushed: fc.boolean() })
const turns = fc.record({ step: fc.constantFrom(...STEPS), pick: fc.nat(999), changes: fc.array(change, { maxLength: 3 }) })
const seed = Number(import.meta.env.VITE_SEED ?? 3)
const scripts = fc.sample(fc.array(turns, { minLength: 80, maxLength: 80 }), { seed, numRuns: 3 })
const headers = [{ key: 'id' }, { key: 'name', editable: true }, { key: 'note', editable: true }].map(header => ({ ...header, title: header.key }))

test.each(['local', 'remote', 'remote'].map((kind, at) => [kind, at]))('among %s rows that move, a paste stays in its range (%i)', async (kind, at) => {
  const rows = records(200).map(row => ({ ...row, note: '' }))
  const written = []
  function saveMany (changes) {
    written.push(...changes)
    for (const { item, key, value } of changes) Object.assign(rows.find(({ id }) => id === item.id) ?? {}, { [key]: value })
  }
  const sortBy = [{ key: 'size', order: 'asc' }]
  const paging = { pageSize: 10, maxPages: 6 }
  const { server, table, props } = await mountRanges({ kind, rows, headers, saveMany, sortBy, ...paging, onError () {} })
  const inOrder = () => rows.toSorted((a, b) => a.size - b.size).map(({ id }) => id)
  /** Every order that the rows have had. What the table has not loaded may be in any of them. */
  const orders = [inOrder()]
  /** The table's own pages may be of different ages, so its order need be none of those. */
  const seenInRange = new Set()
  let count = 0
  let pastes = 0

  /** Half of the changes meet the rows in view, where the range's ends are. */
  function rowNear (pick) {
    const id = pick % 2 ? undefined : Number(rowsInView().at(pick % 10)?.cells[0].textContent || Number.NaN)
    return rows.find(row => row.id === id) ?? rows[pick % rows.length]
  }

  function changeRows ({ kind: what, at: from, to, isPushed }) {
    const [row, size] = [rowNear(from), rowNear(to).size + 1 / (++count + 1)]
    const changed = what === 'add' ? { id: 1000 + count, name: 'New', note: '', size } : { ...row, size }
    if (what !== 'add') rows.splice(rows.indexOf(row), 1)
    if (what !== 'remove') rows.push({ ...changed })
    orders.push(inOrder())
    const changes = { add: { add: [changed] }, remove: { remove: [row.id] }, move: { update: [changed] } }[what]
    if (isPushed || kind === 'local') table.value.applyChanges(changes)
  }

  async function settle () {
    await frames()
    await expect.poll(() => drawnRows().some(row => row.ariaBusy) || summary() === 'Reading rows…').toBe(false)
    for (const name of marked()) seenInRange.add(Number(shown(parseInt(name), 0)))
  }

  async function pasteWhile (changes) {
    const range = props.cellRange
    if (!range || range.from.id === null || range.to.id === null) return
    const value = `p${++count}`
    const nameOf = (id, key) => `${id} ${key}`
    const drawn = drawnRows().flatMap(row => [1, 2].map(column => ({
      name: nameOf(shown(indexOf(row), 0), headers[column].key), isMarked: marked().includes(`${indexOf(row)}:${column}`),
    })))
    const [left, right] = [range.from, range.to].map(({ key }) => headers.findIndex(header => header.key === key)).sort()
    const wasSeen = new Set(seenInRange)
    written.length = 0
    server.pagesHeld = true
    paste(value)
    for (const each of changes) changeRows(each)
    server.releasePages()
    await settle()

    const names = written.map(({ item, key }) => nameOf(item.id, key))
    const keys = headers.slice(left, right + 1).map(({ key }) => key)
    const isBetweenEnds = item => orders.some(order => {
      const [own, ...ends] = [item.id, range.from.id, range.to.id].map(id => order.indexOf(id))
      return !ends.includes(-1) && own >= Math.min(...ends) && own <= Math.max(...ends)
    })
    const isAccountedFor = name => names.includes(name) || props.edits.some(({ item, key }) => nameOf(item.id, key) === name)
    expect({
      outside: drawn.filter(cell => !cell.isMarked && names.includes(cell.name)),
      beyond: written.filter(({ item, key }) => !keys.includes(key) || !(wasSeen.has(item.id) || isBetweenEnds(item))),
      lost: refusal() ? names : drawn.filter(cell => cell.isMarked && !isAccountedFor(cell.name)),
    }).toEqual({ outside: [], beyond: [], lost: [] })
    if (names.length > 1) pastes++
    props.edits = []
  }

  const steps = {
    async select ({ pick }) {
      seenInRange.clear()
      const cell = rowsInView()[1 + pick % 8].cells[1 + pick % 2]
      cell.parentElement.focus({ preventScroll: true })
      cell.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
      await frames()
      await steps.stretch({ pick })
    },
    stretch: ({ pick }) => shift(KEYS[pick % KEYS.length]),
    scroll: ({ pick }) => scrollTo(pick * 9),
    change: ({ changes }) => changes.forEach(changeRows),
    refresh: () => table.value.refresh(),
    paste: ({ changes }) => pasteWhile(changes),
    sort ({ pick }) {
      if (pick % 3 === 0) props.sortBy = [{ key: 'size', order: props.sortBy[0].order === 'asc' ? 'desc' : 'asc' }]
    },
  }

  await steps.select({ pick: 2 })
  for (const turn of scripts[at]) {
    await steps[turn.step](turn)
    await settle()
  }
  expect(pastes, 'pastes into several cells').toBeGreaterThan(2)
}, 120_000)
