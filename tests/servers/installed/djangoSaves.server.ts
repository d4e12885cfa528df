import axios from 'axios'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBackOffice } from '../support/openBackOffice.ts'
import { startProcess } from '../support/process.ts'
import { beside, dataFolder, installDebian } from './install.ts'

const folder = dataFolder()
let server
let office
beforeAll(async () => {
  installDebian('python3-djangorestframework', 'python3-django-filters')
  server = await startProcess(port => ['/usr/bin/python3', beside('django/app.py'), port], { cwd: folder.path })
  office = await startBackOffice(server.url)
})
afterAll(async () => {
  await office?.stop()
  await server?.stop()
  folder.remove()
})

const stored = async id => (await axios.get(`${server.url}/orders/${id}/`)).data
const refusedCells = page => page.locator('.v-infinite-cell--failed').evaluateAll(cells => cells.map(({ cellIndex }) => cellIndex - 1))

test('an error of Django about another field names it', async () => {
  const { click, type, expectNotice } = await office.open('django')
  await click(1, 3)
  await type('paid{Enter}')
  await expectNotice('Could not save Paid at: Required. 1, Status: paid')
})

test('two fields that Django takes only together are saved, and undone, as a row', async () => {
  const { click, type, expectIdle } = await office.open('django&row')
  await click(2, 3)
  await type('paid{Tab}3/4/2025{Enter}')
  await expectIdle()
  expect(await stored(2)).toMatchObject({ status: 'paid', paid_at: '2025-03-04', version: 2 })
  await type('{Control+z}')
  await expectIdle()
  expect(await stored(2)).toMatchObject({ status: 'open', paid_at: null, version: 3 })
})

test('Django\'s errors for a new row land on their cells, and the row is created once they are mended', async () => {
  const { page, press, type, expectNotice, expectIdle, rowOf } = await office.open('django')
  await press('Add row')
  await type('Item 1{Enter}')
  await expectNotice('Could not save')
  expect(await refusedCells(page)).toEqual([1, 2])
  await type('{ArrowUp}')
  await expectNotice('Product: order with this product already exists.')
  await type('Kayak{Tab}')
  await type('19.90{Enter}')
  await expectIdle()
  expect([await stored(6), await rowOf(6).count()]).toMatchObject([{ product: 'Kayak', amount: '19.90' }, 1])
})

test('of two users who edit one cell, the second sees both values and chooses', async () => {
  const [first, second] = [await office.open('django'), await office.open('django')]
  for (const [user, name] of [[first, 'First'], [second, 'Second']]) {
    for (const id of [3, 4]) {
      await user.click(id, 1)
      await user.type(`${name} ${id}{Enter}`)
    }
    if (user === first) await user.expectIdle()
  }
  await second.expectNotice('4, Product: Mine Second 4 · Theirs First 4')
  await second.press('Take theirs')
  await second.expectNotice('3, Product: Mine Second 3 · Theirs First 3')
  await second.press('Keep mine')
  await second.expectIdle()
  expect([await stored(3), await stored(4)]).toMatchObject([{ product: 'Second 3', version: 3 }, { product: 'First 4', version: 2 }])

  // The first user's table does not know of that, but the server does.
  await first.type('{Control+z}{Control+z}')
  await first.expectNotice('3, Product: Mine Item 3 · Theirs Second 3')
  expect((await stored(3)).product).toBe('Second 3')
})
