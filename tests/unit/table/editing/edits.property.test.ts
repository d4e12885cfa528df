import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WindowPager } from '../../../../src/paging/windowPager.ts'
import { EditStore } from '../../../../src/table/editing/store/editStore.ts'
import { movingList, STYLES } from '../../paging/movingServer.ts'
import { changes, createView, settle } from '../../paging/pagers.ts'

const settings = { seed: Number(process.env.SEED ?? 20_261_223), numRuns: Number(process.env.RUNS ?? 150) }
const MUTATIONS = ['insert', 'delete', 'move', 'edit']
const USER = ['type', 'type', 'enter', 'enter', 'enter', 'enter', 'commit', 'escape', 'retry', 'discard', 'undo', 'scroll', 'refresh', 'search']
const NETWORK = ['serve', 'answer', 'answer', 'answer', 'store', 'accept', 'accept', 'refuse', 'wait']

const scripts = fc.array(fc.record({
  step: fc.constantFrom(...MUTATIONS, ...USER, ...NETWORK),
  at: fc.oneof(fc.nat(1), fc.nat(60)),
  other: fc.integer({ min: 1, max: 3 }),
  key: fc.constantFrom('a', 'b'),
  isPushed: fc.boolean(),
}), { maxLength: 120, size: 'max' })

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => vi.useRealTimers())

/** Pages and saves are served, and answered, at moments that the script chooses. A save can be stored and fail all the same. */
function createServer (style) {
  const list = movingList(60)
  const pages = []
  const saves = []
  const load = request => new Promise(resolve => {
    let answer
    const serve = () => answer ??= STYLES[style](list.rows, request)
    pages.push({ serve, answer: () => resolve(serve()) })
  })

  const save = ({ item: { id }, key, value }) => new Promise((resolve, reject) => {
    let stored
    function store () {
      const at = list.rows.findIndex(row => row.id === id)
      if (!stored && at >= 0) stored = list.rows[at] = { ...list.rows[at], [key]: value }
      return stored
    }
    saves.push({ id, store, accept: () => store() ? resolve(stored) : reject(new Error('Gone')), refuse: () => reject(new Error('No')) })
  })
  return { list, pages, saves, load, save }
}

test.each(['offset', 'keyCursor'])('over %s pages, each edit ends on the server, among the edits, or discarded', async style => {
  await fc.assert(fc.asyncProperty(scripts, async script => {
    const server = createServer(style)
    const { list, pages, saves } = server
    const view = createView(WindowPager, server.load, { pageSize: 8, maxPages: () => 2 })
    const { pager } = view
    const store = new EditStore({
      find: id => pager.rows.find(row => row.id === id),
      read: (row, key) => row[key] ?? null,
      isSame: (_, a, b) => a === b,
      save: server.save,
      apply (_, row) {
        pager.update(row)
        return row
      },
      describe: error => error.message,
      onChange () {},
    })

    /** What the user last meant for each cell: a draft, and under it the last value that was entered. */
    const meant = new Map()
    const meantFor = ({ id, key }) => meant.get(`${id}${key}`) ?? meant.set(`${id}${key}`, { id, key }).get(`${id}${key}`)
    const edits = () => store.ids.flatMap(id => store.editsOf(id))
    const editOf = ({ id, key }) => store.editsOf(id).find(edit => edit.key === key)
    let typed = 0

    function type ({ at, key }) {
      const item = view.rows()[at % 6]
      if (!item) return undefined
      const cell = { id: item.id, item, key }
      const value = meantFor(cell).draft = `text ${++typed}`
      store.setDraft(cell, { text: value, value })
      return editOf(cell)
    }

    function commit (edit) {
      if (edit?.status !== 'draft') return
      Object.assign(meantFor(edit), { draft: undefined, entered: edit.value })
      store.commit(edit, edit)
    }

    const someEdit = at => edits()[at % edits().length]
    const take = (waiting, at) => waiting.splice(at % waiting.length, 1)[0]
    const steps = {
      type,
      enter: turn => commit(type(turn)),
      commit: ({ at }) => commit(someEdit(at)),
      escape ({ at }) {
        if (!someEdit(at)) return
        meantFor(someEdit(at)).draft = undefined
        store.dropDraft(someEdit(at))
      },
      retry: ({ at }) => someEdit(at) && store.retry(someEdit(at)),
      discard ({ at }) {
        const edit = someEdit(at)
        if (!edit) return
        store.discard(edit)
        meantFor(edit).draft = undefined
        if (!editOf(edit)) meantFor(edit).entered = undefined
      },
      undo () {
        let value
        const cell = store.undo((_, previous) => ({ text: String(value = previous), value }))
        if (cell) meantFor(cell).entered = value
      },
      scroll: ({ at }) => view.scrollTo(at),
      refresh: () => pager.refresh(),
      search: ({ at }) => view.search(String(at)),
      wait: () => vi.advanceTimersByTime(400),
      serve: ({ at }) => pages[at % pages.length]?.serve(),
      answer: ({ at }) => take(pages, at)?.answer(),
      store: ({ at }) => saves[at % saves.length]?.store(),
      accept: ({ at }) => take(saves, at)?.accept(),
      refuse: ({ at }) => take(saves, at)?.refuse(),
    }

    function mutate ({ step, at, other, isPushed }) {
      const change = changes(list[step](at % (list.rows.length + 1), other))
      if (!isPushed) return
      pager.applyChanges(change)
      for (const row of change.update) store.see(row.id, row)
      for (const id of change.remove) store.see(id, undefined)
    }

    function check () {
      expect(new Set(saves.map(({ id }) => id)).size, 'one save of a row at a time').toBe(saves.length)
      for (const cell of meant.values()) {
        const latest = cell.draft ?? cell.entered
        const row = list.rows.find(({ id }) => id === cell.id)
        if (editOf(cell)) expect(editOf(cell).value, 'the latest value is the edit').toBe(latest)
        else if (cell.draft) expect.unreachable('a draft is lost')
        else if (latest !== undefined && row) expect(row[cell.key] ?? null, 'the latest value is on the server').toBe(latest)
      }
    }

    async function run (act) {
      act()
      await settle()
      view.scrollTo(view.top)
      check()
    }

    await run(() => view.scrollTo(0))
    await run(() => pages.shift().answer())
    for (const turn of script) await run(() => (steps[turn.step] ?? mutate)(turn))

    async function answerAll () {
      while (saves.length + pages.length > 0) await run(() => saves.length > 0 ? saves.shift().accept() : pages.shift().answer())
    }
    await answerAll()
    for (const edit of edits()) await run(() => edit.status === 'draft' ? commit(edit) : store.retry(edit))
    await answerAll()
    expect(edits().filter(edit => list.rows.some(row => row.id === edit.id)), 'all can be saved whose row exists').toEqual([])

    for (const row of view.rows().filter(shown => list.rows.some(({ id }) => id === shown?.id))) {
      for (const key of ['a', 'b']) {
        const { entered } = meantFor({ id: row.id, key })
        if (entered !== undefined) expect(row[key] ?? null, 'the latest value is on screen').toBe(entered)
      }
    }
  }), settings)
})
