import { describe, expect, test } from 'vitest'
import { VAutocomplete, VCombobox, VSelect } from 'vuetify/components'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { unmountAll } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  createServer, fill, makePosts, menuText, mountPicker, open, options, scrollThrough, scrollToEnd, spoken, titles, until,
} from './pickerSupport.ts'

describe.each([
  ['PaginatedAutocomplete', PaginatedAutocomplete, VAutocomplete],
  ['PaginatedSelect', PaginatedSelect, VSelect],
  ['PaginatedCombobox', PaginatedCombobox, VCombobox],
])('%s', (_, component, plain) => {
  test('axe finds nothing that the plain input does not have, with options, an error or no data', async () => {
    const shared = { multiple: true, chips: true, modelValue: [1], hideNoData: false }
    mountPicker({ ...shared, items: makePosts(25), debounce: undefined }, { component: plain })
    await open()
    const known = await axeFindings()
    unmountAll()
    const ownFindings = async () => (await axeFindings()).filter(id => !known.includes(id))

    const server = createServer()
    const { picker } = mountPicker({ ...shared, source: server.source, itemGroup: post => post.id > 3 ? 'Old' : 'New' }, { component })
    await open()
    expect(await ownFindings()).toEqual([])

    server.failing = true
    await scrollToEnd()
    await until(menuText).toContain('Retry')
    await scrollToEnd()
    expect(await ownFindings()).toEqual([])
    expect(options().every(option => option.closest('[role=listbox]'))).toBe(true)

    Object.assign(server, { failing: false, rows: [] })
    await picker.value.refresh()
    await until(menuText).toBe('No data available')
    expect(await ownFindings()).toEqual([])
  })
})

test('options tell their place among all that the server has', async () => {
  const server = createServer()
  mountPicker({ source: server.source })
  await open()
  await scrollThrough(server, 2)
  await until(titles).toContain('Post 26')
  expect(options().map(option => `Post ${option.ariaPosInSet} of ${option.ariaSetSize}`)).toEqual(titles().map(title => `${title} of 500`))
})

test('without a total, the size of the list is unknown', async () => {
  mountPicker({ source: async () => makePosts(25) })
  await open()
  expect(options()[0].ariaSetSize).toBe('-1')
})

test('the count, an error and the end are each spoken once, and the rows never', async () => {
  const server = createServer(makePosts(80))
  const { picker } = mountPicker({ source: server.source })
  const heard = []
  new MutationObserver(() => spoken() && heard.push(spoken()))
    .observe(document.querySelector('[role=status]'), { childList: true, characterData: true, subtree: true })

  await open()
  expect(options()[0].closest('[aria-live]').ariaLive).toBe('off')
  await picker.value.loadMore()
  await picker.value.loadMore()
  await picker.value.loadMore()
  await fill('nothing')
  await until(menuText).toBe('No data available')
  server.failing = true
  await fill('1')
  await until(() => heard).toEqual(['Results: 80', 'Results: 80. No more results', 'No data available', 'Could not load'])
})
