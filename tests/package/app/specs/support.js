import { DOMWrapper, mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { h, ref, shallowReactive } from 'vue'

const warnings = []
beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation((...parts) => warnings.push(String(parts[0])))
})
afterEach(() => expect(warnings.splice(0), 'console warnings and errors').toEqual([]))

export const makeCities = () => Array.from({ length: 200 }, (_, at) => ({
  id: at + 1,
  name: `City ${at + 1}`,
  size: 1000 - at,
  kind: 'town',
  isCapital: false,
  founded: '2020-01-15',
}))

export async function source ({ offset, limit, search, sortBy: [sort], filters }) {
  const texts = [search, ...filters.map(filter => filter.value)]
  const rows = makeCities().filter(city => texts.every(text => city.name.includes(text)))
  if (sort) rows.sort((a, b) => (a[sort.key] - b[sort.key]) * (sort.order === 'asc' ? 1 : -1))
  return { items: rows.slice(offset, offset + limit), total: rows.length }
}

/** Mounts a component with `v-model`. `props` is reactive, and `exposed` holds the component's methods. */
export function mountWithModel (component, given, slots) {
  const props = shallowReactive({ ...given, 'onUpdate:modelValue': value => props.modelValue = value })
  const exposed = ref()
  const wrapper = mount({ render: () => h(component, { ...props, ref: exposed }, slots) }, { attachTo: document.body })
  return { wrapper, props, exposed }
}

export const page = () => new DOMWrapper(document.body)
export const textsOf = wrappers => wrappers.map(wrapper => wrapper.text())
export const options = () => page().findAll('[role=option]')
export const press = (key, modifiers) => new DOMWrapper(document.activeElement).trigger('keydown', { key, ...modifiers })

/** Waits until `read` gives something, and returns that. */
export const found = read => vi.waitFor(() => read() ?? expect.fail(`Nothing from ${read}`), 10_000)
export const withText = (selector, text) => found(() => page().findAll(selector).find(element => element.text() === text))
