import { ref, shallowRef } from 'vue'
import { createRow, KEYS } from './data.js'
import { createStage, frames, painted } from './stage.js'
import { SHAPES } from './textShapes.js'
import { createView, placeOf } from './view.js'

const entrants = import.meta.glob('./entrants/*.js')
const CHECKED_ROWS = 10

/** The first few indexes that a stable sort would give. */
function lowest (values, compare) {
  const best = []
  values.forEach((value, index) => {
    let at = best.length
    while (at && compare(value, values[best[at - 1]]) < 0) at--
    if (at === CHECKED_ROWS) return
    best.splice(at, 0, index)
    best.length = Math.min(best.length, CHECKED_ROWS)
  })
  return best
}

/** Rows as they come from a server. With a `shape`, the second column holds that kind of text. */
function createRows (count, shape) {
  const rowAt = index => shape ? { ...createRow(index), people: SHAPES[shape](index) } : createRow(index)
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => rowAt(index))))
}

/** One entrant's table over rows in memory. */
export async function createScene ({ entrant, count, isDeep, shape }) {
  const { selectors, render, compareText } = await entrants[`./entrants/${entrant}.js`]()
  const rows = createRows(count, shape)
  const items = isDeep ? ref(rows) : shallowRef(rows)
  const query = shallowRef({})
  const isShown = createStage(() => render({ items: items.value, ...query.value }))
  const view = createView(selectors, index => rows[index])
  let expected

  return {
    async mount () {
      isShown.value = true
      await view.showsTop()
    },

    async remount (times) {
      for (let time = 0; time < times; time++) {
        await this.mount()
        isShown.value = false
        await painted()
      }
    },

    async scroll (steps) {
      for (let step = 0, first = 0; step < steps; step++) {
        view.scrollBy(100)
        ;[first] = await view.showsRunAfter(first)
      }
    },

    async jump (steps) {
      for (let step = 0; step < steps; step++) {
        view.scrollTo(placeOf(step))
        await view.showsPlace(placeOf(step), count)
      }
    },

    /** The share of the rows that the scrollbar reaches. */
    async reach () {
      for (let pull = 0; pull < 3; pull++) {
        view.scrollTo(1)
        await frames(10)
      }
      const indexes = await view.shows(() => true, 'rows at the end of the scrollbar')
      return (indexes.at(-1) + 1) / count
    },

    /** Goes back to the unsorted top, and works out what a query must show. */
    async prepare ({ sortKey, search }) {
      query.value = {}
      await frames(2)
      view.scrollTo(0)
      await view.showsTop()
      if (sortKey) {
        const values = rows.map(row => row[sortKey])
        expected = lowest(values, typeof values[0] === 'string' ? compareText : (a, b) => a - b)
      } else {
        expected = []
        for (let index = 0; index < count && expected.length < CHECKED_ROWS; index++) {
          if (KEYS.some(key => String(rows[index][key]).toLowerCase().includes(search))) expected.push(index)
        }
      }
    },

    async ask (asked) {
      query.value = asked
      await view.holdsText(rows[expected.at(-1)].name)
      await view.shows(indexes => expected.every((index, at) => indexes[at] === index), `the result of ${JSON.stringify(asked)}`)
    },
  }
}
