import { describe, expect, test } from 'vitest'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import { mountWithModel, options, press, source, textsOf, withText } from './support.js'

async function open (component, props) {
  const mounted = mountWithModel(component, { source, itemTitle: 'name', itemValue: 'id', returnObject: false, debounce: 0, ...props })
  mounted.wrapper.get('input:not([type=hidden])').element.focus()
  await mounted.wrapper.get('.v-field').trigger('mousedown')
  await withText('[role=option]', 'City 1')
  return mounted
}

describe.each(Object.entries({ PaginatedSelect, PaginatedAutocomplete, PaginatedCombobox }))('%s', (_, component) => {
  test('shows the first options, and a click picks one', async () => {
    const { wrapper, props } = await open(component)
    expect(textsOf(options()).slice(0, 9)).toEqual(Array.from({ length: 9 }, (_, at) => `City ${at + 1}`))
    await options()[2].trigger('click')
    await expect.poll(() => props.modelValue).toBe(3)
    await expect.poll(() => wrapper.get('.v-field').text()).toContain('City 3')
  })

  test('picks several', async () => {
    const { props } = await open(component, { multiple: true, chips: true })
    for (const title of ['City 1', 'City 4']) await (await withText('[role=option]', title)).trigger('click')
    await expect.poll(() => props.modelValue).toEqual([1, 4])
  })

  test('picks with the keyboard', async () => {
    const { props } = await open(component)
    await press('ArrowDown')
    await expect.poll(() => document.activeElement.textContent).toContain('City 1')
    await press('Enter')
    await expect.poll(() => props.modelValue).toBe(1)
  })

  test('labels a preset value', async () => {
    const resolve = async ids => ids.map(id => ({ id, name: `City ${id}` }))
    const props = { source: { load: source, resolve }, itemTitle: 'name', itemValue: 'id', returnObject: false, modelValue: 150 }
    const { wrapper } = mountWithModel(component, props)
    await expect.poll(() => wrapper.get('.v-field').text()).toContain('City 150')
  })
})

test.each(Object.entries({ PaginatedAutocomplete, PaginatedCombobox }))('%s finds what is typed', async (_, component) => {
  const { wrapper, props } = await open(component)
  await wrapper.get('input:not([type=hidden])').setValue('City 177')
  await (await withText('[role=option]', 'City 177')).trigger('click')
  await expect.poll(() => props.modelValue).toBe(177)
})
