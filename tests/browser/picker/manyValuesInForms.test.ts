import { describe, expect, test, vi } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { VCard, VDialog, VForm } from 'vuetify/components'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { mountApp } from '../support/app.ts'
import { ids, more, mountMany, paste } from './manyValuesSupport.ts'
import {
  createServer, fill, focus, highlighted, input, labels, leave, makePosts, menu, notice, open, option, pick, pickers,
  press, rest, titles, until,
} from './pickerSupport.ts'

describe('a row that is unticked meanwhile stays unticked', () => {
  test.each([
    ['select all', () => pick('Select all'), ids(148, 3)],
    ['a paste', () => paste('Post 1\nPost 2\nPost 99'), [99]],
  ])('after %s', async (_, start, value) => {
    const server = createServer(makePosts(150))
    const { props } = mountMany({ source: server.source, selectAll: true, maxChips: 1, modelValue: [1] })
    await open()
    await until(titles).toContain('Post 1')
    server.holding = true
    await start()
    await until(() => server.held.length).toBeGreaterThan(0)
    for (const title of ['Post 1', 'Post 2', 'Post 2']) await pick(title)
    await until(() => props.modelValue).toEqual([])
    server.release()
    await until(() => props.modelValue).toEqual(value)
  })
})

test.each([['loaded', 'Post 49', 11], ['not loaded', 'Post 1', 111]])(
  'the search for a select all of rows that are %s does not become a tag of a combobox',
  async (_, text, count) => {
    const { props } = mountMany({ source: createServer().source, selectAll: true, maxChips: 1 }, { component: PaginatedCombobox })
    await open()
    await fill(text)
    await until(() => titles().slice(2, 4)).toEqual([text, `${text}0`])
    await pick('Select all')
    await until(() => props.modelValue).toHaveLength(count)
    await leave()
    await rest()
    expect(props.modelValue).toHaveLength(count)
  },
)

test('a pasted title whose search is too long to read is not called missing', async () => {
  const { props } = mountMany({ source: createServer([...makePosts(1500), { id: 0, title: 'Post' }]).source, pageSize: 500 })
  paste('Post\nNope\nPost 1499')
  await until(notice).toEqual(['No match: Nope', 'Could not look up: Post'])
  expect(props.modelValue).toEqual([1499])
})

test('with return-object, paste and select all give rows, and their list needs no lookup', async () => {
  const server = createServer(makePosts(40))
  const { props } = mountMany({ source: server.source, returnObject: true, selectAll: true, maxChips: 1, modelValue: [{ id: 9, title: 'Post 9' }] })
  await open()
  paste('Post 9\nPost 33')
  await until(() => props.modelValue).toEqual([server.rows[8], server.rows[32]])
  await pick('Select all')
  await until(() => props.modelValue).toHaveLength(40)
  await pick('Show selected (40)')
  await until(() => titles().slice(0, 4)).toEqual(['Show all options', 'Post 9', 'Post 33', 'Post 1'])
  await pick('Post 33')
  await until(() => props.modelValue.slice(0, 2)).toEqual([server.rows[8], server.rows[0]])
  await pick('Post 33')
  await until(() => props.modelValue.at(-1)).toEqual(server.rows[32])
  expect(server.lookups).toEqual([])
})

test.each(['readonly', 'disabled'])('in a %s form, the count opens nothing and a paste selects nothing', async state => {
  const server = createServer()
  const onUpdate = vi.fn()
  const given = { source: server.source, itemValue: 'id', multiple: true, maxChips: 1, modelValue: ids(3), 'onUpdate:modelValue': onUpdate }
  mountApp(() => h(VForm, { [state]: true }, () => h(PaginatedAutocomplete, given)))
  await until(labels).toEqual(['Post 1'])
  more().click()
  paste('Post 7\nPost 8')
  await rest()
  expect([menu(), server.requests, onUpdate.mock.calls]).toEqual([null, [], []])
})

test.each(pickers)('Tab goes from %s to the next field, past the count', async (_, component) => {
  const given = { source: createServer().source, itemValue: 'id', returnObject: false, multiple: true, maxChips: 1, modelValue: ids(3) }
  mountApp(() => [h(component, given), h('input', { id: 'next' })])
  await until(labels).toEqual(['Post 1'])
  await focus()
  await press('{Tab}')
  expect(document.activeElement.id).toBe('next')
})

test.each(pickers)('in a dialog, the keyboard unticks a value of %s, and Escape closes only the menu', async (_, component) => {
  const isOpen = ref(true)
  const model = ref(ids(3, 101))
  const { source } = createServer()
  const renderPicker = () => h(component, {
    source, itemValue: 'id', returnObject: false, multiple: true, maxChips: 1,
    modelValue: model.value, 'onUpdate:modelValue': value => model.value = value,
  })
  mountApp(() => h(VDialog, { modelValue: isOpen.value, 'onUpdate:modelValue': value => isOpen.value = value }, () => h(VCard, renderPicker)))
  await until(labels).toEqual(['Post 101'])
  await userEvent.click(more())
  await until(titles).toEqual(['Show all options', 'Post 101', 'Post 102', 'Post 103'])
  await press('{ArrowDown}{ArrowDown}')
  await until(highlighted).toBe('Post 102')
  await press('{Enter}')
  await until(() => model.value).toEqual([101, 103])
  await press('{Escape}')
  await until(menu).toBe(null)
  expect([isOpen.value, document.activeElement]).toEqual([true, input()])
})

test('the list of the selection stays open when the count goes, and when the last value does', async () => {
  const given = { source: createServer().source, maxChips: 1, modelValue: [101, 102] }
  const { props } = mountMany(given, { component: PaginatedSelect })
  await until(labels).toEqual(['Post 101'])
  await userEvent.click(more())
  await pick('Post 101')
  await pick('Post 102')
  await until(() => props.modelValue).toEqual([])
  await pick('Post 101')
  await until(labels).toEqual(['Post 101'])
  await pick('Show all options')
  await until(() => option('Post 1')).toBeDefined()
})

test('a late pick leaves alone the word that an input method is composing', async () => {
  const server = createServer([...makePosts(99), { id: 100, title: '東京' }], { holding: true })
  const { props } = mountMany({ source: server.source, autoSelectFirst: true, clearOnSelect: true })
  await focus()
  await press('77{Enter}')
  await commands.compose('とう')
  server.release()
  await until(() => props.modelValue).toEqual([77])
  await commands.compose('とうきょう')
  await commands.commitComposition('東京')
  await press('{Enter}')
  await until(() => props.modelValue).toEqual([77, 100])
  expect(server.searches().join()).not.toContain('と')
})
