import { describe, expect, test, vi } from 'vitest'
import { PaginatedSelect } from 'vuetify-infinite'
import { withTimeStopped } from '../support/app.ts'
import {
  afterEmptyPages, closed, createServer, fill, highlighted, input, inView, makePosts, menuText, mountPicker, notice, open,
  pickers, press, rest, scrollTo, spoken, titles, until,
} from './pickerSupport.ts'

describe.each(pickers)('%s', (_, component) => {
  test('the down arrow opens the menu on the first option, and Enter selects', async () => {
    const { props } = mountPicker({ source: createServer().source }, { component })
    input().focus()
    await press('{ArrowDown}')
    await until(highlighted).toBe('Post 1')
    await press('{ArrowDown}{ArrowDown}{ArrowUp}{Enter}')
    await closed()
    expect(props.modelValue).toBe(2)
    await until(() => document.activeElement).toBe(input())

    await press('{ArrowDown}')
    await until(highlighted).toBe('Post 2')
    await press('{Escape}')
    await closed()
    await until(() => document.activeElement).toBe(input())
  })

  test('holding the down arrow waits at the last loaded option, then goes on into the next page', async () => {
    const server = createServer(makePosts(40))
    mountPicker({ source: server.source }, { component })
    await open()
    server.holding = true
    await press('{ArrowDown>30/}')
    expect(highlighted()).toBe('Post 25')

    server.release()
    await until(highlighted).toBe('Post 26')
    await press('{ArrowDown>20/}')
    expect(highlighted()).toBe('Post 40')
    expect(inView().at(-1)[0]).toBe('Post 40')
    expect(server.offsets()).toEqual([0, 25])
  })

  test('the arrows reach Retry, and the highlight goes on into the page that it loads', async () => {
    const server = createServer()
    mountPicker({ source: server.source }, { component })
    await open()
    server.failing = true
    await press('{ArrowDown}{End}{ArrowDown}')
    await until(highlighted).toBe('Retry')
    await press('{ArrowUp}')
    await until(highlighted).toBe('Post 25')
    await press('{ArrowDown}{Enter}')
    await until(server.offsets).toEqual([0, 25, 25])
    await until(highlighted).toBe('Retry')

    server.failing = false
    await press(' ')
    await until(highlighted).toBe('Post 26')
  })

  test('Retry of the first page is one arrow away', async () => {
    const server = createServer(undefined, { failing: true })
    mountPicker({ source: server.source }, { component })
    await open()
    server.failing = false
    await press('{ArrowDown}')
    await until(highlighted).toBe('Retry')
    await press('{Enter}')
    await until(highlighted).toBe('Post 1')
  })

  test('Tab leaves the menu for the next field', async () => {
    const { source } = createServer()
    mountPicker({ source }, { component })
    mountPicker({ source }, { component })
    await open()
    await press('{ArrowDown}{ArrowDown}{Tab}')
    await closed()
    await rest()
    expect(document.activeElement.id).toBe('outside')
  })
})

test('Enter in the field retries', async () => {
  const server = createServer(undefined, { failing: true })
  mountPicker({ source: server.source })
  await open()
  server.failing = false
  await press('{Enter}')
  await until(titles).toContain('Post 1')
})

test('Home, End and the Page keys move through the loaded options, past disabled ones', async () => {
  const itemProps = post => ({ disabled: [1, 3, 100].includes(post.id) })
  mountPicker({ source: createServer(makePosts(100)).source, pageSize: 100, itemProps })
  await open()
  const moves = [['ArrowDown', 2], ['ArrowDown', 4], ['PageDown', 9], ['End', 99], ['ArrowDown', 99], ['PageUp', 94], ['Home', 2]]
  for (const [key, id] of moves) {
    await press(`{${key}}`)
    await until(highlighted, key).toBe(`Post ${id}`)
    expect(inView().map(([title]) => title)).toContain(`Post ${id}`)
  }
  await press('{ArrowUp}')
  expect(document.activeElement).toBe(input())
})

test('the highlight survives a scroll far away from it', async () => {
  mountPicker({ source: createServer().source, pageSize: 200 })
  await open()
  await press('{ArrowDown}{ArrowDown}')
  await scrollTo(5000)
  expect(highlighted()).toBe('Post 2')
  await press('{ArrowDown}')
  await until(() => inView()[0][0]).toBe('Post 3')
  expect(highlighted()).toBe('Post 3')
})

test('typing on a highlighted option goes into the field', async () => {
  mountPicker({ source: createServer().source })
  await open()
  await press('{ArrowDown}{ArrowDown}77')
  await until(() => titles()[0]).toBe('Post 77')
  expect([input().value, document.activeElement]).toEqual(['77', input()])
})

test('the down arrow straight after typing waits for the options of that text', async () => {
  mountPicker({ source: createServer().source, debounce: 600_000 })
  await open()
  await fill('77')
  await press('{ArrowDown}')
  await until(highlighted).toBe('Post 77')
})

test('the arrows reach Load more', async () => {
  mountPicker({ source: afterEmptyPages(12) })
  await open()
  await until(menuText).toBe('Load more')
  await press('{ArrowDown}{Enter}')
  await until(highlighted).toBe('Post 1')
})

test('letters typed on a select highlight the option that starts with them', async () => {
  const server = createServer(['apple', 'banana', 'blueberry', 'cherry'])
  const { props } = mountPicker({ source: server.source }, { component: PaginatedSelect })
  input().focus()
  await until(() => server.requests).toHaveLength(1)
  await press('b')
  await until(highlighted).toBe('banana')
  await withTimeStopped(() => press('b{Enter}'))
  await until(() => props.modelValue).toBe('blueberry')
  expect(server.searches()).toEqual([''])
})

test('a select says so when it stops looking for letters before the end of its list', async () => {
  mountPicker({ source: createServer(makePosts(600)).source, pageSize: 250 }, { component: PaginatedSelect })
  await open()
  await withTimeStopped(() => press('zz'))
  await until(notice).toEqual(['Could not look up: zz'])
  await until(spoken).toContain('Could not look up: zz')

  await withTimeStopped(async () => {
    vi.advanceTimersByTime(2000)
    await press('p')
  })
  await until(notice).toEqual([])
})
