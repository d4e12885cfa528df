import { h, ref, shallowRef } from 'vue'
import { PaginatedAutocomplete } from 'vuetify-infinite'
import { createStage, frames, until } from './stage.js'

/** An open autocomplete over an endless source. */
export async function createScene () {
  const picker = shallowRef()
  let served = 0
  let requests = 0

  async function load ({ offset, limit, search }) {
    requests++
    served = offset + limit
    const items = Array.from({ length: limit }, (_, at) => ({ value: offset + at, title: `${search || 'Option'} ${offset + at}` }))
    return { items, hasMore: true }
  }

  const shows = title => [...document.querySelectorAll('[role=option]')].some(option => option.textContent.trim() === title)

  /** Scrolls to the end of the menu until the option is drawn, which loads the pages before it. */
  const scrollToOption = index => until(() => {
    const list = document.querySelector('.v-overlay .v-list')
    if (shows(`Option ${index}`)) return true
    list.scrollTop = Math.min(list.scrollHeight, index * list.querySelector('[role=option]').offsetHeight - list.clientHeight / 2)
  }, `option ${index}`)

  // A key of its own keeps each picker from the last one's pages.
  let key = 0
  const selected = ref()
  const manyValues = () => selected.value && {
    multiple: true,
    chips: true,
    maxChips: 3,
    modelValue: selected.value,
    'onUpdate:modelValue': values => selected.value = values,
  }
  const isShown = createStage(() =>
    h(PaginatedAutocomplete, { ref: picker, source: { load, key: String(key) }, label: 'Place', ...manyValues() }))

  return {
    /** With a count, the picker is `multiple` and holds that many values, none of them among the first options. */
    async mount (count) {
      isShown.value = false
      await until(() => !document.querySelector('.v-field, .v-overlay'), 'an empty stage')
      key++
      selected.value = count && Array.from({ length: count }, (_, at) => 1000 + at)
      isShown.value = true
    },

    async fill (count) {
      await until(() => shows('Option 0'), 'the first page')
      await until(() => served >= count || void picker.value.loadMore(), `${count} options`)
      await scrollToOption(served - 15)
    },

    /** Gives the number of pages that were added. */
    async addPages (count) {
      requests = 0
      for (let page = 0; page < count; page++) await scrollToOption(served + 5)
      return requests
    },

    /** Ticks and unticks an option, and lets each change be painted. */
    async pick (times) {
      const find = () => [...document.querySelectorAll('[role=option]')].find(option => option.textContent.trim() === 'Option 1')
      const option = await until(find, 'the first page')
      for (let time = 0; time < times; time++) {
        const before = option.ariaSelected
        option.click()
        await until(() => option.ariaSelected !== before, 'the tick')
      }
    },

    resetCount: () => requests = 0,

    /** Gives the number of requests since the count was reset. */
    async found (search) {
      await until(() => shows(`${search} 0`), `the options for "${search}"`)
      await frames(30)
      return requests
    },
  }
}
