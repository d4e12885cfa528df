import axios from 'axios'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { restSource } from 'vuetify-infinite/rest'
import { EditStore } from '../../src/table/editing/store/editStore.ts'
import { refusalText } from '../../src/table/editing/store/refusalText.ts'
import { startJsonServer } from './support/startJsonServer.ts'

let server
beforeAll(async () => {
  server = await startJsonServer({ items: [1, 2, 3].map(id => ({ id, name: `Item ${id}`, size: id })) })
})
afterAll(() => server?.stop())

async function readRows () {
  const request = { search: '', sortBy: [], params: {}, offset: 0, page: 1, limit: 10, signal: new AbortController().signal }
  return (await restSource(`${server.url}/items`).load(request)).items
}

/** The table's store of edits on a row that a source has loaded, with the `save` of the manual. */
async function editRow (id) {
  const item = (await readRows()).find(row => row.id === id)
  const store = new EditStore({
    find: () => undefined,
    read: (row, key) => row[key],
    isSame: (_, a, b) => a === b,
    save: async ({ item, key, value }) => (await axios.patch(`${server.url}/items/${item.id}`, { [key]: value })).data,
    apply: (_, row) => row,
    describe: refusalText,
    onChange () {},
  })
  const enter = (key, value) => store.commit({ id, item, key }, { text: String(value), value })
  return { store, item, enter, edits: () => store.editsOf(id) }
}

test('quick saves of a row reach json-server in order and in their types, and are undone', async () => {
  const { store, enter, edits } = await editRow(1)
  for (let size = 10; size <= 30; size++) enter('size', size)
  enter('name', 'Ä "b" & <c>')
  enter('note', false)
  await expect.poll(edits, { timeout: 20_000 }).toEqual([])
  expect((await readRows())[0]).toEqual({ id: 1, name: 'Ä "b" & <c>', size: 30, note: false })

  for (let count = 0; count < 3; count++) store.undo((_, value) => ({ text: '', value }))
  await expect.poll(edits, { timeout: 20_000 }).toEqual([])
  expect((await readRows())[0]).toEqual({ id: 1, name: 'Item 1', size: 29, note: null })
})

test('a save of a row that json-server has deleted keeps its text, and Retry saves it once the row is back', async () => {
  const { store, item, enter, edits } = await editRow(2)
  await axios.delete(`${server.url}/items/2`)
  enter('name', 'Mine')
  await expect.poll(edits, { timeout: 20_000 }).toMatchObject([{ status: 'failed', text: 'Mine', message: expect.stringContaining('404') }])

  await axios.post(`${server.url}/items`, item)
  store.retry(edits()[0])
  await expect.poll(edits, { timeout: 20_000 }).toEqual([])
  expect(await readRows()).toContainEqual({ ...item, name: 'Mine' })
})
