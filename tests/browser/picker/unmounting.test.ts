import { expect, test, vi } from 'vitest'
import { unmountAll } from '../support/app.ts'
import { ids, mountMany, more, paste } from './manyValuesSupport.ts'
import { createServer, focus, labels, mountPicker, open, pick, press, rest, titles, until } from './pickerSupport.ts'

const work = Object.entries({
  'a key that waits': () => press('77{Enter}88{Enter}'),
  'a paste': () => paste(ids(20).map(id => `Post ${id}`).join('\n')),
  'a select-all': () => pick('Select all'),
  'the list of selected values': () => more().click(),
})

test.each(work)('%s is aborted with the picker, and asks for nothing more', async (_, start) => {
  const server = createServer()
  const calls = () => [...server.requests, ...server.lookups]
  const features = { maxChips: 1, selectAll: true, autoSelectFirst: true }
  const { updates } = mountMany({ source: server.source, modelValue: [201, 202], ...features })
  await until(labels).toEqual(['Post 201'])
  await open()
  await until(titles).toContain('Post 1')
  const answered = new Set(calls())
  server.holding = true
  await start()
  await until(() => server.held.length).toBeGreaterThan(0)

  unmountAll()
  const count = calls().length
  const running = calls().filter(call => !answered.has(call) && !call.signal.aborted).length
  server.release()
  await rest()
  expect({ running, count: calls().length, updates }).toEqual({ running: 0, count, updates: [] })
})

test('rows that wait to be created are not', async () => {
  const first = Promise.withResolvers()
  const create = vi.fn(() => first.promise)
  mountMany({ source: createServer().source, create })
  await focus()
  await press('One{Enter}Two{Enter}')
  await until(() => create.mock.calls).toEqual([['One']])
  unmountAll()
  first.resolve({ id: 1000, title: 'One' })
  await rest()
  expect(create.mock.calls).toEqual([['One']])
})

test('the methods of a picker that is gone ask for nothing', async () => {
  const server = createServer()
  const { refresh, retry, loadMore } = mountPicker({ source: server.source }).picker.value
  unmountAll()
  await Promise.all([refresh(), retry(), loadMore()])
  expect(server.requests).toEqual([])
})
