import { describe, expect, test } from 'vitest'
import { PaginatedSelect } from 'vuetify-infinite'
import { createServer, highlighted, input, mountPicker, open, press, rest, searchablePickers, until } from './pickerSupport.ts'

const rows = ['Ada', 'Dan', '@home', 'Łódź'].map((title, id) => ({ id, title }))
const signs = [
  ['AltGr on Windows', { key: '@', ctrlKey: true, altKey: true }, '@home'],
  ['AltGr on a Polish keyboard', { key: 'ł', ctrlKey: true, altKey: true }, 'Łódź'],
  ['Option on macOS', { key: '@', altKey: true }, '@home'],
]
const shortcuts = [
  ['Ctrl+D', { key: 'd', ctrlKey: true }],
  ['Cmd+D', { key: 'd', metaKey: true }],
  ['Alt+D', { key: 'd', altKey: true }],
  ['Ctrl+Alt+D', { key: 'd', ctrlKey: true, altKey: true }],
]

/** The browser's driver has only a US keyboard. Tells whether the key was left to the browser. */
const keydown = init => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }))

async function openOnFirstOption (component) {
  mountPicker({ source: createServer(rows).source }, { component })
  await open()
  await press('{ArrowDown}')
  await until(highlighted).toBe('Ada')
}

describe('a select', () => {
  test.each(signs)('highlights the option that starts with a sign typed with %s', async (_, init, title) => {
    mountPicker({ source: createServer(rows).source }, { component: PaginatedSelect })
    await open()
    keydown(init)
    await until(highlighted).toBe(title)
  })

  test.each(shortcuts)('leaves %s to the browser', async (_, init) => {
    await openOnFirstOption(PaginatedSelect)
    const isLeft = keydown(init)
    await rest()
    expect({ isLeft, highlighted: highlighted() }).toEqual({ isLeft: true, highlighted: 'Ada' })
  })
})

describe.each(searchablePickers)('on an option of %s', (_, component) => {
  test.each(signs)('a sign typed with %s goes to the field', async (_, init) => {
    await openOnFirstOption(component)
    const isLeft = keydown(init)
    expect({ isLeft, isInField: document.activeElement === input() }).toEqual({ isLeft: true, isInField: true })
  })

  test('a shortcut leaves the highlight where it is', async () => {
    await openOnFirstOption(component)
    for (const [, init] of shortcuts) keydown(init)
    expect(highlighted()).toBe('Ada')
  })
})
