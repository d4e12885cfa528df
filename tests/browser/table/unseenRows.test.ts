import { describe, expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { button, editServer, records } from './editingSupport.ts'
import { mountTable, nameIn, rowsInView, scrollTo, statusText } from './support.ts'

const newRowsButton = () => document.querySelector('.v-infinite-table__new-rows button')

describe.each(['local', 'pushed', 'polled'])('under a sort, the button for new %s rows', kind => {
  async function arriveAt (sizes) {
    const server = editServer(records(2000))
    const data = kind === 'local' ? { items: records(2000) } : { source: server.load, pageSize: 20, maxPages: 3 }
    const { table } = mountTable({ ...data, sortBy: [{ key: 'size' }], refreshInterval: kind === 'polled' ? 1e6 : undefined })
    await expect.poll(() => rowsInView()[0]?.ariaBusy).toBeNull()
    await scrollTo(52 * 1000)
    await expect.poll(() => rowsInView().every(row => !row.ariaBusy)).toBe(true)
    const add = sizes.map(size => ({ id: `new ${size}`, name: `New ${size}`, size }))
    const asked = server.requests.length
    server.rows.push(...add)
    if (kind === 'polled') table.value.refresh()
    else table.value.applyChanges({ add })
    await expect.poll(statusText).toContain(`of 2,00${sizes.length}`)
    if (kind !== 'local') await expect.poll(() => server.requests.slice(asked).some(({ offset }) => offset === 0)).toBe(true)
    await frames(3)
  }

  test('leads to one that has come near the top', async () => {
    await arriveAt([55, 5005])
    await button('2 new rows').click()
    await expect.poll(() => document.activeElement.matches('tr') && nameIn(document.activeElement)).toBe('New 55')
  })

  test('leads to one that lies further down, or does not show', async () => {
    await arriveAt([3005, 5005, 7005, 15_005])
    if (kind !== 'local') return expect.poll(newRowsButton).toBeNull()
    await button('3 new rows').click()
    await expect.poll(() => document.activeElement.matches('tr') && nameIn(document.activeElement)).toBe('New 3005')
  })
})
