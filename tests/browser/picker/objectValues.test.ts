import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { markRaw } from 'vue'
import { mountMany } from './manyValuesSupport.ts'
import { labels, open, options, pick, pickers, titles, until } from './pickerSupport.ts'

class Code {
  #number

  constructor (number) {
    this.#number = number
    // Vue's proxies cannot read private fields.
    markRaw(this)
  }

  toString () {
    return `code ${this.#number}`
  }
}

/** Each makes a new object at every call, and none has a key of its own that tells it from another. */
const kinds = Object.entries({
  URL: number => new URL(`https://example.test/${number}`),
  Date: number => new Date(number),
  Set: number => new Set([number]),
  'class with private fields': number => new Code(number),
})

const ticked = () => options().filter(option => option.ariaSelected === 'true').map(option => option.textContent)

describe.each(pickers)('%s', (_, component) => {
  test.each(kinds)('values that are a %s keep their own label, tick and chip', async (_, toValue) => {
    const rows = () => [1, 2, 3].map(number => ({ id: toValue(number), title: `Post ${number}` }))
    const source = { load: async () => ({ items: rows(), total: 3 }), resolve: async () => rows() }
    const { updates } = mountMany({ source, closableChips: true, modelValue: [toValue(1), toValue(2)] }, { component })
    await until(labels).toEqual(['Post 1', 'Post 2'])

    await userEvent.click(document.querySelectorAll('.v-chip__close')[1])
    await until(labels).toEqual(['Post 1'])

    await open()
    await until(titles).toEqual(['Post 1', 'Post 2', 'Post 3'])
    await pick('Post 3')
    await until(() => ({ labels: labels(), ticked: ticked() })).toEqual({ labels: ['Post 1', 'Post 3'], ticked: ['Post 1', 'Post 3'] })
    expect(updates).toHaveLength(2)
  })
})
