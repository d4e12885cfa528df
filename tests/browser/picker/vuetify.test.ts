import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createSSRApp, h, reactive, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { VAutocomplete, VDialog, VForm, VSelect } from 'vuetify/components'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { mountApp } from '../support/app.ts'
import {
  closed, createServer, fill, input, labels, menu, menuText, mountPicker, open, option, options, pick, pickers, press, rest,
  titles, until,
} from './pickerSupport.ts'

describe.each(pickers)('%s', (name, component) => {
  test('is validated and reset by its form', async () => {
    const { source } = createServer()
    const form = shallowRef()
    const state = reactive({ value: null })
    const rules = [value => value === 3 || 'Pick the third']
    mountApp(() => h(VForm, { ref: form }, () => h(component, {
      source, rules, itemValue: 'id', returnObject: false, modelValue: state.value, 'onUpdate:modelValue': value => state.value = value,
    })))
    expect((await form.value.validate()).errors).toMatchObject([{ errorMessages: ['Pick the third'] }])
    await open()
    await pick('Post 3')
    await closed()
    expect((await form.value.validate()).valid).toBe(true)

    form.value.reset()
    await until(() => [state.value, labels(), input().value]).toEqual([null, [], ''])
  })

  test('passes on the props, slots, events and methods of the input', async () => {
    const onMenu = vi.fn()
    const slots = { 'prepend-item': () => 'Top', 'append-item': () => 'Bottom', 'append-inner': () => h('i', { id: 'inner' }) }
    const { picker } = mountPicker({
      source: createServer(['one']).source, class: 'mine', variant: 'outlined', rules: [() => 'Wrong'], 'onUpdate:menu': onMenu,
      menuProps: { class: 'my-menu' }, listProps: { class: 'my-list' },
    }, { component, slots })
    expect(picker.value.$el.matches('.mine:has(.v-field--variant-outlined #inner)')).toBe(true)
    expect(await picker.value.validate()).toEqual(['Wrong'])

    picker.value.focus()
    picker.value.menu = true
    await until(menuText).toBe('ToponeBottom')
    expect([document.activeElement, menu().matches('.my-menu .my-list'), onMenu.mock.calls]).toEqual([input(), true, [[true]]])
  })

  test('takes defaults under its own name first, then under the wrapped name, then the global ones', async () => {
    const server = createServer([{ key: 7, name: 'Seven' }])
    const defaults = {
      global: { density: 'comfortable', variant: 'plain', hint: 'Global' },
      [name.replace('Paginated', 'V')]: { itemTitle: 'name', itemValue: 'name', variant: 'solo', density: 'compact', class: 'theirs' },
      [name]: { itemValue: 'key', pageSize: 5, variant: 'outlined', label: 'Default', class: 'ours' },
    }
    const { props, picker } = mountPicker({ source: server.source, itemValue: undefined }, { component, vuetify: { defaults } })
    await open()
    expect(picker.value.$el.matches('.ours.theirs.v-input--density-compact:has(.v-field--variant-outlined)')).toBe(true)
    expect(picker.value.$el.querySelector('label').textContent).toBe('Post')
    await pick('Seven')
    expect([props.modelValue, server.requests[0].limit]).toEqual([7, 5])
  })

  test('keeps its own value when there is no v-model', async () => {
    const { source } = createServer()
    mountApp(() => h(component, { source, itemValue: 'id' }))
    await open()
    await pick('Post 3')
    await until(labels).toEqual(['Post 3'])
  })

  test('asks for nothing on the server, and hydrates without a mismatch', async () => {
    const server = createServer()
    const createApp = () => createSSRApp(() => h(component, { source: server.source, itemValue: 'id', returnObject: false, modelValue: 87 }))
      .use(createVuetify({ ssr: true }))
    const root = document.body.appendChild(document.createElement('div'))
    root.innerHTML = await renderToString(createApp())
    await rest()
    expect([labels(), server.requests, server.lookups]).toEqual([['Loading…'], [], []])

    const app = createApp()
    app.mount(root)
    await until(labels).toEqual(['Post 87'])
    app.unmount()
    root.remove()
  })
})

test('a form reset during a search brings back the unfiltered list', async () => {
  const { source } = createServer()
  const form = shallowRef()
  mountApp(() => h(VForm, { ref: form }, () => h(PaginatedAutocomplete, { source, itemValue: 'id' })))
  await open()
  await fill('77')
  await until(() => titles()[0]).toBe('Post 77')
  form.value.reset()
  await until(() => [input().value, titles()[0]]).toEqual(['', 'Post 1'])
})

test('a readonly picker opens nothing and loads nothing', async () => {
  const server = createServer()
  mountPicker({ source: server.source, readonly: true })
  await userEvent.click(input())
  await press('{ArrowDown}')
  await rest()
  expect([menu(), server.requests]).toEqual([null, []])
})

test('an eager menu loads nothing until it opens, and then pages', async () => {
  const server = createServer()
  mountPicker({ source: server.source, eager: true })
  await rest()
  expect(server.requests).toEqual([])
  await open()
  await press('{ArrowDown}{End}{ArrowDown}')
  await until(titles).toContain('Post 26')
})

test('works inside a dialog', async () => {
  const { source } = createServer()
  const picker = () => h(PaginatedAutocomplete, { source, itemValue: 'id', debounce: 0 })
  // Vuetify's menu raises a ResizeObserver error if it changes size while its dialog is still growing.
  await new Promise(onAfterEnter => mountApp(() => h(VDialog, { modelValue: true, onAfterEnter }, picker)))
  await open()
  await press('77{ArrowDown}')
  await until(() => document.activeElement.textContent).toBe('Post 77')
  await press('{Enter}')
  await until(labels).toEqual(['Post 77'])
})

test('item-props give options a subtitle and disable them', async () => {
  const source = async () => [{ id: 1, title: 'One', subtitle: 'First' }, { id: 2, title: 'Two', disabled: true }]
  mountPicker({ source, itemProps: ({ subtitle, disabled }) => ({ subtitle, disabled }) })
  await open()
  expect([titles(), option('Two').matches('.v-list-item--disabled')]).toEqual([['OneFirst', 'Two'], true])
})

// The tests below use what later releases of Vuetify 3 added.
test.runIf(VAutocomplete.props.itemType)('rows of the types subheader and divider are not options', async () => {
  const source = async () => [{ type: 'subheader', title: 'Head' }, { id: 1, title: 'One' }, { type: 'divider' }, { type: 'divider' }]
  mountPicker({ source })
  await open()
  expect([menuText(), options().length, menu().querySelectorAll('hr').length]).toEqual(['HeadOne', 1, 2])
})

test.runIf(VAutocomplete.emits['item:added'])('item events carry the row, and only free text counts as created', async () => {
  const events = []
  const listeners = ['added', 'removed', 'created'].map(type => [`onItem:${type}`, ({ raw }) => events.push([type, raw.title ?? raw])])
  const { source } = createServer()
  mountPicker({ source, multiple: true, ...Object.fromEntries(listeners) }, { component: PaginatedCombobox })
  await open()
  await pick('Post 2')
  await pick('Post 2')
  await press('new{Enter}')
  expect(events).toEqual([['added', 'Post 2'], ['removed', 'Post 2'], ['added', 'new'], ['created', 'new']])
})

test.runIf(VSelect.props.search)('a search box in the header of a select searches the source', async () => {
  const header = ({ search }) => h('input', { id: 'search', onInput: event => search.value = event.target.value })
  mountPicker({ source: createServer().source }, { component: PaginatedSelect, slots: { 'menu-header': header } })
  await open()
  await userEvent.fill(document.querySelector('#search'), '77')
  await until(() => titles()[0]).toBe('Post 77')
})

test.runIf(VSelect.props.search)('a native form gets the value of a select', async () => {
  const { source } = createServer()
  mountApp(() => h('form', h(PaginatedSelect, { source, name: 'post', itemValue: 'id', modelValue: 87 })))
  await until(labels).toEqual(['Post 87'])
  expect(new FormData(document.querySelector('form')).get('post')).toBe('87')
})
