import fc from 'fast-check'
import { test, vi } from 'vitest'
import { VAutocomplete, VCombobox, VSelect } from 'vuetify/components'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { frames, unmountAll } from '../support/app.ts'
import { createServer, highlighted, input, makePosts, menu, mountPicker, option, press, until } from './pickerSupport.ts'

const posts = makePosts(300)
const SELECT_ALL = '{Control>}a{/Control}'
let words = 0

/** Types over whatever the field holds. */
async function enter (keys) {
  input().focus()
  await frames(1)
  await press(SELECT_ALL + keys)
}

/** What a user or an app may do. `id` is that of a row that no other step of the run uses, and has three digits. */
const STEPS = {
  enter: ({ id }) => enter(`${id}{Enter}`),
  tab: ({ id }) => enter(`${id}{Tab}`),
  enterTab: ({ id }) => enter(`${id}{Enter}{Tab}`),
  miss: ({ id }) => enter(`x${id}{Enter}`),
  erase: ({ id }) => enter(`${id}{Enter}{Backspace}{Backspace}`),
  escape: ({ id }) => enter(`${id}{Escape}`),
  leave: () => document.querySelector('#outside').focus(),
  preset: ({ id, props }) => props.modelValue = props.multiple ? [id] : id,

  /** A click needs its option, so the server catches up first. */
  async click ({ id, server }) {
    await enter(`st ${id}`)
    server?.release()
    await until(() => option(`Post ${id}`)).toBeDefined()
    option(`Post ${id}`).click()
  },

  /** Vuetify's input takes an arrow key only once its menu is open, where a picker must take them all at once. */
  async arrows ({ id, server }) {
    await enter(String(id % 100).padStart(2, '0'))
    if (server) return press('{ArrowDown}{Enter}')
    await until(() => menu()?.checkVisibility({ visibilityProperty: true })).toBe(true)
    await press('{ArrowDown}')
    await until(highlighted).toBeDefined()
    await press('{Enter}')
  },

  /** Vuetify's select takes the option at the letters, and a picker at Enter. */
  async spell ({ id, server }) {
    input().focus()
    await frames(1)
    // Both tell words apart by a pause, so the clocks stand still within a word and leap between two.
    const now = performance.now() + ++words * 10_000
    const clocks = [vi.spyOn(performance, 'now').mockReturnValue(now), vi.spyOn(Date, 'now').mockReturnValue(now + performance.timeOrigin)]
    await press(`n${id}${server ? '{Enter}' : ''}`)
    for (const clock of clocks) clock.mockRestore()
  },
}

const TYPING = ['enter', 'tab', 'enterTab', 'miss', 'escape', 'click', 'leave', 'preset']
const SETUPS = [
  ['an autocomplete', PaginatedAutocomplete, VAutocomplete, { autoSelectFirst: true }, TYPING],
  ['an autocomplete and arrows', PaginatedAutocomplete, VAutocomplete, {}, ['arrows', 'arrows', 'enter', 'leave', 'preset']],
  ['a multiple autocomplete', PaginatedAutocomplete, VAutocomplete, { autoSelectFirst: true, multiple: true, clearOnSelect: true }, [...TYPING, 'erase']],
  ['a multiple combobox', PaginatedCombobox, VCombobox, { autoSelectFirst: true, multiple: true }, ['enter', 'tab', 'enterTab', 'miss', 'erase', 'click', 'preset']],
  ['a select', PaginatedSelect, VSelect, { itemTitle: post => `N${post.id}` }, ['spell', 'spell', 'leave', 'preset']],
]

/** Runs of steps. With each step goes the number of answers that the server gives after it. */
function sampleRuns (names) {
  const step = fc.record({
    name: fc.constantFrom(...names),
    id: fc.integer({ min: 110, max: 299 }),
    answers: fc.constantFrom(0, 0, 1, 2),
  })
  const run = fc.uniqueArray(step, { minLength: 4, maxLength: 5, selector: ({ id }) => id % 100 })
  return fc.sample(run, { seed: Number(import.meta.env.VITE_SEED ?? 1), numRuns: Number(import.meta.env.VITE_RUNS ?? 3) })
}

async function play (run, component, given, server) {
  const { props } = mountPicker({ ...given, modelValue: given.multiple ? [] : null }, { component })
  for (const { name, id, answers } of run) {
    if (server) server.holding = true
    await STEPS[name]({ id, props, server })
    await frames(1)
    for (let count = 0; count < answers; count++) {
      server?.held.shift()?.()
      await frames(1)
    }
  }
  server?.release()
  await frames(3)
  return props
}

test.each(SETUPS)('on a slow server, %s ends with the value that Vuetify gives with all rows', async (_, picker, plain, given, names) => {
  for (const run of sampleRuns(names)) {
    const expected = await play(run, plain, { ...given, items: posts, debounce: undefined })
    unmountAll()
    const server = createServer(posts)
    const actual = await play(run, picker, { ...given, source: server.source, debounce: 50 }, server)
    await until(() => actual.modelValue, JSON.stringify(run)).toEqual(expected.modelValue)
    unmountAll()
  }
}, 600_000)
