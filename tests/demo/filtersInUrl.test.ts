import { expect, test } from 'vitest'
import { eventually, useDemo } from './support/visit.ts'

const visit = useDemo()

test('the orders are filtered by customer and sorted, and the link, a reload and Back keep both', async () => {
  const { page, story } = await visit('orders?latency=0&panel=network')
  const customerCells = () => story.locator('tbody tr[aria-rowindex] td:nth-child(4)').allInnerTexts()
  await story.getByRole('button', { name: 'Filter Customer' }).click()
  await page.keyboard.type('O\'Brien Cedar')
  const option = story.getByRole('option', { name: 'O\'Brien Cedar' }).first()
  const name = (await option.innerText()).trim()
  await option.click()
  await page.keyboard.press('Escape')
  await story.getByRole('button', { name: 'Apply' }).click()
  await eventually(async () => [...new Set(await customerCells())]).toEqual([name])
  await story.getByText('Amount', { exact: true }).click()
  await eventually(() => page.url()).toMatch(/filters=.*customerId.*&sort=amount/)

  await page.reload()
  await story.getByRole('button', { name: `Customer: ${name}`, exact: true }).waitFor()
  await eventually(async () => [...new Set(await customerCells())]).toEqual([name])
  const firstPages = page.getByRole('list', { name: 'Requests' }).getByRole('listitem').filter({ hasText: /orders.*_start=0/ })
  expect([...new Set((await firstPages.allInnerTexts()).map(text => text.includes('customerId=')))]).toEqual([true])

  await story.getByRole('button', { name: 'Clear filters' }).click()
  await story.getByText(/of 10,000,000$/).waitFor()
  await page.goBack()
  await story.getByRole('button', { name: `Customer: ${name}`, exact: true }).waitFor()
})

test('a link whose filters were cut short shows an error, and no orders', async () => {
  const { story } = await visit(`orders?latency=0&filters=${encodeURIComponent('[{"key":"sta')}`)
  await story.getByText('A filter must be { key, operator, value }').waitFor()
  await story.getByRole('button', { name: 'Clear filters' }).click()
  await story.getByText(/of 10,000,000$/).waitFor()
})
