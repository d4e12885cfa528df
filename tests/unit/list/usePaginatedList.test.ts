import { expect, test, vi } from 'vitest'
import { effectScope, reactive, ref } from 'vue'
import { usePaginatedList } from '../../../src/list/usePaginatedList.ts'
import { numbered, settle } from '../paging/pagers.ts'

const createSource = () => vi.fn(async ({ offset, limit }) => ({ items: numbered(5).slice(offset, offset + limit), total: 5 }))

test('the first page loads by itself, and the others one at a time', async () => {
  const source = createSource()
  const { items, total, loading, hasMore, loadMore } = usePaginatedList(source, { pageSize: 3 })
  expect(loading.value).toBe(true)
  await settle()
  expect([items.value, total.value, loading.value, hasMore.value]).toEqual([numbered(3), 5, false, true])
  await Promise.all([loadMore(), loadMore()])
  expect([items.value, hasMore.value, source.mock.calls.length]).toEqual([numbered(5), false, 2])
})

test('inputs that change together make one new query', async () => {
  const source = createSource()
  const [search, params] = [ref(''), reactive({ tags: [] })]
  usePaginatedList(source, { search, params })
  search.value = 'a'
  params.tags.push('x')
  await settle()
  expect(source.mock.calls.slice(1)).toMatchObject([[{ offset: 0, search: 'a', params: { tags: ['x'] } }]])
})

test('the end of its scope aborts the request', () => {
  const source = createSource()
  const scope = effectScope()
  scope.run(() => usePaginatedList(source))
  scope.stop()
  expect(source.mock.calls[0][0].signal.aborted).toBe(true)
})
