import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VListItem } from 'vuetify/components'
import { PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { withTimeStopped } from '../support/app.ts'
import {
  button, createServer, fill, focus, highlighted, input, labels, makePosts, menu, menuText, mountPicker, notice, open, option,
  options, pick, pickers, press, rest, searchablePickers, titles, until,
} from './pickerSupport.ts'

const outside = () => document.querySelector('#outside')

/** A `create` whose calls wait until `finish()`. A title that starts with "bad" fails. */
function slowCreate (server) {
  const gate = Promise.withResolvers()
  const create = vi.fn(async title => {
    await gate.promise
    if (title.startsWith('bad')) throw new Error('Refused')
    const row = { id: 1000 + server.rows.length, title }
    server.rows.push(row)
    return row
  })
  return { create, finish: gate.resolve }
}

describe.each(searchablePickers)('%s', (_, component) => {
  async function startCreating (given) {
    const server = createServer(makePosts(10))
    const { create, finish } = slowCreate(server)
    const mounted = mountPicker({ source: server.source, create, ...given }, { component })
    await focus()
    await press('New{Enter}')
    await until(() => create.mock.calls).toEqual([['New']])
    return { ...mounted, server, create, finish }
  }

  test('a created row does not overwrite the record that the form has loaded since', async () => {
    const { props, finish } = await startCreating()
    outside().focus()
    props.modelValue = 5
    await until(labels).toEqual(['Post 5'])
    finish()
    await rest()
    expect([props.modelValue, labels(), menu()]).toEqual([5, ['Post 5'], null])
  })

  test('a created row is selected after the user has left, and opens nothing', async () => {
    const { props, finish } = await startCreating()
    outside().focus()
    await until(menu).toBe(null)
    finish()
    await until(() => props.modelValue).toBe(1010)
    await rest()
    expect([labels(), menu(), document.activeElement]).toEqual([['New'], null, outside()])
  })

  test('a created row leaves newer text alone', async () => {
    const { finish } = await startCreating()
    await fill('Post 3')
    finish()
    await rest()
    expect([input().value, titles()]).toEqual(['Post 3', ['Post 3']])
  })

  test('tags typed while one is being created all arrive, in order and once, and a refused one is named', async () => {
    const { props, create, finish } = await startCreating({ multiple: true, modelValue: [] })
    await press('post 2 {Enter}bad{Enter}Two{Enter}two{Enter}Thr')
    finish()
    await until(labels).toEqual(['New', 'Post 2', 'Two'])
    await until(titles).toEqual(['Create "Thr"'])
    expect([props.modelValue, create.mock.calls.flat()]).toEqual([[1010, 2, 1011], ['New', 'bad', 'Two']])
    expect([input().value, notice()]).toEqual(['Thr', ['Could not create "bad": Refused']])
  })

  test('a title with a stray space takes the row that has it', async () => {
    const server = createServer([{ id: 1, title: 'Cherry pie' }, { id: 2, title: 'Cherry' }])
    const create = vi.fn()
    const { props } = mountPicker({ source: server.source, create }, { component })
    await focus()
    await press('cherry {Enter}')
    await until(() => props.modelValue).toBe(2)
    expect(create).not.toHaveBeenCalled()
  })

  test('typing into the placeholder replaces it, and undo does not bring it back as text', async () => {
    const server = createServer(undefined, { holding: true })
    const { props } = mountPicker({ source: server.source, modelValue: 87 }, { component })
    await open()
    await press('{End}12')
    expect(input().value).toBe('12')
    await press('{Control>}zz{/Control}')
    await rest()
    expect(`${server.searches()} ${props.modelValue}`).not.toContain('Load')
  })

  test.each(['{Tab}', '{Enter}{Tab}'])('a code and %s from a scanner select, while focus moves on at once', async keys => {
    const server = createServer(undefined, { holding: true })
    const { props } = mountPicker({ source: server.source, autoSelectFirst: true, debounce: 600_000 }, { component })
    await focus()
    await press(`st 77${keys}`)
    expect(document.activeElement).not.toBe(input())
    server.release()
    await until(() => props.modelValue).toBe(77)
    await rest()
    expect([labels(), menu()]).toEqual([['Post 77'], null])
  })
})

test('Enter on a combobox stores neither the placeholder nor the label', async () => {
  const server = createServer(undefined, { holding: true })
  const { props } = mountPicker({ source: server.source, modelValue: 87 }, { component: PaginatedCombobox })
  await focus()
  await press('{Enter}')
  server.release()
  await until(() => input().value).toBe('Post 87')
  await press('{Enter}{Tab}')
  await rest()
  expect([props.modelValue, server.searches()]).toEqual([87, ['']])
})

test.each(pickers)('a value and a label that arrive in a focused %s do not open its menu', async (_, component) => {
  const onMenu = vi.fn()
  const { props } = mountPicker({ source: createServer().source, 'onUpdate:menu': onMenu }, { component })
  await focus()
  props.modelValue = 87
  await until(labels).toEqual(['Post 87'])
  await rest()
  expect(onMenu).not.toHaveBeenCalled()
})

describe('keys that are pressed before their answer', () => {
  async function mountHeld (given, options) {
    const server = createServer(undefined, { holding: true })
    const mounted = mountPicker({ source: server.source, autoSelectFirst: true, ...given }, options)
    await focus()
    return { server, ...mounted }
  }

  test('arrows and Enter take the option that they would have reached', async () => {
    const { server, props } = await mountHeld({ autoSelectFirst: false })
    await press('77{ArrowDown}{ArrowDown}{ArrowDown}{ArrowUp}{Enter}')
    server.release()
    await until(() => props.modelValue).toBe(177)
  })

  test.each([
    ['the parent sets a value', ({ props }) => props.modelValue = 5, 5],
    ['the params change', ({ props }) => props.params = { id: 77 }, null],
    ['the user deletes the text', () => press('{Control>}a{/Control}{Backspace}'), null],
    ['the field is disabled', ({ props }) => props.disabled = true, null],
  ])('select nothing once %s', async (_, change, value) => {
    const scene = await mountHeld()
    await press('77{Enter}')
    await change(scene)
    await rest()
    scene.server.release()
    await rest()
    expect(scene.props.modelValue).toBe(value)
  })

  test('a code that cannot be looked up, or has no match, is named, and the next still counts', async () => {
    const { server, props } = await mountHeld({ multiple: true, clearOnSelect: true, modelValue: [] })
    const { load } = server.source
    props.source = request => request.search === '11' ? Promise.reject(new Error('Down')) : load(request)
    await press('22{Enter}11{Enter}nope{Enter}33{Enter}')
    server.release()
    await until(() => props.modelValue).toEqual([22, 33])
    expect(notice()).toEqual(['Could not look up: 11', 'No match: nope'])
  })

  test('stop waiting for a request that hangs', async () => {
    const { props } = await mountHeld()
    await withTimeStopped(() => press('77{Enter}{Tab}'))
    await until(notice).toEqual(['Could not look up: 77'])
    expect(props.modelValue).toBe(null)
  })

  test('letters on a select find their option, also on a later page', async () => {
    const server = createServer([...makePosts(60), { id: 61, title: 'Cranberry' }, { id: 62, title: 'Cherry' }], { holding: true })
    mountPicker({ source: server.source }, { component: PaginatedSelect })
    await focus()
    await withTimeStopped(() => press('ch'))
    server.release()
    await until(highlighted).toBe('Cherry')
  })
})

describe('labels', () => {
  test('refresh() brings the new label, and the old one shows until then', async () => {
    const server = createServer()
    const { picker } = mountPicker({ source: server.source, modelValue: 87 })
    await until(labels).toEqual(['Post 87'])
    server.rows[86] = { id: 87, title: 'Renamed' }
    server.holding = true
    await picker.value.refresh()
    await until(() => server.lookups).toHaveLength(2)
    expect(labels()).toEqual(['Post 87'])
    server.release()
    await until(labels).toEqual(['Renamed'])
  })

  test('one that is older than cache-time is looked up at the next focus', async () => {
    const server = createServer()
    const { props } = mountPicker({ source: server.source, modelValue: 87 })
    await until(labels).toEqual(['Post 87'])
    server.rows[86] = { id: 87, title: 'Renamed' }
    await focus()
    expect(server.lookups).toHaveLength(1)
    outside().focus()
    props.cacheTime = 0
    await rest()
    await focus()
    await until(() => input().value).toBe('Renamed')
  })

  test('other params give other labels', async () => {
    const resolve = async ([id], { params }) => [{ id, title: { en: 'Cherry', de: 'Kirsche' }[params.language] }]
    const { props } = mountPicker({ source: { load: async () => [], resolve }, params: { language: 'en' }, modelValue: 1 })
    await until(labels).toEqual(['Cherry'])
    props.params = { language: 'de' }
    await until(labels).toEqual(['Kirsche'])
  })

  test('a lookup that failed is made again when the browser comes online', async () => {
    const server = createServer(undefined, { failing: true })
    mountPicker({ source: server.source, modelValue: 87 })
    await until(labels).toEqual(['87'])
    server.failing = false
    dispatchEvent(new Event('online'))
    await until(labels).toEqual(['Post 87'])
  })
})

test.each(pickers)('%s ticks and unticks a row whose value is an object', async (_, component) => {
  const itemValue = row => ({ id: row.id, shop: 1 })
  const { props } = mountPicker({ source: createServer().source.load, multiple: true, itemValue }, { component })
  const ticked = () => options().filter(each => each.matches('.v-list-item--active:has(:checked)')).map(each => each.textContent)
  await open()
  await pick('Post 2')
  await until(ticked).toEqual(['Post 2'])
  expect(props.modelValue).toEqual([{ id: 2, shop: 1 }])
  await pick('Post 2')
  await until(ticked).toEqual([])
  expect(props.modelValue).toEqual([])
})

test('an option of the app shows the model, not the click, when the parent refuses it', async () => {
  const item = ({ props }) => h(VListItem, props, { append: ({ isSelected }) => isSelected ? ' yes' : '' })
  const given = { source: createServer().source, multiple: true, modelValue: ['1'], 'onUpdate:modelValue' () {} }
  mountPicker(given, { slots: { item } })
  await open()
  await pick('Post 2')
  await rest()
  expect(titles().slice(0, 2)).toEqual(['Post 1 yes', 'Post 2'])
})

test('a lone space is no search', async () => {
  const server = createServer()
  mountPicker({ source: server.source })
  await open()
  await press(' ')
  await rest()
  expect([server.searches(), titles()[0]]).toEqual([[''], 'Post 1'])
})

test('filters go with each request, and other ones restart the list', async () => {
  const server = createServer()
  const filters = [{ key: 'id', operator: 'gt', value: 3 }]
  const { props } = mountPicker({ source: server.source, filters, clearOnParamsChange: true, modelValue: 5 })
  await open()
  props.filters = structuredClone(filters)
  await rest()
  expect([props.modelValue, server.requests.map(request => request.filters)]).toEqual([5, [filters]])
  props.filters[0].value = 9
  await until(() => server.requests.at(-1).filters).toEqual([{ key: 'id', operator: 'gt', value: 9 }])
  expect(props.modelValue).toBe(null)
  props.filters = [{ key: 'id', operator: 'above' }]
  await until(menuText).toContain('The filter on "id" has the text "above" for an operator.')
})

test('the match is marked in a subtitle, which stays text', async () => {
  const source = async () => [{ id: 1, title: 'Lisbon', props: { subtitle: '<b>Portugal' } }]
  mountPicker({ source })
  await open()
  await fill('port')
  await until(() => options()[0]?.querySelector('.v-list-item-subtitle').innerHTML).toBe('&lt;b&gt;<mark>Port</mark>ugal')
})

test('a list that ends at the source\'s maxOffset says so', async () => {
  mountPicker({ source: { ...createServer().source, maxOffset: 3 } })
  await open()
  await until(menuText).toBe('Post 1Post 2Post 3Only the first 3 of 500 can be shown')
})

test('a controlled picker shows its error with Retry, which asks for the page again', async () => {
  const onIntersect = vi.fn()
  const { props, picker } = mountPicker({ items: makePosts(2), error: new Error('Down'), onIntersect })
  await open()
  await rest()
  expect([menuText(), onIntersect.mock.calls]).toEqual(['Post 1Post 2Could not loadDownRetry', []])
  expect(picker.value.$el.matches('.v-input--error')).toBe(false)
  await userEvent.click(button('Retry'))
  expect(onIntersect).toHaveBeenCalledOnce()

  Object.assign(props, { items: makePosts(3), hasMore: false, error: true })
  await until(() => option('Post 3')).toBeDefined()
  expect([button('Retry'), picker.value.$el.matches('.v-input--error')]).toEqual([undefined, true])
})
