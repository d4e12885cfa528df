import { mount } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { InfiniteList, usePaginatedList } from 'vuetify-infinite'
import { mountWithModel, page, source, textsOf, withText } from './support.js'

const names = () => textsOf(page().findAll('[role=listitem]'))

test.each([
  ['plain', {}],
  ['virtual', { virtual: true, height: 400 }],
  ['upward', { side: 'start', height: 400 }],
])('a %s list shows its first rows, which can be clicked', async (_, props) => {
  const onClick = vi.fn()
  mountWithModel(InfiniteList, { source, ...props }, { default: ({ item }) => h('a', { onClick: () => onClick(item.id) }, item.name) })
  await (await withText('a', 'City 3')).trigger('click')
  expect(onClick.mock.calls).toEqual([[3]])
})

test('a list loads further pages when it is told to', async () => {
  const { wrapper, exposed } = mountWithModel(InfiniteList, { source, mode: 'manual' }, { default: ({ item }) => item.name })
  await expect.poll(names).toHaveLength(25)
  await wrapper.get('button').trigger('click')
  await expect.poll(names).toHaveLength(50)
  await exposed.value.loadMore()
  await expect.poll(names).toHaveLength(75)
})

test('usePaginatedList loads, loads more and searches', async () => {
  const search = ref('')
  const wrapper = mount({
    setup () {
      const { items, loadMore } = usePaginatedList(source, { search })
      return () => h('button', { onClick: loadMore }, items.value.length)
    },
  })
  await expect.poll(() => wrapper.text()).toBe('25')
  await wrapper.trigger('click')
  await expect.poll(() => wrapper.text()).toBe('50')
  search.value = 'City 177'
  await expect.poll(() => wrapper.text()).toBe('1')
})
