import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { VChip, VListItem } from 'vuetify/components'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { restSource } from 'vuetify-infinite/rest'
import { mountApp } from '../support/app.ts'
import {
  closed, createApi, createServer, fill, input, labels, leave, makePosts, menu, mountPicker, open, option, pick, pickers,
  press, rest, rowOf, searchablePickers, titles, until,
} from './pickerSupport.ts'

describe.each(pickers)('%s', (_, component) => {
  test('a click selects an option and closes the menu', async () => {
    const { props } = mountPicker({ source: createServer().source }, { component })
    await open()
    await pick('Post 3')
    await closed()
    expect([props.modelValue, labels()]).toEqual([3, ['Post 3']])
  })

  test('with multiple and return-object, clicks add and remove whole rows', async () => {
    const server = createServer()
    const modelValue = [{ id: 2, title: 'Post 2' }]
    const { props } = mountPicker({ source: server.source, multiple: true, returnObject: true, modelValue }, { component })
    await open()
    await pick('Post 3')
    await until(labels).toEqual(['Post 2', 'Post 3'])
    await pick('Post 2')
    await until(() => props.modelValue).toEqual([{ id: 3, title: 'Post 3' }])
    expect(['Post 2', 'Post 3'].map(title => option(title).ariaSelected)).toEqual(['false', 'true'])
    expect(server.lookups).toEqual([])
  })

  test('a preset id shows a placeholder and then its label, never itself', async () => {
    const server = createServer(undefined, { holding: true })
    const { props } = mountPicker({ source: server.source, modelValue: 87 }, { component })
    expect(labels()).toEqual(['Loading…'])
    await until(() => server.lookups).toMatchObject([{ values: [87] }])
    expect(labels()).toEqual(['Loading…'])
    server.release()
    await until(labels).toEqual(['Post 87'])

    props.modelValue = 99
    await until(labels).toEqual(['Post 99'])
    expect([server.lookups.length, server.requests]).toEqual([2, []])
  })

  test('plain strings can be the rows', async () => {
    const { props } = mountPicker({ source: async () => ['red', 'green'], itemValue: undefined, modelValue: 'blue' }, { component })
    expect(labels()).toEqual(['blue'])
    await open()
    await pick('green')
    await until(() => props.modelValue).toBe('green')
  })

  test('item, selection and chip slots get the row, also for a preset id', async () => {
    const { source } = createServer()
    const shout = scope => rowOf(scope).title.toUpperCase()
    const item = scope => h(VListItem, { ...scope.props, title: `${scope.index}: ${shout(scope)}` })
    const chip = scope => h(VChip, scope.props, () => shout(scope))
    mountPicker({ source, modelValue: 87 }, { component, slots: { item, selection: shout } })
    mountPicker({ source, modelValue: [88], multiple: true }, { component, slots: { chip } })
    await until(labels).toEqual(['POST 87', 'POST 88'])
    await open()
    await pick('1: POST 2')
    await until(labels).toEqual(['POST 2', 'POST 88'])
  })
})

test.each(searchablePickers)('a chip of %s keeps its label while something else is searched for', async (_, component) => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source.load, multiple: true, chips: true, closableChips: true }, { component })
  await open()
  await pick('Post 2')
  await fill('77')
  await pick('Post 77')
  await until(labels).toEqual(['Post 2', 'Post 77'])
  await userEvent.click(document.querySelector('.v-chip__close'))
  await until(() => props.modelValue).toEqual([77])
})

test('an id that no longer exists stays in the model and shows as itself', async () => {
  const server = createServer()
  const { props } = mountPicker({ source: server.source, multiple: true, modelValue: [9999, 87] })
  await until(labels).toEqual(['9999', 'Post 87'])
  await rest()
  expect([props.modelValue, server.lookups.length]).toEqual([[9999, 87], 1])
})

test('an id from a URL finds the row with that number, and is not selected twice', async () => {
  const { props } = mountPicker({ source: createServer().source, multiple: true, modelValue: ['3'] })
  await until(labels).toEqual(['Post 3'])
  expect(props.modelValue).toEqual(['3'])
  await open()
  expect(option('Post 3').ariaSelected).toBe('true')
  await pick('Post 3')
  await until(() => props.modelValue).toEqual([])
})

test('a failed lookup leaves the model alone, and retry() finds the label', async () => {
  const server = createServer(undefined, { failing: true })
  const onError = vi.fn()
  const { props, picker } = mountPicker({ source: server.source, modelValue: 87, onError })
  await until(labels).toEqual(['87'])
  expect([props.modelValue, onError.mock.calls]).toEqual([87, [[new Error('Server error')]]])
  server.failing = false
  picker.value.retry()
  await until(labels).toEqual(['Post 87'])
})

test('a label that arrives while the field has focus replaces the placeholder, and opens nothing', async () => {
  const server = createServer(undefined, { holding: true })
  mountPicker({ source: server.source, modelValue: 87 })
  input().focus()
  await until(() => input().value).toBe('Loading…')
  server.release()
  await until(() => input().value).toBe('Post 87')
  await rest()
  expect([menu(), server.searches()]).toEqual([null, ['']])
})

test('a label that arrives while the user types leaves the text alone', async () => {
  const server = createServer(undefined, { holding: true })
  mountPicker({ source: server.source, modelValue: 87 })
  await open()
  await fill('12')
  server.release()
  await until(() => titles()[0]).toBe('Post 12')
  expect(input().value).toBe('12')
})

test('without resolve, a preset id gets its label from the page that holds it', async () => {
  mountPicker({ source: createServer().source.load, modelValue: 3 }, { component: PaginatedSelect })
  expect(labels()).toEqual(['3'])
  await open()
  await until(labels).toEqual(['Post 3'])
})

test('0 and the empty string are values', async () => {
  const server = createServer([{ id: 0, title: 'Zero' }, { id: '', title: 'Any' }])
  const { props } = mountPicker({ source: server.source, modelValue: 0 })
  await until(labels).toEqual(['Zero'])
  await open()
  await pick('Any')
  await leave()
  expect([props.modelValue, labels()]).toEqual(['', ['Any']])
})

test('fifty pickers that each build the same source label their values with one request', async () => {
  const { api, urls } = createApi({ posts: makePosts(200) })
  const posts = makePosts(200).slice(100, 150)
  mountApp(() => posts.map(({ id }) => h(id % 2 ? PaginatedAutocomplete : PaginatedSelect, {
    source: restSource('/posts', { axios: api }), itemValue: 'id', modelValue: id,
  })))
  await until(labels).toEqual(posts.map(post => post.title))
  expect(urls).toHaveLength(1)
})

test('a picker that goes away does not abort the lookup that it shared', async () => {
  const server = createServer(undefined, { holding: true })
  const ids = reactive([87, 88])
  mountApp(() => ids.map(id => h(PaginatedAutocomplete, { key: id, source: server.source, itemValue: 'id', modelValue: id })))
  await until(() => server.lookups).toHaveLength(1)
  ids.shift()
  await until(labels).toHaveLength(1)
  expect(server.lookups[0].signal.aborted).toBe(false)
  server.release()
  await until(labels).toEqual(['Post 88'])
})

test('hide-selected leaves the selection out of the list, by value-comparator if there is one', async () => {
  const source = async () => ['red', 'green']
  const valueComparator = (a, b) => String(a).toLowerCase() === String(b).toLowerCase()
  mountPicker({ source, multiple: true, hideSelected: true, modelValue: ['RED'], valueComparator })
  await open()
  expect([titles(), labels()]).toEqual([['green'], ['red']])
})

describe('dependent pickers', () => {
  const cities = [{ id: 1, title: 'Lisbon', country: 'PT' }, { id: 2, title: 'Madrid', country: 'ES' }]

  test('other params restart the list, keep the value, and have a cache of their own', async () => {
    const server = createServer(cities)
    const { props } = mountPicker({ source: server.source, params: { country: 'PT' }, modelValue: 1 })
    await open()
    server.holding = true
    props.params.country = 'ES'
    await until(titles).toEqual([])
    server.release()
    await until(titles).toEqual(['Madrid'])
    props.params = { country: 'PT' }
    await until(titles).toEqual(['Lisbon'])
    expect([props.modelValue, server.requests.length]).toEqual([1, 2])
  })

  test('clear-on-params-change empties the value, unless the form loads both together', async () => {
    const { props } = mountPicker({ source: createServer(cities).source, params: {}, clearOnParamsChange: true })
    Object.assign(props, { params: { country: 'PT' }, modelValue: 1 })
    await until(labels).toEqual(['Lisbon'])
    Object.assign(props, { params: { country: 'ES' }, modelValue: 2 })
    await until(labels).toEqual(['Madrid'])
    props.params = { country: 'PT' }
    await until(() => props.modelValue).toBe(null)
    expect(labels()).toEqual([])
  })

  test('another source key labels the same id anew', async () => {
    const { props } = mountPicker({ source: { ...createServer(cities).source, key: 'cities' }, modelValue: 1 })
    await until(labels).toEqual(['Lisbon'])
    props.source = { ...createServer().source, key: 'posts' }
    await until(labels).toEqual(['Post 1'])
  })
})

describe('PaginatedCombobox', () => {
  test.each([true, false])('takes free text without looking it up, with return-object %s', async returnObject => {
    const server = createServer()
    const { props } = mountPicker({ source: server.source, returnObject }, { component: PaginatedCombobox })
    await open()
    await press('87')
    await until(() => titles()[0]).toBe('Post 87')
    await leave()
    expect([props.modelValue, labels(), server.lookups]).toEqual(['87', ['87'], []])
  })

  test('text that spells the id of a listed row stays that text', async () => {
    const { props } = mountPicker({ source: createServer().source }, { component: PaginatedCombobox })
    await open()
    await press('3')
    await until(() => titles()[0]).toBe('Post 3')
    await rest()
    expect([props.modelValue, input().value]).toEqual(['3', '3'])
  })

  test('mixes rows and tags, and lists everything again after each', async () => {
    const given = { source: createServer().source, multiple: true, returnObject: undefined, delimiters: [','] }
    const { props } = mountPicker(given, { component: PaginatedCombobox })
    await open()
    await press('new{Enter}more,')
    await pick('Post 2')
    await until(() => props.modelValue).toEqual(['new', 'more', { id: 2, title: 'Post 2' }])
  })
})
