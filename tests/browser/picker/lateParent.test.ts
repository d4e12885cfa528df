import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextTick } from 'vue'
import { PaginatedCombobox } from 'vuetify-infinite'
import { withTimeStopped } from '../support/app.ts'
import { more } from './manyValuesSupport.ts'
import {
  closed, createServer, focus, highlighted, input, labels, menu, mountPicker, open, option, pick, pickers, press, rest,
  searchablePickers, titles, until,
} from './pickerSupport.ts'

/** Mounts a picker whose parent takes the changes of one model only when the test says so, as a router would. */
function mountLate (model, given, options) {
  const server = createServer()
  const changes = []
  const { props } = mountPicker({ source: server.source, ...given, [`onUpdate:${model}`]: value => changes.push(value) }, options)

  async function answer (count = Infinity) {
    for (let done = 0; done < count && changes.length > 0; done++) {
      props[model] = changes.shift()
      await nextTick()
    }
  }
  return { props, server, changes, answer }
}

const many = { multiple: true, chips: true, closableChips: true }

describe.each(pickers)('%s', (_, component) => {
  test('every tick counts, though the parent has not taken the one before', async () => {
    const { props, answer } = mountLate('modelValue', { ...many, modelValue: [1], clearOnSelect: false }, { component })
    await open()
    await until(titles).toContain('Post 3')
    await withTimeStopped(async () => {
      await userEvent.click(option('Post 2'))
      // A model that is computed from the URL is a new list after any navigation.
      props.modelValue = [1]
      await userEvent.click(option('Post 3'))
      await userEvent.click(option('Post 1'))
    })
    await answer()
    expect(props.modelValue).toEqual([2, 3])
  })

  test('a closed chip does not come back when the next one is closed', async () => {
    const { props, answer } = mountLate('modelValue', { ...many, modelValue: [1, 2, 3] }, { component })
    await until(labels).toEqual(['Post 1', 'Post 2', 'Post 3'])
    const [first, second] = document.querySelectorAll('.v-chip__close')
    await withTimeStopped(async () => {
      await userEvent.click(first)
      await userEvent.click(second)
    })
    await answer()
    expect(props.modelValue).toEqual([3])
  })

  test('the count lists the selection in a menu that opens late', async () => {
    const { answer } = mountLate('menu', { ...many, menu: false, maxChips: 1, modelValue: [101, 102] }, { component })
    await withTimeStopped(async () => {
      await userEvent.click(more())
      await answer()
    })
    await until(titles).toEqual(['Show all options', 'Post 101', 'Post 102'])
  })

  test('the arrow keys reach their option in a menu that opens late', async () => {
    const { answer } = mountLate('menu', { menu: false }, { component })
    await focus()
    await press('{ArrowDown}{ArrowDown}')
    expect(menu()).toBeNull()
    await answer()
    await until(highlighted).toBe('Post 2')
  })
})

describe.each(searchablePickers)('%s', (_, component) => {
  test('every scanned code is selected', async () => {
    const { props, changes, answer } = mountLate('modelValue', { ...many, modelValue: [], autoSelectFirst: true, clearOnSelect: true }, { component })
    await focus()
    await withTimeStopped(async () => {
      await press('77{Enter}88{Enter}')
      await until(() => changes.length).toBe(2)
    })
    await answer()
    expect(props.modelValue).toEqual([77, 88])
  })

  test('no letter is lost to a search that comes back late, and Enter acts on all of them', async () => {
    const { props, answer } = mountLate('search', { search: '', autoSelectFirst: true }, { component })
    await focus()
    await withTimeStopped(async () => {
      await press('12')
      await answer(1)
      await press('3')
      expect(input().value).toBe('123')
      await press('{Enter}')
      await until(() => props.modelValue).toBe(123)
      await answer()
    })
    await closed()
    expect({ text: input().value, search: props.search }).toEqual({ text: 'Post 123', search: 'Post 123' })
  })

  test.each(['Enter', 'Tab'])('%s takes the first option before the menu has opened, which then stays shut', async key => {
    const { props, answer } = mountLate('menu', { menu: false, autoSelectFirst: true }, { component })
    await focus()
    await withTimeStopped(async () => {
      await press(`77{${key}}`)
      await until(() => props.modelValue).toBe(77)
      await answer()
    })
    await rest()
    await answer()
    expect(props.menu).toBe(false)
  })
})

test('a search that the parent sets replaces the typed one', async () => {
  const { props, server } = mountLate('search', { search: '' })
  await focus()
  await press('12')
  props.search = '34'
  await until(() => ({ text: input().value, searched: server.searches().at(-1) })).toEqual({ text: '34', searched: '34' })
})

test('a combobox keeps the letters that follow those the parent has taken', async () => {
  const { props, answer } = mountLate('modelValue', {}, { component: PaginatedCombobox })
  await focus()
  await withTimeStopped(async () => {
    await press('ab')
    await answer(1)
    await press('c')
    await answer()
  })
  expect({ text: input().value, value: props.modelValue }).toEqual({ text: 'abc', value: 'abc' })
})

test('a combobox keeps every tag, and a picked row keeps its label', async () => {
  const { props, answer } = mountLate('modelValue', { ...many, modelValue: [] }, { component: PaginatedCombobox })
  await open()
  await withTimeStopped(async () => {
    await pick('Post 2')
    input().focus()
    await press('a{Enter}b{Enter}')
  })
  await answer()
  expect({ value: props.modelValue, labels: labels() }).toEqual({ value: [2, 'a', 'b'], labels: ['Post 2', 'a', 'b'] })
})

test('a tick that the parent has ignored for five seconds is not sent again', async () => {
  const { changes } = mountLate('modelValue', { ...many, modelValue: [] })
  await open()
  await until(titles).toContain('Post 2')
  await withTimeStopped(async () => {
    await userEvent.click(option('Post 1'))
    vi.advanceTimersByTime(5001)
    await userEvent.click(option('Post 2'))
  })
  expect(changes).toEqual([[1], [2]])
})
