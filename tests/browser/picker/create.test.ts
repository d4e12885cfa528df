import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import {
  closed, createServer, fill, input, labels, mountPicker, open, option, options, pick, press, rest, searchablePickers,
  spoken, titles, until,
} from './pickerSupport.ts'

/** A `create` that adds a row to the server once the test lets it. */
function creator (server) {
  const gate = Promise.withResolvers()
  const create = vi.fn(async title => {
    await gate.promise
    const row = { id: 1000, title }
    server.rows.unshift(row)
    return row
  })
  return { create, finish: gate.resolve }
}

describe.each(searchablePickers)('%s', (_, component) => {
  test('Create shows progress, runs once however often it is pressed, and selects the new row', async () => {
    const server = createServer()
    const { create, finish } = creator(server)
    const { props } = mountPicker({ source: server.source, create }, { component })
    await open()
    await fill(' <New> ')
    await until(titles).toEqual(['Create "<New>"'])
    await userEvent.dblClick(options()[0])
    await press('{Enter}')
    expect(options()[0].querySelector('.v-progress-circular')).not.toBeNull()

    finish()
    await closed()
    expect([create.mock.calls, props.modelValue, labels(), server.lookups]).toEqual([[['<New>']], 1000, ['<New>'], []])
    await open()
    await until(() => titles()[0]).toBe('<New>')
    expect(server.searches()).toEqual(['', '<New>', ''])
  })

  test('with multiple, the new row joins the others and the text is cleared', async () => {
    const server = createServer()
    const { create, finish } = creator(server)
    const { props } = mountPicker({ source: server.source, create, multiple: true, modelValue: [2] }, { component })
    finish()
    await open()
    await fill('Post')
    await until(() => titles().slice(0, 2)).toEqual(['Create "Post"', 'Post 1'])
    await press('{ArrowDown}{Enter}')
    await until(labels).toEqual(['Post 2', 'Post'])
    await until(() => titles()[0]).toBe('Post')
    expect([props.modelValue, input().value]).toEqual([[2, 1000], ''])
  })
})

test('a failure keeps the text, says why, and can be tried again', async () => {
  const create = vi.fn().mockRejectedValueOnce(new Error('Taken')).mockResolvedValue({ id: 1000, title: 'New' })
  const onError = vi.fn()
  const { props } = mountPicker({ source: createServer().source, create, onError })
  await open()
  await fill('New')
  await pick('Create "New"')
  await until(titles).toEqual(['Could not create "New"Taken'])
  expect([input().value, props.modelValue, spoken()]).toEqual(['New', null, 'Could not create "New"'])
  expect(onError.mock.calls).toEqual([[new Error('Taken')]])

  await press('{Enter}')
  await until(() => props.modelValue).toBe(1000)
})

test('nothing is offered before the search is answered, or when a row has that title', async () => {
  const server = createServer()
  mountPicker({ source: server.source, create: vi.fn() })
  await open()
  server.holding = true
  await fill('post 499')
  await rest()
  expect(option('Create "post 499"')).toBeUndefined()
  server.release()
  await until(titles).toEqual(['Post 499'])
})

test('a create that returns nothing is an error that says so', async () => {
  mountPicker({ source: createServer().source, create: async () => {} })
  await open()
  await fill('New')
  await pick('Create "New"')
  await until(() => titles()[0]).toContain('`create` must return the new row, but got undefined.')
})
