import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, ref, shallowReactive } from 'vue'
import { InfiniteList } from 'vuetify-infinite'
import { frames, mountApp } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { fakeServer } from '../support/server.ts'

const rowAt = index => ({ id: index, name: `Row ${index}` })
const card = ({ item }) => h('p', { style: { height: `${30 + item.id % 3 * 20}px`, margin: '5px 0' } }, item.name)
const root = () => document.querySelector('.v-infinite-list')
const rows = () => [...document.querySelectorAll('[role=listitem]')]
const names = () => rows().map(row => row.textContent)
const boxOf = name => rows().find(row => row.textContent === name)?.getBoundingClientRect()
const spoken = () => document.querySelector('[role=status]').textContent

function mountList (count, given, { slots, server: options, wrap = list => list } = {}) {
  const server = fakeServer(count, rowAt, options)
  const props = shallowReactive({ source: server.load, height: 400, debounce: 0, ...given })
  const list = ref()
  mountApp({ render: () => wrap(h(InfiniteList, { ...props, ref: list }, { default: card, ...slots })) })
  return { server, props, list }
}

describe.each([
  ['in its own scroller', {}, root, undefined],
  ['with the page', { height: undefined }, () => document.documentElement, undefined],
  ['in an ancestor', { height: undefined }, () => root().parentElement, list => h('div', { style: 'height: 400px; overflow: auto' }, list)],
  ['as a virtual list', { virtual: true }, root, undefined],
  ['as a virtual list with the page', { virtual: true, height: undefined }, () => document.documentElement, undefined],
])('%s', (_, props, scroller, wrap) => {
  const scrollFromEnd = async distance => {
    scroller().scrollTop = scroller().scrollHeight - scroller().clientHeight - distance
    await frames(3)
  }

  test('the next page loads at the given distance, once, and nothing moves when it comes', async () => {
    const { server } = mountList(100, { ...props, distance: 100, pageSize: 40 }, { wrap })
    await expect.poll(names).toContain('Row 0')
    await scrollFromEnd(400)
    expect(server.offsets()).toEqual([0])
    server.held = true
    await scrollFromEnd(120)
    await expect.poll(server.offsets).toEqual([0, 40])
    await scrollFromEnd(0)
    const { top } = boxOf('Row 39')
    server.release()
    await expect.poll(names).toContain('Row 40')
    await frames(3)
    expect([boxOf('Row 39').top, server.offsets()]).toEqual([top, [0, 40]])
  })

  test('small pages fill the screen and then stop', async () => {
    const { server } = mountList(1000, { ...props, pageSize: 2 }, { wrap })
    await expect.poll(() => scroller().scrollHeight - scroller().clientHeight).toBeGreaterThan(200)
    await frames(10)
    expect(server.requests.length).toBeLessThanOrEqual(10)
  })

  test('top-index loads its way back to a place', async () => {
    const reported = vi.fn()
    mountList(1000, { ...props, topIndex: 130, 'onUpdate:topIndex': reported }, { wrap })
    await expect.poll(() => boxOf('Row 130')?.top).toBe(0)
    expect(reported).not.toHaveBeenCalled()
    scroller().scrollTop += 70
    await expect.poll(() => reported.mock.calls).toEqual([[131]])
  })

  test('a chat opens at its newest row and takes older ones above without a jump', async () => {
    const { server } = mountList(100, { ...props, side: 'start', pageSize: 30 }, { wrap })
    await expect.poll(() => boxOf('Row 0')?.bottom).toBe(scroller().clientHeight)
    await frames(3)
    expect([names().slice(-2), server.offsets()]).toEqual([['Row 1', 'Row 0'], [0]])
    server.held = true
    await expect.poll(() => {
      scroller().scrollTop = 0
      return server.offsets()
    }).toEqual([0, 30])
    await frames()
    const { top } = boxOf('Row 29')
    server.release()
    await expect.poll(names).toContain('Row 30')
    await frames(3)
    expect([boxOf('Row 29').top, server.offsets()]).toEqual([top, [0, 30]])
  })
})

test('a virtual list draws only what is near the view', async () => {
  const { list } = mountList(5000, { virtual: true, pageSize: 500 })
  list.value.scrollToIndex(3333)
  await expect.poll(() => boxOf('Row 3333')?.top).toBe(0)
  expect(rows().length).toBeLessThan(20)
})

test('cards in a grid page and keep their place', async () => {
  const style = Object.assign(document.createElement('style'), { textContent: '.cards { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px; padding: 16px }' })
  document.head.append(style)
  const reported = vi.fn()
  mountList(200, { contentClass: 'cards', pageSize: 40, 'onUpdate:topIndex': reported })
  await expect.poll(() => {
    root().scrollTop = 1e6
    return spoken()
  }).toBe('Results: 200. No more results')
  for (const top of [root().scrollHeight - 400, 777, 5]) {
    root().scrollTop = top
    await frames(3)
    expect([root().scrollTop, reported.mock.lastCall[0] % 4]).toEqual([top, 0])
  }
  expect(boxOf('Row 3').top).toBe(boxOf('Row 0').top)
  style.remove()
})

test('skeleton, error, end and empty each have their slot', async () => {
  const slots = {
    skeleton: () => 'Bones',
    error: ({ error, retry }) => h('button', { onClick: retry }, error.message),
    end: () => 'The end',
    empty: () => 'Nothing',
  }
  const { server, props } = mountList(3, {}, { slots, server: { held: true } })
  expect(root().textContent).toContain('Bones')
  server.fails = () => true
  server.release()
  await expect.poll(spoken).toBe('Could not load')
  server.fails = () => false
  await page.getByRole('button', { name: 'Server down' }).click()
  await expect.poll(() => root().textContent).toContain('Row 2The end')
  props.search = 'none'
  await expect.poll(() => root().textContent).toMatch(/^Nothing/)
  expect(server.requests).toHaveLength(3)
})

test('in manual mode a button loads each page, and the focus goes on to the new rows', async () => {
  const { server } = mountList(5, { mode: 'manual', pageSize: 2 })
  await expect.poll(spoken).toBe('Results: 2 of 5')
  await frames(3)
  expect(server.offsets()).toEqual([0])
  expect(await axeFindings()).toEqual([])
  page.getByRole('button', { name: 'Load more' }).element().focus()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => document.activeElement.textContent).toBe('Row 2')
})

test('a search starts at the top, and a late answer to the last one never shows', async () => {
  const { server, props } = mountList(1000)
  await expect.poll(names).toContain('Row 0')
  server.held = true
  root().scrollTop = 1e6
  await expect.poll(server.offsets).toEqual([0, 25])
  props.search = 'Row 9'
  await expect.poll(names).toEqual([])
  server.release()
  await expect.poll(names).toHaveLength(25)
  expect([names().every(name => name.startsWith('Row 9')), root().scrollTop]).toEqual([true, 0])
})

test('initial-page shows at once, and loading goes on from it', async () => {
  const initialPage = { items: Array.from({ length: 20 }, (_, at) => rowAt(at)), total: 100 }
  const { server } = mountList(100, { pageSize: 20, initialPage })
  expect(names()).toHaveLength(20)
  await frames(3)
  expect(server.offsets()).toEqual([])
  root().scrollTop = 1e6
  await expect.poll(server.offsets).toEqual([20])
})

test('a long pull refreshes and keeps the old rows meanwhile; a short one does not', async () => {
  const { server } = mountList(100, { pullToRefresh: true })
  await expect.poll(names).toContain('Row 0')
  Object.assign(server, { held: true, rowAt: index => ({ id: index, name: `New ${index}` }) })
  const pull = distance => {
    const [target] = rows()
    for (const [type, clientY] of [['touchstart', 10], ['touchmove', 10 + distance], ['touchend', 0]]) {
      target.dispatchEvent(new TouchEvent(type, { bubbles: true, touches: [new Touch({ identifier: 1, target, clientY })] }))
    }
  }
  pull(40)
  expect(server.requests).toHaveLength(1)
  pull(120)
  await frames()
  expect([server.offsets(), names()[0]]).toEqual([[0, 0], 'Row 0'])
  server.release()
  await expect.poll(() => names()[0]).toBe('New 0')
})

test('inside KeepAlive it comes back at the same place with no request', async () => {
  const shown = ref(true)
  const { server } = mountList(100, {}, { wrap: list => h(KeepAlive, shown.value ? list : h('p')) })
  await expect.poll(names).toContain('Row 0')
  root().scrollTop = 500
  await frames()
  shown.value = false
  await frames()
  shown.value = true
  await frames(3)
  expect([root().scrollTop, server.offsets()]).toEqual([500, [0]])
})
