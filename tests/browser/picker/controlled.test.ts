import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { PaginatedAutocomplete } from 'vuetify-infinite'
import { mountApp } from '../support/app.ts'
import {
  button, closed, createApi, fill, labels, leave, makePosts, menu, menuText, mountPicker, open, pick, pickers, press, rest,
  scrollTo, scrollToEnd, titles, until,
} from './pickerSupport.ts'

/** A parent that fetches for itself, and drops the rows that matched on their body only. */
function mountParent (posts) {
  const { api, urls } = createApi({ posts })
  const state = reactive({ modelValue: null, items: [], loading: false, hasMore: true })
  let search = ''
  let start = 0
  let latest

  async function fetchPage () {
    state.loading = true
    const request = latest = api.get('/posts', { params: { _start: start, _limit: 10, q: search } })
    const { data } = await request
    if (request !== latest) return
    start += data.length
    state.items.push(...data.filter(post => post.title.includes(search)))
    state.hasMore = data.length === 10
    state.loading = false
  }

  function onSearch (text) {
    search = text
    start = 0
    state.items = []
    fetchPage()
  }

  mountApp(() => [
    h('button', { id: 'outside' }, 'Outside'),
    h(PaginatedAutocomplete, {
      ...state, itemValue: 'id', debounce: 0, clearable: true,
      'onUpdate:modelValue': value => state.modelValue = value, onIntersect: fetchPage, 'onUpdate:searchInput': onSearch,
    }),
  ])
  const asked = () => urls.map(({ searchParams }) => `${searchParams.get('q')}@${searchParams.get('_start')}`)
  return { state, asked }
}

describe('a parent that fetches with axios', () => {
  test('is asked for a page on opening, and for the next when the end is near', async () => {
    const { asked } = mountParent(makePosts(100))
    await rest()
    expect(asked()).toEqual([])
    await open()
    await until(titles).toContain('Post 1')
    await rest()
    expect(asked()).toEqual(['@0'])
    await scrollToEnd()
    await until(titles).toContain('Post 11')
    await rest()
    expect(asked()).toEqual(['@0', '@10'])
  })

  test('is asked on through the pages that it leaves short or empty, to the end', async () => {
    const { asked } = mountParent(makePosts(45).map(post => ({ ...post, body: 'Post 4' })))
    await open()
    await fill('Post 4')
    await until(titles).toEqual([4, 40, 41, 42, 43, 44, 45].map(id => `Post ${id}`))
    await rest()
    expect(asked().slice(1)).toEqual([0, 10, 20, 30, 40].map(start => `Post 4@${start}`))
  })

  test('is asked for ten empty pages at most, and then for more by a button', async () => {
    const { asked } = mountParent(makePosts(150).map(post => ({ ...post, body: 'Post 150' })))
    await open()
    await fill('Post 150')
    await until(menuText).toBe('Load more')
    await rest()
    expect(asked().at(-1)).toBe('Post 150@100')
    await userEvent.click(button('Load more'))
    await until(titles).toEqual(['Post 150'])
  })

  test('hears of typed text only, and the label outlives the rows', async () => {
    const { asked, state } = mountParent(makePosts(100))
    await open()
    await scrollTo(100)
    await fill('77')
    await pick('Post 77')
    await closed()
    await leave()
    expect(asked().at(-1)).toBe('77@0')

    await open()
    await until(titles).toContain('Post 1')
    expect([state.modelValue, labels(), asked().at(-1), menu().scrollTop]).toEqual([77, ['Post 77'], '@0', 0])
    expect(asked().join()).not.toContain('Post')
  })

  test('hears of an empty search when the field is cleared', async () => {
    const { asked } = mountParent(makePosts(100))
    await open()
    await fill('77')
    await pick('Post 77')
    await closed()
    await userEvent.click(document.querySelector('.v-field__clearable .v-icon'))
    await until(() => asked().at(-1)).toBe('@0')
  })
})

test.each(pickers)('%s asks once for a page that the parent does not answer', async (_, component) => {
  const onIntersect = vi.fn()
  const { props } = mountPicker({ items: makePosts(3), onIntersect }, { component })
  await open()
  props.label = 'Rendered again'
  await rest()
  expect(onIntersect).toHaveBeenCalledOnce()
})

test('nothing is asked for while the parent loads, or once it has no more', async () => {
  const onIntersect = vi.fn()
  const { props } = mountPicker({ items: makePosts(3), loading: true, onIntersect })
  await open()
  expect(menuText()).toContain('Loading more…')
  Object.assign(props, { loading: false, hasMore: false })
  await rest()
  expect(onIntersect).not.toHaveBeenCalled()
})

test('a parent that does not search is still asked for pages after typing', async () => {
  const onIntersect = vi.fn()
  mountPicker({ items: makePosts(25), onIntersect })
  await open()
  await fill('7')
  await scrollToEnd()
  await until(() => onIntersect.mock.calls).toHaveLength(1)
})

test('a row that the parent lists twice shows once', async () => {
  mountPicker({ items: [...makePosts(2), ...makePosts(3)], hasMore: false })
  await open()
  expect(titles()).toEqual(['Post 1', 'Post 2', 'Post 3'])
})

test('Enter straight after typing waits for the parent to answer', async () => {
  const onSearch = vi.fn()
  const { props } = mountPicker({ items: makePosts(3), hasMore: false, autoSelectFirst: true, 'onUpdate:searchInput': onSearch })
  await open()
  await press('7{Enter}')
  await rest()
  expect([onSearch.mock.calls, props.modelValue]).toEqual([[['7']], null])
  props.items = [{ id: 7, title: 'Post 7' }]
  await until(() => props.modelValue).toBe(7)
})
