import { expect, test, vi } from 'vitest'
import { takeWarnings } from '../support/app.ts'
import { createServer, labels, makePosts, menuText, mountPicker, open, scrollThrough, titles, until } from './pickerSupport.ts'

test('items beside a source get one warning, and the source wins', async () => {
  const { props } = mountPicker({ source: createServer().source, items: [{ id: 0, title: 'Local' }] })
  props.items = makePosts(1)
  await open()
  expect(titles()).toContain('Post 2')
  expect(takeWarnings()).toEqual(['[vuetify-infinite] PaginatedAutocomplete: `items` is ignored beside `source`. Remove one of them.'])
})

test('an item-value that the rows lack gets one warning that lists their keys', async () => {
  const server = createServer()
  mountPicker({ source: server.source, itemValue: 'uuid' })
  await open()
  await scrollThrough(server, 2)
  expect(takeWarnings()).toEqual([expect.stringContaining('`item-value` finds nothing in an object with the keys [id, title]. Set it to')])
})

test('whole rows need no item-value', async () => {
  mountPicker({ source: createServer().source, itemValue: undefined, returnObject: true })
  await open()
  expect([titles()[0], takeWarnings()]).toEqual(['Post 1', []])
})

test.each([
  ['a loader that returns nothing', { source: async () => {} }, 'The source must return an array or { items: [] }, but got undefined.'],
  ['a page-size of 0', { source: async () => [], pageSize: 0 }, 'The page size must be a whole number from 1, but got 0.'],
])('%s is one error, which the menu shows', async (_, given, message) => {
  const onError = vi.fn()
  mountPicker({ ...given, onError })
  await open()
  await until(menuText).toContain(message)
  expect(onError.mock.calls).toEqual([[new Error(message)]])
})

test('a resolve that returns no array is an error, and the value shows as itself', async () => {
  const onError = vi.fn()
  mountPicker({ source: { load: async () => [], resolve: async () => ({ data: [] }) }, modelValue: 87, onError })
  await until(labels).toEqual(['87'])
  expect(onError.mock.calls).toEqual([[new Error('`resolve` must return an array of rows, but got an object with the keys [data].')]])
})
