import axios from 'axios'
import { getResponse } from 'msw'
import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, reactive, shallowRef } from 'vue'
import { version } from 'vuetify'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { createMockApi } from '../../../mocks/index.ts'
import { frames, mountApp } from '../support/app.ts'

export const pickers = Object.entries({ PaginatedAutocomplete, PaginatedSelect, PaginatedCombobox })
export const searchablePickers = Object.entries({ PaginatedAutocomplete, PaginatedCombobox })

export const makePosts = count => Array.from({ length: count }, (_, at) => ({ id: at + 1, title: `Post ${at + 1}` }))

/** The row in a slot's scope, which Vuetify 3 wraps. */
export const rowOf = ({ item }) => parseInt(version) < 4 ? item.raw : item

/**
 * A source over `rows` that records its calls and ignores their signals. While `holding`, answers wait in `held`
 * until the test calls them; while `failing`, they fail.
 */
export function createServer (rows = makePosts(500), { holding = false, failing = false } = {}) {
  const server = { rows, holding, failing, requests: [], lookups: [], held: [] }
  async function answer (compute) {
    if (server.holding) await new Promise(resolve => server.held.push(resolve))
    if (server.failing) throw new Error('Server error')
    return compute()
  }

  return Object.assign(server, {
    source: {
      load (request) {
        const { offset, limit, search, params } = request
        server.requests.push(request)
        return answer(() => {
          const found = server.rows.filter(row => Object.entries(params).every(([key, value]) => row[key] === value)
            && `${row.title ?? row} ${row.body ?? ''}`.toLowerCase().includes(search.toLowerCase()))
          return { items: found.slice(offset, offset + limit), total: found.length }
        })
      },
      resolve (values, context) {
        server.lookups.push({ values, ...context })
        return answer(() => server.rows.filter(row => values.map(String).includes(String(row.id))))
      },
    },
    searches: () => server.requests.map(request => request.search),
    offsets: () => server.requests.map(request => request.offset),
    release () {
      server.holding = false
      for (const respond of server.held.splice(0)) respond()
    },
  })
}

/** A source whose one row comes after this many empty pages. */
export const afterEmptyPages = count => async ({ cursor = 0 }) =>
  cursor < count ? { items: [], next: cursor + 1 } : { items: makePosts(1), next: null }

/** An axios instance whose requests the mock API answers. */
export function createApi (collections) {
  const { handlers } = createMockApi({ collections, latency: 0 })
  const urls = []
  function fetch (request) {
    urls.push(new URL(request.url))
    return getResponse(handlers, request, { baseUrl: location.origin })
  }
  return { urls, api: axios.create({ adapter: 'fetch', env: { fetch } }) }
}

/** Mounts a picker with a `v-model`, beside a button to move focus to. `props` is reactive. */
export function mountPicker (given, { component = PaginatedAutocomplete, slots, ...app } = {}) {
  const props = reactive({ label: 'Post', itemValue: 'id', debounce: 0, returnObject: false, modelValue: null, ...given })
  const picker = shallowRef()
  const wrapper = mountApp(() => [
    h('button', { id: 'outside' }, 'Outside'),
    h(component, { 'onUpdate:modelValue': value => props.modelValue = value, ...props, ref: picker }, slots),
  ], app)
  return { props, picker, wrapper }
}

const all = selector => [...document.querySelectorAll(selector)]

export const input = (index = 0) => all('.v-field__input > input:not([type=hidden])')[index]
export const menu = () => document.querySelector('.v-overlay--active .v-list')
export const menuText = () => menu()?.textContent ?? ''
export const options = () => all('.v-overlay--active [role=option]')
export const titles = () => options().map(option => option.textContent)
export const option = title => options().find(each => each.textContent === title)
export const button = name => all('.v-overlay--active button').find(each => each.textContent === name)
export const highlighted = () => document.activeElement.closest('.v-list') ? document.activeElement.textContent : undefined
export const spoken = () => document.querySelector('[role=status]').textContent
/** The labels of the selection. */
export const labels = () => all('.v-field__input > div[class*=__selection]').map(each => each.textContent.replace(/,$/, ''))

export const until = (read, message) => expect.poll(read, { message })
export const press = keys => userEvent.keyboard(keys)
/** Replaces the field's text, in one input event. */
export const fill = text => userEvent.fill(input(), text)

/** Clicks the field, and waits for the menu to come to rest. */
export async function open (index = 0) {
  await userEvent.click(input(index).closest('.v-field'))
  await until(() => menu()?.checkVisibility({ visibilityProperty: true }) && !menu().closest('.v-overlay__content').getAnimations().length).toBe(true)
  await frames()
}

export async function pick (title) {
  await until(titles).toContain(title)
  await userEvent.click(option(title))
}

export const closed = () => until(() => all('.v-menu .v-list').some(list => list.checkVisibility())).toBe(false)

export async function leave () {
  await userEvent.click(document.querySelector('#outside'))
  await closed()
}

export async function scrollTo (top) {
  menu().scrollTop = top
  await frames(3)
}

export const scrollToEnd = () => scrollTo(menu().scrollHeight)

/** Scrolls on until the server has been asked for this many pages. */
export async function scrollThrough (server, pages) {
  while (server.requests.length < pages) {
    const asked = server.requests.length
    await scrollToEnd()
    await until(() => server.requests.length).toBeGreaterThan(asked)
  }
}

/** Gives a request that should not be made the frames in which it would be. */
export const rest = () => frames(8)

/** The options that are at least partly in view, each with its distance from the menu's top. */
export function inView () {
  const view = menu().getBoundingClientRect()
  return options()
    .map(each => [each.textContent, each.getBoundingClientRect()])
    .filter(([, box]) => box.bottom > view.top && box.top < view.bottom)
    .map(([title, box]) => [title, Math.round(box.top - view.top)])
}

/** Every option's title, read by scrolling from the top until the list stops growing. */
export async function readAll () {
  const seen = []
  await scrollTo(0)
  for (let top = -1; top !== menu().scrollTop; await scrollTo(top + 250)) {
    top = menu().scrollTop
    for (const each of options()) seen[each.ariaPosInSet - 1] = each.textContent
  }
  return seen
}

/** What the picker says under its field. */
export const notice = () => all('.v-infinite-picker-notice__text > div').map(line => line.textContent)

/** Focuses the field without opening its menu, and waits for Vuetify to notice. */
export async function focus () {
  input().focus()
  await frames()
}
