import { afterEach, describe, expect, test, vi } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import { restSource } from 'vuetify-infinite/rest'
import {
  closed, createApi, createServer, fill, input, labels, leave, menu, menuText, mountPicker, open, options, pick, press, rest,
  searchablePickers, titles, until,
} from './pickerSupport.ts'

/** A debounce that no test outlasts. */
const NEVER = 600_000

afterEach(() => vi.useRealTimers())

describe.each(searchablePickers)('%s', (_, component) => {
  test('a burst of typing is one request', async () => {
    const server = createServer()
    mountPicker({ source: server.source, debounce: 300 }, { component })
    await open()
    // In one task, so that a slow machine cannot put a pause between the letters.
    for (const letter of 'post 42') {
      document.execCommand('insertText', false, letter)
      for (let tick = 0; tick < 5; tick++) await Promise.resolve()
    }
    await until(() => titles().slice(0, 2)).toEqual(['Post 42', 'Post 420'])
    expect(server.searches()).toEqual(['', 'post 42'])
  })

  test('a picked label is never searched for, and the list is unfiltered when the field is clicked again', async () => {
    const server = createServer()
    const { props } = mountPicker({ source: server.source }, { component })
    await open()
    await fill('42')
    await pick('Post 142')
    await closed()
    await leave()
    expect(props.modelValue).toBe(142)
    expect(labels()).toEqual(['Post 142'])

    await open()
    await rest()
    expect(input().value).toBe('Post 142')
    expect(titles()[0]).toBe('Post 1')
    expect(server.searches()).toEqual(['', '42'])
  })

  test('answers that come out of order leave the text alone and show the last search', async () => {
    const server = createServer(undefined, { holding: true })
    mountPicker({ source: server.source }, { component })
    await open()
    for (const [at, digit] of [...'123'].entries()) {
      await press(digit)
      await until(() => server.held).toHaveLength(at + 2)
    }
    for (const respond of server.held.reverse()) {
      respond()
      await rest()
      expect([input().value, titles()]).toEqual(['123', ['Post 123']])
    }
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true, true, true, false])
  })

  test('rows that match on another field are not filtered again', async () => {
    mountPicker({ source: createServer([{ id: 1, title: 'Lisbon', body: 'Portugal' }]).source }, { component })
    await open()
    await fill('portu')
    await rest()
    expect(titles()).toEqual(['Lisbon'])
  })

  test('clearing the field brings back the unfiltered list', async () => {
    const { props } = mountPicker({ source: createServer().source, clearable: true }, { component })
    await open()
    await fill('42')
    await pick('Post 42')
    await closed()
    await userEvent.click(document.querySelector('.v-field__clearable .v-icon'))
    await until(() => props.modelValue).toBe(null)
    await open()
    expect([input().value, titles()[0]]).toEqual(['', 'Post 1'])
  })

  test('Japanese is searched for once it is converted, and no text is lost', async () => {
    const server = createServer([{ id: 1, title: '東京' }, { id: 2, title: '大阪' }])
    const { props } = mountPicker({ source: server.source, multiple: true, modelValue: [], autoSelectFirst: true }, { component })
    await open()
    for (const text of ['ｔ', 'と', 'とう', 'とうきょう', '東京']) {
      await commands.compose(text)
      await rest()
      expect(input().value).toBe(text)
    }
    expect(server.searches()).toEqual([''])

    await commands.commitComposition('東京')
    await until(titles).toEqual(['東京'])
    expect([input().value, server.searches(), props.modelValue]).toEqual(['東京', ['', '東京'], []])
  })

  test('a word that an Android keyboard is still composing is searched for after the pause', async () => {
    const server = createServer([{ id: 1, title: 'Lisbon' }, { id: 2, title: 'Porto' }])
    const { props } = mountPicker({ source: server.source, multiple: true, modelValue: [], autoSelectFirst: true }, { component })
    await open()
    await commands.compose('lis')
    await until(titles).toEqual(['Lisbon'])
    await commands.compose('lisb')
    await until(server.searches).toEqual(['', 'lis', 'lisb'])
    expect(input().value).toBe('lisb')

    input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }))
    await rest()
    expect(props.modelValue).toEqual([])
  })
})

test('text that is left without a pick is forgotten', async () => {
  const server = createServer()
  mountPicker({ source: server.source, debounce: NEVER })
  await open()
  await fill('42')
  await leave()
  await open()
  expect([input().value, titles()[0], server.searches()]).toEqual(['', 'Post 1', ['']])
})

test('with clear-on-select, the list is unfiltered after each pick', async () => {
  mountPicker({ source: createServer().source, multiple: true, clearOnSelect: true })
  await open()
  await fill('42')
  await pick('Post 42')
  await until(() => titles()[0]).toBe('Post 1')
})

test('Enter straight after typing takes the first option of that search, not of the one on show', async () => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source, autoSelectFirst: true, debounce: NEVER })
  await open()
  server.holding = true
  await press('77{Enter}')
  await until(server.searches).toEqual(['', '77'])
  expect(props.modelValue).toBe(null)
  server.release()
  await until(() => props.modelValue).toBe(77)
})

test('typing on after such an Enter keeps both the pick and the newer text', async () => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source, autoSelectFirst: true })
  await open()
  server.holding = true
  await press('7{Enter}7')
  server.release()
  await until(() => titles()[0]).toBe('Post 77')
  await rest()
  expect([props.modelValue, input().value]).toEqual([7, '77'])
})

test('Tab takes the first option of the text, not of the list on show', async () => {
  const { props } = mountPicker({ source: createServer().source, autoSelectFirst: true, debounce: NEVER })
  await open()
  await press('77{Tab}')
  await closed()
  expect(props.modelValue).toBe(77)

  Object.assign(props, { debounce: 0, modelValue: null })
  await open()
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  await press('{Tab}')
  await until(() => props.modelValue).toBe(77)
})

test('auto-select-first="exact" waits for the whole title', async () => {
  const { props } = mountPicker({ source: createServer().source, autoSelectFirst: 'exact' })
  await open()
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  await press('{Enter}')
  expect(props.modelValue).toBe(null)
  await fill('Post 77')
  await press('{Enter}')
  await until(() => props.modelValue).toBe(77)
})

test('a recent search shows again without a pause or a request, until refresh()', async () => {
  const server = createServer()
  const { props, picker } = mountPicker({ source: server.source })
  await open()
  for (const id of ['77', '88']) {
    await fill(id)
    await until(() => titles()[0]).toBe(`Post ${id}`)
  }
  props.debounce = NEVER
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  expect(server.searches()).toEqual(['', '77', '88'])

  props.debounce = 0
  await picker.value.refresh()
  await fill('88')
  await until(server.searches).toEqual(['', '77', '88', '77', '88'])
})

test('a search older than cache-time loads again, and so does the list on show when the user comes back', async () => {
  const server = createServer()
  mountPicker({ source: server.source, cacheTime: 3_600_000 })
  const age = () => vi.setSystemTime(Date.now() + 3_600_001)
  await open()
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  age()
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now(), shouldAdvanceTime: true })
  await fill('')
  await until(server.searches).toEqual(['', '77', ''])

  await leave()
  age()
  await open()
  await until(server.searches).toEqual(['', '77', '', ''])
})

test('below min-chars a hint shows and nothing loads', async () => {
  const server = createServer()
  mountPicker({ source: server.source, minChars: 2 })
  await open()
  await fill('7 ')
  await rest()
  expect([menuText(), server.requests]).toEqual(['Type 2 or more characters', []])
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  await fill('7')
  await until(menuText).toBe('Type 2 or more characters')
  expect(server.searches()).toEqual(['77'])
})

test('"No data" waits for the answer, and hide-no-data hides the menu instead', async () => {
  const server = createServer([], { holding: true })
  const { props } = mountPicker({ source: server.source })
  await open()
  expect(menuText()).toBe('Loading…')
  server.release()
  await until(menuText).toBe('No data available')
  props.hideNoData = true
  await until(() => menu().checkVisibility()).toBe(false)
})

test('a search that the parent sets is searched for', async () => {
  const { props } = mountPicker({ source: createServer().source, search: '', 'onUpdate:search': text => props.search = text })
  await open()
  props.search = '77'
  await until(() => titles()[0]).toBe('Post 77')
})

test.each(['<b>x</b>', 'a&b=c', '100%', 'c++', '#1', `"it's"`, '🙂 (.*)', ' a b '])('%j reaches the server intact, and is marked as text', async text => {
  const { api, urls } = createApi({ posts: [{ id: 1, title: `x${text}y` }, { id: 2, title: 'other' }] })
  mountPicker({ source: restSource('/posts', { axios: api }) })
  await open()
  await fill(text)
  await until(titles).toEqual([`x${text}y`])
  expect(urls.at(-1).searchParams.get('q')).toBe(text)
  expect([...options()[0].querySelectorAll('.v-list-item-title *')].map(each => [each.tagName, each.textContent])).toEqual([['MARK', text.trim()]])
})
