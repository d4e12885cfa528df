import { shallowRef } from 'vue'
import { createRow, noise } from './data.js'
import { createStage, frames } from './stage.js'
import { createView } from './view.js'

const entrants = import.meta.glob('./entrants/*Filtered.js')
const CHECKED_ROWS = 10
const FIRST_DAY = Date.UTC(2020, 0, 1)

/** Each filter in terms that both entrants can spell, and what it means. */
const FILTERS = {
  text: { key: 'name', contains: 'spring', holds: name => name.toLowerCase().includes('spring') },
  number: { key: 'people', from: 1_000_000, to: 2_000_000, holds: people => people >= 1_000_000 && people <= 2_000_000 },
  date: { key: 'founded', from: '2021-03-01', to: '2021-08-31', holds: day => day >= '2021-03-01' && day <= '2021-08-31' },
  select: { key: 'parks', equals: 'Park 427', holds: park => park === 'Park 427' },
}
const TYPES = { name: 'text', people: 'number', founded: 'date', parks: 'select' }

/** The usual rows with a day and one of 1,000 values in them, as they come from a server. */
function createRows (count) {
  const days = Array.from({ length: 2000 }, (_, day) => new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 10))
  const rowAt = index => ({
    ...createRow(index),
    founded: days[Math.floor(noise(index, 9) * days.length)],
    parks: `Park ${Math.floor(noise(index, 10) * 1000)}`,
  })
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => rowAt(index))))
}

/** One entrant's table with its column filters switched on. */
export async function createScene ({ entrant, count }) {
  const { selectors, render } = await entrants[`./entrants/${entrant}Filtered.js`]()
  const items = createRows(count)
  const filter = shallowRef()
  const isShown = createStage(() => render({ items, types: TYPES, filter: filter.value }))
  const view = createView(selectors, index => items[index])
  let expected

  return {
    async mount () {
      isShown.value = true
      await view.showsTop()
    },

    /** Goes back to all rows, and works out what a filter must show. */
    async prepare (name) {
      filter.value = undefined
      await frames(2)
      await view.showsTop()
      const { key, holds } = FILTERS[name]
      expected = []
      for (let index = 0; index < count && expected.length < CHECKED_ROWS; index++) {
        if (holds(items[index][key])) expected.push(index)
      }
    },

    async ask (name) {
      filter.value = FILTERS[name]
      await view.holdsText(items[expected.at(-1)].name)
      await view.shows(indexes => expected.every((index, at) => indexes[at] === index), `the result of the ${name} filter`)
    },
  }
}
