import { expect, test, vi } from 'vitest'
import { createResolver } from '../../../src/source/resolver.ts'

const createSource = key => ({ key, load: vi.fn(), resolve: vi.fn(async values => values.map(id => ({ id }))) })
const context = (params = {}, controller = new AbortController()) => ({ params, signal: controller.signal })
const asked = source => source.resolve.mock.calls.map(([values]) => values)

test('values that are asked for together are looked up once each, in one call', async () => {
  const resolve = createResolver()
  const source = createSource()
  const [rows] = await Promise.all([resolve(source, [1, 2], context()), resolve({ ...source }, [2, 3], context())])
  await resolve(source, [4], context())
  expect(rows).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
  expect(asked(source)).toEqual([[1, 2, 3], [4]])
})

test('sources share a call when their keys and params are equal', async () => {
  const resolve = createResolver()
  const sources = ['posts', 'posts', 'users', 'posts'].map(createSource)
  await Promise.all(sources.map((source, at) => resolve(source, [at], context({ language: at < 3 ? 'en' : 'de' }))))
  expect(sources.map(asked)).toEqual([[[0, 1]], [], [[2]], [[3]]])
})

test('a shared call is aborted only when nobody waits for it', async () => {
  const resolve = createResolver()
  const source = createSource()
  const controllers = [new AbortController(), new AbortController()]
  await Promise.all(controllers.map((controller, at) => resolve(source, [at], context({}, controller))))
  const [, { signal }] = source.resolve.mock.calls[0]
  controllers[0].abort()
  expect(signal.aborted).toBe(false)
  controllers[1].abort()
  expect(signal.aborted).toBe(true)
})

test('a call is not made when all who asked for it have gone', async () => {
  const source = createSource()
  const controller = new AbortController()
  const rows = createResolver()(source, [1], context({}, controller))
  controller.abort()
  await rows
  expect(asked(source)).toEqual([])
})
