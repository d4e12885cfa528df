import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { readAll } from '../../../src/paging/readAll.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'
import { movingList, STYLES } from './movingServer.ts'
import { changes, createView, idsOf, query, settle } from './pagers.ts'

const settings = { seed: Number(process.env.SEED ?? 20_261_223), numRuns: Number(process.env.RUNS ?? 150) }
const MUTATIONS = ['insert', 'delete', 'move', 'edit']
const ACTIONS = ['scroll', 'scroll', 'refresh', 'wait', 'export', 'serve', 'serve', 'answer', 'answer', 'answer', 'answer', 'answer']

const worlds = fc.record({ count: fc.nat(90), pageSize: fc.integer({ min: 4, max: 12 }) })
const scripts = fc.array(fc.record({
  step: fc.constantFrom(...MUTATIONS, ...ACTIONS),
  at: fc.nat(90),
  other: fc.oneof(fc.integer({ min: 1, max: 3 }), fc.nat(40)),
  isPushed: fc.boolean(),
}), { maxLength: 80, size: 'max' })

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => vi.useRealTimers())

/** A request is served, and its answer arrives, at two moments that the script chooses. The list may change around both. */
function createServer (style, count) {
  const list = movingList(count)
  const waiting = []
  const load = request => new Promise(resolve => {
    let answer
    const serve = () => answer ??= STYLES[style](list.rows, request)
    waiting.push({ serve, answer: () => resolve(serve()) })
  })
  return { list, waiting, load }
}

function startExport (server, pageSize) {
  const run = { lasting: new Set(idsOf(server.list.rows)), requests: 0, mutations: 0, longest: server.list.rows.length }
  const source = request => {
    run.requests++
    return server.load(request)
  }
  readAll({ source, query: query(), pageSize, idOf: row => row.id, signal: new AbortController().signal })
    .then(rows => run.ids = idsOf(rows), error => run.error = error)
  return run
}

test.each(Object.keys(STYLES))('a view and exports stay right while a list with %s pages moves', async style => {
  await fc.assert(fc.asyncProperty(worlds, scripts, async ({ count, pageSize }, script) => {
    const server = createServer(style, count)
    const { list, waiting } = server
    const view = createView(WindowPager, server.load, { pageSize })
    const { pager } = view
    const exports = []
    /** What was pushed since the query's rows were last asked for cannot be undone by any answer. */
    const pushed = { gone: new Set(), versions: new Map() }

    function mutate ({ step, at, other, isPushed }) {
      const change = list[step](at % (list.rows.length + 1), other)
      for (const run of exports.filter(({ ids }) => !ids)) {
        for (const id of change.remove ?? []) run.lasting.delete(id)
        run.mutations++
        run.longest = Math.max(run.longest, list.rows.length)
      }
      if (!isPushed) return
      pager.applyChanges(changes(change))
      for (const id of change.remove ?? []) pushed.gone.add(id)
      for (const { id, version } of change.update ?? []) pushed.versions.set(id, version)
    }

    function check () {
      const { rows } = pager
      expect(new Set(idsOf(rows)).size, 'no id twice').toBe(rows.length)
      expect(rows.filter(({ id, version }) => pushed.gone.has(id) || version < pushed.versions.get(id)), 'no change undone').toEqual([])
    }

    async function answerAll () {
      for (let turn = 0; turn < 5000; turn++) {
        waiting.shift()?.answer()
        await settle()
        view.scrollTo(view.top)
        check()
        if (waiting.length === 0) vi.runAllTimers()
        if (waiting.length === 0) return
      }
      throw new Error('The requests do not end.')
    }

    view.scrollTo(0)
    for (const turn of script) {
      const { step, at } = turn
      if (MUTATIONS.includes(step)) mutate(turn)
      else if (step === 'scroll') view.scrollTo(at, at % 3 - 1)
      else if (step === 'refresh') pager.refresh()
      else if (step === 'wait') vi.advanceTimersByTime(400)
      else if (step === 'export') exports.push(startExport(server, pageSize))
      else if (step === 'serve') waiting[at % waiting.length]?.serve()
      else waiting.splice(at % waiting.length, 1)[0]?.answer()
      await settle()
      view.scrollTo(view.top)
      check()
    }
    await answerAll()
    pager.refresh()
    await answerAll()

    // A chain knows the rows in view, but not how many lie above them by now.
    const isChain = ['bare', 'keyCursor', 'offsetCursor'].includes(style)
    const start = isChain ? list.rows.findIndex(row => row.id === view.ids()[0]) : view.top
    expect([view.rows(), pager.error]).toEqual([list.rows.slice(start).slice(0, view.rows().length), undefined])
    expect(view.requests.length, 'bounded requests').toBeLessThanOrEqual(30 + 3 * script.length)

    for (let line = 0; line <= list.rows.length; line += 5) {
      view.scrollTo(line)
      await answerAll()
      expect(view.rows(), 'the view from the top down').toEqual(list.rows.slice(view.top, view.top + 6))
    }

    for (const { ids, error, lasting, requests, mutations, longest } of exports) {
      expect(error).toBeUndefined()
      expect(new Set(ids).size).toBe(ids.length)
      expect([...lasting].filter(id => !ids.includes(id)), 'a whole export').toEqual([])
      expect(requests).toBeLessThanOrEqual((longest / Math.min(pageSize, 10) + 2) * (mutations ? 8 : 5) + 12 * mutations + 3)
    }
  }), settings)
})
