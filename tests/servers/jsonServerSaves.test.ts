import axios from 'axios'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { PATIENCE, startBackOffice } from './support/openBackOffice.ts'
import { startJsonServer } from './support/startJsonServer.ts'

let server
let office
beforeAll(async () => {
  server = await startJsonServer({ orders: [1, 2, 3, 4, 5].map(id => ({ id, product: `Item ${id}`, amount: `${id}.50` })) })
  office = await startBackOffice(server.url)
}, 120_000)
afterAll(async () => {
  await office?.stop()
  await server?.stop()
})

const stored = async id => (await axios.get(`${server.url}/orders`)).data.find(row => row.id === id)

test('quick saves of a row reach json-server in order and in their types, and are undone and redone', async () => {
  const { click, type, expectIdle } = await office.open()
  await click(1, 2)
  for (let amount = 10; amount <= 20; amount++) await type(`${amount}.10{Tab}{ArrowLeft}`)
  await type('{ArrowLeft}Ä "b" & <c>{Enter}')
  await expectIdle()
  expect(await stored(1)).toEqual({ id: 1, product: 'Ä "b" & <c>', amount: '20.10' })

  await type('{Control+z}{Control+z}{Control+z}{Control+Shift+z}')
  await expectIdle()
  expect(await stored(1)).toEqual({ id: 1, product: 'Item 1', amount: '19.10' })
}, 60_000)

test('a save of a row that json-server has deleted keeps its text, and can be sent again once the row is back', async () => {
  const { click, type, press, expectNotice, expectIdle } = await office.open()
  const row = await stored(2)
  await axios.delete(`${server.url}/orders/2`)
  await click(2, 1)
  await type('Mine{Enter}')
  await expectNotice('404 2, Product: Mine')

  await axios.post(`${server.url}/orders`, row)
  await press('Edit')
  await type('{Enter}')
  await expectIdle()
  expect(await stored(2)).toEqual({ ...row, product: 'Mine' })
}, 60_000)

test('a row is created, edited under the id that json-server gives it, and deleted with another', async () => {
  const { press, type, click, rowOf, expectIdle } = await office.open()
  await press('Add row')
  await type('Kayak{Tab}1,200.00{Enter}')
  await click(6, 3)
  await type('open{Enter}')
  await expectIdle()
  expect([await stored(6), await rowOf(6).count()]).toEqual([{ id: 6, product: 'Kayak', amount: '1200.00', status: 'open' }, 1])

  for (const id of [6, 4]) await rowOf(id).locator('input[type=checkbox]').click()
  await press('Delete')
  const left = async () => [await stored(4), await stored(6), await rowOf(6).count()]
  await expect.poll(left, PATIENCE).toEqual([undefined, undefined, 0])
}, 60_000)
