import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VSelect } from 'vuetify/components'
import { PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { mountApp } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { ids, more, mountMany, paste } from './manyValuesSupport.ts'
import {
  createServer, fill, focus, highlighted, input, labels, makePosts, menuText, notice, open, option, options, pick,
  pickers, press, rest, scrollToEnd, spoken, titles, until,
} from './pickerSupport.ts'

describe('max-chips', () => {
  test.each(pickers)('%s shows three of 10,000 values, and lists the rest to untick, a page at a time', async (_, component) => {
    const server = createServer(makePosts(600))
    const given = { source: server.source, maxChips: 3, modelValue: ids(10_000, 501), hideSelected: true }
    const { props } = mountMany(given, { component })
    await until(labels).toEqual(['Post 501', 'Post 502', 'Post 503'])
    expect([more().textContent, server.lookups.map(({ values }) => values)]).toEqual(['+9,997', [[501, 502, 503]]])

    await userEvent.click(more())
    await until(() => titles().slice(0, 2)).toEqual(['Show all options', 'Post 501'])
    await pick('Post 504')
    await until(() => more().textContent).toBe('+9,996')
    expect([props.modelValue.includes(504), option('Post 504').ariaSelected]).toEqual([false, 'false'])
    await scrollToEnd()
    await until(() => server.lookups.map(({ values }) => values.length)).toEqual([3, 22, 25])
  })

  test('the keyboard reaches the selection, also a value without a row, and typing searches again', async () => {
    const { props } = mountMany({ source: createServer().source, maxChips: 1, modelValue: [400, 9999] })
    await focus()
    await press('{ArrowDown}')
    await until(highlighted).toBe('Show selected (2)')
    await press('{Enter}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}')
    await until(() => props.modelValue).toEqual([400])
    expect(titles()).toEqual(['Show all options', 'Post 400', '9999'])
    await press('499')
    await until(titles).toEqual(['Show selected (1)', 'Post 499'])
  })

  test('closing the only chip keeps the other values, and clearing the field keeps none', async () => {
    const given = { source: createServer().source, maxChips: 1, modelValue: ids(4), closableChips: true, clearable: true }
    const { props } = mountMany(given)
    await until(labels).toEqual(['Post 1'])
    await userEvent.click(document.querySelector('.v-chip__close'))
    await until(() => props.modelValue).toEqual([2, 3, 4])
    await focus()
    await press('{Backspace}{Backspace}')
    await until(() => props.modelValue).toEqual([3, 4])
    await userEvent.click(document.querySelector('.v-field__clearable .v-icon'))
    await until(() => props.modelValue).toEqual([])
  })

  test('a tag joins the end of the whole model, which the rules and the counter see', async () => {
    const rules = [value => value.length < 4 || `Too many: ${value.length}`]
    const given = { source: createServer().source, maxChips: 0, modelValue: ids(3), rules, counter: true }
    const { props, picker } = mountMany(given, { component: PaginatedCombobox })
    await focus()
    await press('new{Enter}')
    await until(() => props.modelValue).toEqual([1, 2, 3, 'new'])
    expect([await picker.value.validate(), document.querySelector('.v-counter').textContent]).toEqual([['Too many: 4'], '4'])
  })

  test.runIf(VSelect.props.search)('a native form gets every value of a select', async () => {
    const given = { source: createServer().source, name: 'posts', itemValue: 'id', multiple: true, maxChips: 2, modelValue: ids(4) }
    mountApp(() => h('form', h(PaginatedSelect, given)))
    await until(labels).toEqual(['Post 1', 'Post 2'])
    expect(new FormData(document.querySelector('form')).getAll('posts')).toEqual(['1', '2', '3', '4'])
  })
})

describe('select-all', () => {
  test('takes every enabled match in one update, and gives them back', async () => {
    const server = createServer(makePosts(1000))
    const itemProps = post => ({ disabled: post.id === 12 })
    const { updates } = mountMany({ source: server.source, selectAll: true, maxChips: 2, modelValue: [999, 10], itemProps })
    await open()
    await fill('Post 1')
    await until(titles).toContain('Post 10')
    await pick('Select all')
    await until(() => updates).toEqual([[999, 10, 1, 11, ...ids(7, 13), ...ids(100, 100), 1000]])
    await pick('Deselect all')
    await until(() => updates[1]).toEqual([999])
  })

  test('takes a value once that two rows of a page have, with no error', async () => {
    const onError = vi.fn()
    const [first, second] = makePosts(2)
    const { updates } = mountMany({ source: createServer([first, second, first]).source, selectAll: true, onError })
    await open()
    await until(titles).toEqual(['Select all', 'Post 1', 'Post 2'])
    await pick('Select all')
    await until(() => updates).toEqual([[1, 2]])
    expect(onError.mock.calls).toEqual([])
  })

  test('pressed before the search is answered, takes the matches of that search, and can give them back', async () => {
    const server = createServer()
    const { props } = mountMany({ source: server.source, selectAll: true, maxChips: 2, debounce: 600_000 })
    await open()
    await until(titles).toContain('Post 2')
    await fill('Post 1')
    await pick('Select all')
    await until(() => props.modelValue).toHaveLength(111)
    input().focus()
    await press('{ArrowDown}')
    await until(() => titles().slice(2, 4)).toEqual(['Post 1', 'Post 10'])
    await pick('Deselect all')
    await until(() => props.modelValue).toEqual([])
  })

  test.each([
    ['Cancel', () => press('{Enter}'), []],
    ['a value from the parent', ({ props }) => props.modelValue = [7], [7]],
  ])('shows its progress, and stops at %s', async (_, stop, value) => {
    const server = createServer()
    const scene = mountMany({ source: server.source, selectAll: true }, { component: PaginatedSelect })
    await open()
    await until(titles).toContain('Select all')
    server.holding = true
    await press('{ArrowDown}{Enter}')
    await until(() => server.held).toHaveLength(1)
    server.held.shift()()
    await until(highlighted).toBe('CancelSelecting: 100 of 500')
    await stop(scene)
    await until(highlighted).toBe('Select all')
    server.release()
    await rest()
    expect([scene.props.modelValue, server.requests.at(-1).signal.aborted]).toEqual([value, true])
  })

  test('refuses more than 10,000 without a request, and says why a run failed', async () => {
    const server = createServer(makePosts(10_001))
    const { updates } = mountMany({ source: server.source, selectAll: true })
    await open()
    await pick('Select all')
    await until(spoken).toBe('The limit is 10,000. Narrow the search.')
    expect(server.requests).toHaveLength(1)

    await fill('77')
    await until(titles).toContain('Post 77')
    server.failing = true
    await pick('Select all')
    await until(menuText).toContain('Select allCould not load: Server error')
    expect(updates).toEqual([])
  })
})

describe('pasting a list', () => {
  test('selects the exact titles in order, in one update, and names the others', async () => {
    const rows = [...makePosts(60).reverse(), { id: 61, title: 'Twin' }, { id: 62, title: 'twin' }]
    const { updates } = mountMany({ source: createServer(rows).source, pageSize: 5, modelValue: [9] })
    const area = document.body.appendChild(document.createElement('textarea'))
    area.value = 'post 30 \n\nPost 1\t<b>Nope\nTwin\nPOST 30\nPost 9\nPost\n'
    area.select()
    await userEvent.copy()
    area.remove()
    await focus()
    await userEvent.paste()
    await until(notice).toEqual(['No match: <b>Nope; Post', 'Several matches: Twin'])
    expect([updates, input().value, spoken()]).toEqual([[[9, 30, 1]], '', notice().join('. ')])

    await userEvent.click(document.querySelector('.v-infinite-picker-notice button'))
    await until(notice).toEqual([])
    expect(document.activeElement).toBe(input())
  })

  test('makes four requests at a time, and names what a failure left undone', async () => {
    const server = createServer(undefined, { holding: true })
    const onError = vi.fn()
    const { props } = mountMany({ source: server.source, hideDetails: true, onError })
    paste(ids(7, 401).map(id => `Post ${id}`).join('\n'))
    await until(notice).toEqual(['Selecting: 0 of 7'])
    expect(server.requests).toHaveLength(4)
    server.held.shift()()
    await until(notice).toEqual(['Selecting: 1 of 7'])
    server.failing = true
    server.release()
    await until(notice).toEqual([`Could not look up: ${ids(6, 402).map(id => `Post ${id}`).join('; ')}`])
    expect([props.modelValue, server.requests.length, onError.mock.calls.length]).toEqual([[401], 5, 1])
  })

  test('adds nothing to a record that the form has loaded since', async () => {
    const server = createServer(undefined, { holding: true })
    const { props } = mountMany({ source: server.source })
    paste('Post 401\nPost 402')
    await until(notice).toHaveLength(1)
    props.modelValue = [7]
    await until(notice).toEqual([])
    server.release()
    await rest()
    expect(props.modelValue).toEqual([7])
  })

  test('refuses more than 500 entries, and leaves one cell to the browser', async () => {
    const server = createServer()
    mountMany({ source: server.source })
    expect(paste('Post 1\r\n')).toBe(true)
    paste(ids(501).join('\n'))
    await until(notice).toEqual(['Nothing was selected. Entries pasted: 501. The limit is 500.'])
    expect(server.requests).toEqual([])
  })

  test('axe finds nothing new in the count, the actions or the notice', async () => {
    const { props } = mountMany({ source: createServer().source, modelValue: ids(3) })
    await open()
    const known = await axeFindings()
    Object.assign(props, { maxChips: 1, selectAll: true })
    const missing = ids(60).map(id => `A title that is missing, ${id}`)
    paste(missing.join('\n'))
    await until(notice).toEqual([`No match: ${missing.join('; ')}`])
    await until(() => options()[1].textContent).toBe('Select all')
    expect((await axeFindings()).filter(id => !known.includes(id))).toEqual([])
  })
})
