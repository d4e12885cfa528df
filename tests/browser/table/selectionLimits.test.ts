import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { reactive } from 'vue'
import { de } from 'vuetify/locale'
import { de as infinite } from 'vuetify-infinite/locale'
import { frames, withTimeStopped } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { clickCell, editServer, mountEditable, press, records } from './editingSupport.ts'
import { expectRowsInPlace, makeRows, mountTable, rowAt, rowElement, scrollTo, statusText, topName } from './support.ts'

const tick = (index, options) => userEvent.click(rowElement(index).querySelector('input'), options)
const refusal = () => document.querySelector('.v-infinite-table__activity [role=alert]')?.innerText

describe('after "all" except one row', () => {
  async function untickSecond (given) {
    const mounted = mountTable({ showSelect: true, selection: { all: true, values: [] }, ...given }, { models: ['selection'] })
    await expectRowsInPlace()
    await tick(2)
    return mounted
  }

  test('the count is right when the app takes that row out of items', async () => {
    const items = reactive(makeRows(100))
    await untickSecond({ items })
    expect(statusText()).toContain('Selected: 99')
    items.splice(2, 1)
    await expect.poll(statusText).toMatch(/Selected: 99.*of 99/)
    expect(document.querySelector('thead input').checked).toBe(true)
  })

  test.each([
    ['right where every row is in memory', 30, 'Selected: 29'],
    ['not stated where that cannot be known', 300, 'All selected except 1'],
  ])('a refresh that finds it deleted leaves the count %s', async (_, count, text) => {
    const server = editServer(records(count))
    const { table } = await untickSecond({ source: server.load })
    server.rows.splice(2, 1)
    table.value.refresh()
    await expect.poll(statusText).toContain(`of ${count - 1}`)
    expect(statusText()).toContain(text)
  })

  test('the count stays exact while the row is out of memory, and after a refresh that finds it', async () => {
    const server = editServer(records(1000))
    const { table } = await untickSecond({ source: server.load, maxPages: 1 })
    server.rows.pop()
    table.value.refresh()
    await expect.poll(statusText).toContain('of 999')
    await scrollTo(52 * 700)
    await expectRowsInPlace()
    expect(statusText()).toContain('Selected: 998')
  })
})

describe('a shift-click', () => {
  async function shiftClick (server, index, options) {
    const mounted = mountTable({ source: server.load, showSelect: true, modelValue: [], onError () {} }, options)
    await expectRowsInPlace()
    await tick(0)
    await scrollTo(52 * index)
    await expectRowsInPlace()
    server.prepare?.()
    await tick(index + 2, { modifiers: ['Shift'] })
    return mounted
  }

  test('over too many rows says so in the user\'s language, until the cursor moves', async () => {
    await shiftClick(fakeServer(100_000, rowAt), 20_000, { vuetify: { locale: { locale: 'de', messages: { de: { ...de, infinite } } } } })
    expect(refusal()).toBe('Zu viele Zeilen zum Auswählen. Die Grenze liegt bei 10.000.')
    await userEvent.keyboard('{ArrowDown}')
    expect(refusal()).toBeUndefined()
  })

  test('whose rows cannot be read says so', async () => {
    await shiftClick(Object.assign(fakeServer(1000, rowAt), { fails: ({ offset }) => offset === 200 }), 400)
    await expect.poll(refusal).toBe('Could not select these rows')
  })

  test('stops reading when the table goes', async () => {
    const server = Object.assign(fakeServer(10_000, rowAt), { prepare: () => server.held = true })
    const { app } = await shiftClick(server, 5000)
    const asked = server.requests.length
    app.unmount()
    server.release()
    await frames()
    expect(server.requests).toHaveLength(asked)
    expect(server.requests.at(-1).signal.aborted).toBe(true)
  })
})

test('a save that ends after the table has gone asks for no page, and nor does a method', async () => {
  const { server, app, table, edits } = await mountEditable({ kind: 'remote', sortBy: [{ key: 'size' }], refreshInterval: 60_000 })
  const methods = table.value
  server.held = true
  await clickCell(0, 1)
  await press('a{Enter}')
  expect({ top: topName(), edits: edits().length }).toEqual({ top: '0', edits: 1 })
  const asked = server.requests.length
  await withTimeStopped(async () => {
    app.unmount()
    server.answer()
    methods.refresh()
    methods.applyChanges({ remove: [1] })
    await frames()
  })
  expect({ asked: server.requests.length, name: server.rows[0].name }).toEqual({ asked, name: 'a' })
})
