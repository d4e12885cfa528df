import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WindowPager } from '../../../../src/paging/windowPager.ts'
import { EditStore } from '../../../../src/table/editing/store/editStore.ts'
import { History } from '../../../../src/table/editing/store/history.ts'
import { fingerprintsOf, mergeAnswer } from '../../../../src/table/editing/store/mergeAnswer.ts'
import { MAX_REQUESTS } from '../../../../src/table/editing/store/requestQueue.ts'
import { changes, createView, settle } from '../../paging/pagers.ts'
import { sharedServer } from './sharedServer.ts'

// A real task would not end within `settle`.
vi.mock('../../../../src/table/rows/local/slices.ts', async original => ({ ...await original(), nextTask: async () => {} }))

const settings = { seed: Number(process.env.SEED ?? 20_261_223), numRuns: Number(process.env.RUNS ?? 150) }
const KEYS = ['a', 'b']
const COLLEAGUE = ['insert', 'delete', 'move', 'overwrite', 'overwrite']
const USER = [
  'type', 'type', 'enter', 'enter', 'enter', 'block', 'commit', 'escape', 'retry', 'keepMine', 'discard', 'undo', 'undo', 'redo',
  'addRow', 'typeInNew', 'remove', 'scroll', 'refresh', 'search',
]
const NETWORK = ['serve', 'answer', 'answer', 'answer', 'store', 'accept', 'accept', 'accept', 'accept', 'refuse', 'wait']

const scripts = fc.array(fc.record({
  step: fc.constantFrom(...COLLEAGUE, ...USER, ...NETWORK),
  at: fc.oneof(fc.nat(1), fc.nat(60)),
  other: fc.integer({ min: 1, max: 3 }),
  key: fc.constantFrom(...KEYS),
  isPushed: fc.boolean(),
}), { maxLength: 120, size: 'max' })

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => vi.useRealTimers())

/** The store and its history, on a pager's rows. A new row goes by its first object, also once it has an id. */
function createStore (server, pager, takesMany) {
  const [aliases, created] = [new Map(), new Map()]
  const reload = () => pager.applyChanges(changes({}))
  const store = new EditStore({
    find: item => pager.rows.find(row => row.id === item.id),
    isGone: () => false,
    isNew: item => item.id === undefined,
    read: (row, key) => row[key] ?? null,
    isSame: (_, a, b) => a === b,
    isSameRow: (a, b) => a.id === b.id,
    takesMany: () => takesMany,
    save: server.save,
    beforeSave: item => (saved, answer, current) => {
      const row = mergeAnswer(answer, current, fingerprintsOf(item), saved.map(({ key, value, previous }) => ({
        read: other => other[key],
        withValue: (other, own) => ({ ...other, [key]: own }),
        isContested: ![value, previous].includes(current[key] ?? null),
      })))
      pager.update(row)
      return row
    },
    async create (id, _, values) {
      const row = await server.create(Object.fromEntries(values.map(({ key, value }) => [key, value])))
      return () => {
        const known = pager.rows.find(other => other.id === row.id)
        created.set(id, row.id)
        if (store.records.get(row.id)) return undefined
        aliases.set(row.id, id)
        if (!known) pager.applyChanges(changes({ add: [row] }))
        return row
      }
    },
    remove: items => server.remove(items.map(({ id }) => id)).then(() => {
      pager.applyChanges(changes({ remove: items.map(({ id }) => id) }))
      return []
    }, error => items.map(() => error)),
    explain: ({ message }, keys) => new Map(keys.map(key => [key, { message }])),
    reload,
    onFailure () {},
    onChange () {},
  })
  const toEntry = (_, value) => ({ text: String(value), value })
  const history = new History(store, { toEntry, mayRestore: () => true, onChange () {} })
  return { store, history, idOf: row => aliases.get(row.id) ?? row.id ?? row, ownIdOf: id => created.get(id) ?? id }
}

const cases = [['offset', false], ['keyCursor', false], ['offset', true]]

test.each(cases)('over %s pages (in one request: %s), no edit is lost and no unseen value overwritten', async (style, takesMany) => {
  await fc.assert(fc.asyncProperty(scripts, async script => {
    /** The colleague's values that the user has had before them while making an edit. */
    const seen = new Set()
    const overwrittenUnseen = []
    const server = sharedServer(style, value => value?.startsWith('theirs') && !seen.has(value) && overwrittenUnseen.push(value))
    const { list, pages, writes } = server
    const view = createView(WindowPager, server.load, { pageSize: 8, maxPages: () => 2 })
    const { pager } = view
    const { store, history, idOf, ownIdOf } = createStore(server, pager, takesMany)

    /** What the user last meant for each cell: a draft, and under it the last value that was entered. */
    const meant = []
    const meantFor = ({ id, key }) => meant.find(cell => cell.id === id && cell.key === key) ?? meant[meant.push({ id, key }) - 1]
    const edits = () => [...new Set(meant.map(({ id }) => id))].flatMap(id => store.editsOf(id))
    const editOf = ({ id, key }) => store.editsOf(id).find(edit => edit.key === key)
    const isNew = id => store.records.get(id)?.isNew
    const newRows = []
    const removals = []
    let count = 0

    function typeIn (item, key) {
      const cell = item && { id: idOf(item), item, key }
      if (!cell || store.records.get(cell.id)?.isGoing) return undefined
      if (!editOf(cell)) seen.add(item[key])
      const value = meantFor(cell).draft = `mine ${++count}`
      store.setDraft(cell, { text: value, value })
      return editOf(cell)
    }

    /** A new row is sent with all that it has. */
    function send (given) {
      const [first] = given.filter(Boolean)
      const sent = (isNew(first?.id) ? store.editsOf(first.id) : given).filter(edit => ['draft', 'failed'].includes(edit?.status))
      for (const edit of sent) Object.assign(meantFor(edit), { draft: undefined, entered: edit.value })
      history.add(store.commit(sent.map(edit => ({ ...edit, entry: edit })), { isWhole: isNew(first?.id) }).changes)
    }

    function keepMine (edit) {
      if (edit?.status !== 'failed') return
      seen.add(store.records.latest(store.records.get(edit.id))[edit.key])
      store.acknowledge(edit)
      send([edit])
    }

    /** From here on the cell is meant to have what it is being given, or else to be left alone. */
    function afterReversal ({ reverted = [] } = {}) {
      for (const cell of reverted) {
        const record = store.records.get(cell.id)
        const change = record?.held.get(cell.key) ?? record?.saves.get(cell.key)
        Object.assign(meantFor(cell), { entered: change?.entry.value, isUndone: true })
        if (!change) seen.add(cell.item[cell.key])
      }
    }

    function remove (item) {
      const id = item && idOf(item)
      if (!item || store.records.get(id)?.isGoing) return
      const removal = { id: item.id }
      removals.push(removal)
      void store.remove([{ id, item }]).then(({ gone, errors }) => {
        removal.outcome = errors.size > 0 ? 'failed' : 'gone'
        history.addRemoval(gone.map(idOf))
        if (gone.length === 0) return
        for (const key of KEYS) Object.assign(meantFor({ id, key }), { draft: undefined, entered: undefined })
      })
    }

    function tell (change, isPushed) {
      if (!isPushed) return
      pager.applyChanges(changes(change))
      for (const row of change.update ?? []) store.see(idOf(row), row)
      for (const id of change.remove ?? []) store.see(idOf({ id }), undefined)
    }

    const shownRow = at => view.rows()[at % 6]
    const someEdit = at => edits()[at % edits().length]
    const take = (waiting, at) => waiting.splice(at % waiting.length, 1)[0]
    const steps = {
      type: ({ at, key }) => typeIn(shownRow(at), key),
      enter: ({ at, key }) => send([typeIn(shownRow(at), key)]),
      block: ({ at }) => send([at, at + 1, at + 2].flatMap(line => KEYS.map(key => typeIn(shownRow(line), key)))),
      commit: ({ at }) => someEdit(at)?.status === 'draft' && send([someEdit(at)]),
      addRow: ({ key }) => send([typeIn(newRows[newRows.push({}) - 1], key)]),
      typeInNew: ({ at, key }) => isNew(newRows[at % newRows.length]) && typeIn(newRows[at % newRows.length], key),
      escape ({ at }) {
        if (!someEdit(at)) return
        meantFor(someEdit(at)).draft = undefined
        store.dropDraft(someEdit(at))
      },
      retry: ({ at }) => someEdit(at)?.status === 'failed' && send([someEdit(at)]),
      keepMine: ({ at }) => keepMine(someEdit(at)),
      discard ({ at }) {
        const edit = someEdit(at)
        if (!edit) return
        store.discard([edit])
        Object.assign(meantFor(edit), { draft: undefined, entered: editOf(edit)?.value })
      },
      undo: () => afterReversal(history.undo()),
      redo: () => afterReversal(history.redo()),
      remove: ({ at }) => remove(shownRow(at)),
      scroll: ({ at }) => view.scrollTo(at),
      refresh: () => pager.refresh(),
      search: ({ at }) => view.search(String(at)),
      wait: () => vi.advanceTimersByTime(400),
      serve: ({ at }) => pages[at % pages.length]?.serve(),
      answer: ({ at }) => take(pages, at)?.answer(),
      store: ({ at }) => writes[at % writes.length]?.store(),
      accept: ({ at }) => take(writes, at)?.accept(),
      refuse: ({ at }) => take(writes, at)?.refuse(),
      overwrite: ({ at, key, isPushed }) => list.rows[at % 6] && tell({ update: [server.change(at % 6, { [key]: `theirs ${++count}` })] }, isPushed),
    }
    const mutate = ({ step, at, other, isPushed }) => tell(list[step](at % (list.rows.length + 1), other), isPushed)

    /** By the colleague, or by the user in the same row, which a refresh has shown before `create` had answered. */
    function isReplaced (cell, value) {
      const isTwin = other => other !== cell && other.key === cell.key && ownIdOf(other.id) === ownIdOf(cell.id)
      return value?.startsWith('theirs') || meant.some(isTwin)
    }

    function check () {
      const busy = writes.flatMap(({ ids }) => ids)
      expect(new Set(busy).size, 'one request for a row at a time').toBe(busy.length)
      expect(writes.length, 'a few requests at a time').toBeLessThanOrEqual(MAX_REQUESTS)
      expect(overwrittenUnseen, 'values that were overwritten unseen').toEqual([])
      for (const cell of meant) {
        const [edit, row] = [editOf(cell), server.rowOf(ownIdOf(cell.id))]
        // An undo that waits behind a save learns its value only at its turn.
        const isOpen = cell.isUndone && !cell.draft
        if (cell.draft) expect(edit?.value, 'a draft is kept').toBe(cell.draft)
        else if (isOpen || cell.entered === undefined) continue
        else if (edit) expect(edit.value, 'the latest value is the edit').toBe(cell.entered)
        else if (typeof cell.id === 'object' && ownIdOf(cell.id) === cell.id) expect.unreachable('a new row is lost')
        else if (row && !isReplaced(cell, row[cell.key])) expect(row[cell.key], 'the latest value is on the server').toBe(cell.entered)
      }
    }

    async function run (act) {
      const typed = count
      act()
      for (const cell of meant) if (Number(cell.entered?.split(' ')[1]) > typed) cell.isUndone = false
      await settle()
      view.scrollTo(view.top)
      check()
    }

    async function answerAll () {
      const answerOne = () => writes.length > 0 ? writes.shift().accept() : pages.shift().answer()
      while (writes.length + pages.length > 0) await run(answerOne)
    }

    await run(() => view.scrollTo(0))
    await run(() => pages.shift().answer())
    for (const turn of script) await run(() => (steps[turn.step] ?? mutate)(turn))

    // The user saves what is left, and answers each conflict with "Keep mine".
    const canBeSaved = () => edits().filter(({ id, status }) => status !== 'removed' && (isNew(id) || server.rowOf(ownIdOf(id))))
    await answerAll()
    for (let round = 0; round < 4; round++) {
      for (const cell of canBeSaved()) await run(() => editOf(cell)?.status === 'draft' ? send([editOf(cell)]) : keepMine(editOf(cell)))
      await answerAll()
    }
    expect(canBeSaved(), 'all can be saved whose row exists').toEqual([])

    await run(() => vi.advanceTimersByTime(5000))
    await answerAll()
    for (const { id, outcome } of removals) {
      expect(outcome, 'each deleting has ended').toBeDefined()
      if (outcome === 'gone') expect([server.rowOf(id), pager.rows.find(row => row.id === id)], 'a deleted row is gone').toEqual([undefined, undefined])
    }
    const shownIds = view.rows().filter(Boolean).map(({ id }) => id)
    expect(new Set(shownIds).size, 'no row shows twice').toBe(shownIds.length)
  }), settings)
}, 120_000)
