import { timeAction } from '../measures.js'

const PICKS = 40

export function run (browser, { record, isProfiled }) {
  return browser.withScene('picker', {}, async tab => {
    // The longer list goes first, so that code warming up cannot flatter it.
    for (const count of [10_000, 1000]) {
      await tab.act('mount')
      await tab.page.click('.v-field')
      await tab.act('fill', count)
      let pages
      const total = await timeAction(tab, { label: `Pages after ${count} options`, isProfiled }, async () => {
        pages = await tab.act('addPages', 8)
      })
      record(`page-at-${count}`, total / pages)
    }
    await tab.act('resetCount')
    await tab.page.keyboard.type('Springfield', { delay: 60 })
    record('typing-requests', await tab.act('found', 'Springfield'))

    for (const count of [10_000, 10]) {
      await tab.act('mount', count)
      await tab.page.click('.v-field input')
      await tab.act('pick', PICKS)
      const label = `A pick with ${count} values`
      record(`pick-at-${count}`, await timeAction(tab, { label, steps: PICKS, isProfiled }, () => tab.act('pick', PICKS)))
    }
  })
}

export const figures = [
  ['Picker: adding a page to 1,000 options, ms', 'page-at-1000'],
  ['Picker: adding a page to 10,000 options, ms', 'page-at-10000'],
  ['Picker: a pick with 10 values, ms', 'pick-at-10'],
  ['Picker: a pick with 10,000 values, ms', 'pick-at-10000'],
  ['Picker: requests for a burst of typing', 'typing-requests'],
]

export const targets = medianOf => [
  ['Picker: a page at 10,000 options, to one at 1,000', medianOf('page-at-10000') / medianOf('page-at-1000'), 2],
  ['Picker: a pick with 10,000 values, to one with 10', medianOf('pick-at-10000') / medianOf('pick-at-10'), 2],
  ['Picker: requests for a burst of typing', medianOf('typing-requests'), 1],
]
