import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VListItem } from 'vuetify/components'
import {
  afterEmptyPages, button, createServer, fill, highlighted, input, inView, leave, makePosts, menu, menuText, mountPicker,
  open, option, options, pickers, press, readAll, rest, rowOf, scrollThrough, scrollTo, scrollToEnd, titles, until,
} from './pickerSupport.ts'

describe.each(pickers)('%s', (_, component) => {
  test('opening loads the first page once, and the second waits until the end is near', async () => {
    const server = createServer()
    const onLoad = vi.fn()
    mountPicker({ source: server.source, onLoad }, { component })
    await rest()
    expect(server.requests).toEqual([])

    await open()
    await rest()
    expect(titles()[0]).toBe('Post 1')
    expect(server.requests).toMatchObject([{ offset: 0, limit: 25, page: 1, search: '' }])
    expect(onLoad.mock.calls).toMatchObject([[{ total: 500, items: makePosts(25), request: { offset: 0 } }]])

    await scrollTo(400)
    await rest()
    expect(server.offsets()).toEqual([0])
    await scrollTo(800)
    await until(server.offsets).toEqual([0, 25])
  })

  test('a page that arrives under the loading row moves nothing, pulls in no other and keeps the highlight', async () => {
    const server = createServer()
    mountPicker({ source: server.source }, { component })
    await open()
    server.holding = true
    await press('{ArrowDown}{End}')
    await until(highlighted).toBe('Post 25')
    await until(menuText).toContain('Loading more…')
    await scrollToEnd()
    const before = inView()

    server.release()
    await until(titles).toContain('Post 26')
    await rest()
    expect(inView().slice(0, before.length)).toEqual(before)
    expect(highlighted()).toBe('Post 25')
    expect(server.offsets()).toEqual([0, 25])
  })

  test('a failed page keeps the options, is not asked for again by itself, and loads with Retry', async () => {
    const server = createServer()
    const onError = vi.fn()
    mountPicker({ source: server.source, onError }, { component })
    await open()
    server.failing = true
    await scrollToEnd()
    await until(menuText).toContain('Could not load')
    await scrollTo(0)
    await scrollToEnd()
    await rest()
    expect(titles()).toContain('Post 25')
    expect(server.offsets()).toEqual([0, 25])
    expect(onError.mock.calls).toEqual([[new Error('Server error')]])

    server.failing = false
    await userEvent.click(button('Retry'))
    await until(titles).toContain('Post 26')
    expect(server.offsets()).toEqual([0, 25, 25])
  })
})

test('options of mixed height stay where they are when a page arrives', async () => {
  const server = createServer()
  const item = scope => h(VListItem, { ...scope.props, height: 40 + rowOf(scope).id % 4 * 25 })
  mountPicker({ source: server.source, itemGroup: post => Math.floor(post.id / 7) }, { slots: { item } })
  await open()
  await scrollThrough(server, 3)
  server.holding = true
  await scrollThrough(server, 4)
  await scrollToEnd()
  const before = inView()
  expect(before.at(-1)[0]).toBe('Post 75')

  server.release()
  await until(titles).toContain('Post 76')
  await rest()
  expect(inView().slice(0, before.length)).toEqual(before)

  for (let step = 0; step < 20; step++) {
    const [title, top] = inView()[0]
    await scrollTo(menu().scrollTop - 90)
    expect(inView()).toContainEqual([title, top + 90])
  }
})

test('a long list draws only the options near the view', async () => {
  const server = createServer(makePosts(10_000))
  mountPicker({ source: server.source, pageSize: 10_000 })
  await open()
  await scrollTo(48 * 5000 + 10)
  expect(inView()[0][0]).toBe('Post 5001')
  expect(options().length).toBeLessThan(20)
})

test('a search from the fourth page starts at the first row, with the menu at its top', async () => {
  const server = createServer()
  mountPicker({ source: server.source })
  await open()
  await scrollThrough(server, 4)
  await fill('1')
  await until(() => server.requests.at(-1)).toMatchObject({ search: '1', offset: 0 })
  await until(titles).toContain('Post 10')
  await rest()
  expect(menu().scrollTop).toBe(0)
  expect(server.requests).toHaveLength(5)
})

test('a server that fails every request is asked once, and the menu says why', async () => {
  const server = createServer([], { failing: true })
  mountPicker({ source: server.source })
  await open()
  await rest()
  expect(menuText()).toBe('Could not loadServer errorRetry')
  expect(server.requests).toHaveLength(1)
})

test('a list that failed is tried again when the user comes back to the field', async () => {
  const server = createServer(undefined, { failing: true })
  mountPicker({ source: server.source })
  await open()
  await leave()
  server.failing = false
  await open()
  await until(titles).toContain('Post 1')
})

test('short and empty pages load on until the menu is full', async () => {
  const posts = makePosts(100)
  const source = vi.fn(async ({ cursor = 0 }) => ({ items: cursor % 2 ? [] : posts.slice(cursor, cursor + 2), next: cursor + 1 }))
  mountPicker({ source })
  await open()
  await until(titles).toContain('Post 10')
  await rest()
  expect(source.mock.calls.length).toBeLessThan(13)
})

test('after ten empty pages a button offers to load more', async () => {
  const source = vi.fn(afterEmptyPages(12))
  mountPicker({ source })
  await open()
  await until(menuText).toBe('Load more')
  await rest()
  expect(source).toHaveBeenCalledTimes(10)

  await userEvent.click(button('Load more'))
  await until(titles).toEqual(['Post 1'])
})

test('a row that the server inserts between two pages shows no option twice', async () => {
  const server = createServer(makePosts(40))
  mountPicker({ source: server.source })
  await open()
  server.rows.unshift({ id: 0, title: 'Newest' })
  await scrollThrough(server, 2)
  expect(await readAll()).toEqual(makePosts(40).map(post => post.title))
  expect(menuText()).toContain('No more results')
})

test('a group that runs across two pages has one heading', async () => {
  const server = createServer(makePosts(6).map(post => ({ ...post, author: { name: post.id < 5 ? 'First' : 'Second' } })))
  mountPicker({ source: server.source, pageSize: 3, itemGroup: 'author.name' })
  await open()
  await until(menuText).toBe('FirstPost 1Post 2Post 3Post 4SecondPost 5Post 6No more results')
  expect(options()).toHaveLength(6)
})

test('the loading-more, error and end slots replace the status rows', async () => {
  const server = createServer(makePosts(2), { holding: true, failing: true })
  const slots = {
    'loading-more': () => 'Wait',
    error: ({ error, retry }) => h('button', { onClick: retry }, error.message),
    end: () => 'Done',
  }
  mountPicker({ source: server.source }, { slots })
  await open()
  expect(menuText()).toBe('Wait')
  server.release()
  await until(menuText).toBe('Server error')
  server.failing = false
  await userEvent.click(button('Server error'))
  await until(menuText).toBe('Post 1Post 2Done')
})

test('loadMore(), retry() and refresh() do what the menu would', async () => {
  const server = createServer()
  const { picker } = mountPicker({ source: server.source })
  await open()
  server.failing = true
  await picker.value.loadMore()
  server.failing = false
  await picker.value.retry()
  expect(picker.value.filteredItems).toHaveLength(50)

  await scrollTo(1000)
  server.rows[0] = { id: 1, title: 'Renamed' }
  await picker.value.refresh()
  await until(() => inView()[0][0]).toBe('Renamed')
  await rest()
  expect(server.offsets()).toEqual([0, 25, 25, 0])
})

test('a source and params that are new on each render do not reload', async () => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source.load, params: {} })
  await open()
  Object.assign(props, { source: request => server.source.load(request), params: {} })
  await rest()
  expect(server.requests).toHaveLength(1)
})

test('the menu opens on the selected option', async () => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source })
  await open()
  await leave()
  props.modelValue = 18
  await open()
  await until(() => inView().map(([title]) => title)).toContain('Post 18')
  expect(option('Post 18').ariaSelected).toBe('true')
})

test('unmounting aborts the requests, and a search that was waiting is never sent', async () => {
  const server = createServer(undefined, { holding: true })
  const { wrapper, props } = mountPicker({ source: server.source, modelValue: [87], multiple: true })
  await open()
  props.debounce = 54_321
  await rest()
  const started = vi.spyOn(window, 'setTimeout')
  const cleared = vi.spyOn(window, 'clearTimeout')
  await userEvent.type(input(), 'a')
  const timer = started.mock.results[started.mock.calls.findIndex(([, delay]) => delay === 54_321)].value

  wrapper.unmount()
  expect(cleared).toHaveBeenCalledWith(timer)
  expect([...server.requests, ...server.lookups].map(({ signal }) => signal.aborted)).toEqual([true, true])
  server.release()
  await rest()
  expect(server.searches()).toEqual([''])
})
