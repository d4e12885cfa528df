import { afterAll, beforeAll, expect, test } from 'vitest'
import { startJsonServer } from '../servers/support/startJsonServer.ts'
import { appWith, startVite } from './support/installedApp.ts'
import { launchChromium, openPage, options, scrollToEnd, tableRow, wheelToOption } from './support/browser.ts'
import { cities, matching } from './support/cityRows.ts'

let api, vite, browser

beforeAll(async () => {
  api = await startJsonServer({ cities })
  vite = await startVite(await appWith('vuetify-3'), 'dev', 'cities')
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), vite?.stop(), api?.stop()]))

const open = () => openPage(browser, `${vite.url}/?api=${api.url}`)

test('the autocomplete pages and searches real places, and selects one from the third page', async () => {
  const page = await open()
  await page.locator('.v-autocomplete .v-field').click()
  await expect.poll(() => options(page).first().textContent()).toBe(cities[0].name)
  await wheelToOption(page, cities[30].name)

  const found = matching(cities, 'são')
  await page.keyboard.type('são')
  await expect.poll(async () => (await options(page).allTextContents()).slice(0, 5))
    .toEqual(found.slice(0, 5).map(city => city.name))

  const city = found.slice(50, 75).find(({ name }) => found.filter(other => other.name === name).length === 1)
  await wheelToOption(page, city.name)
  await options(page).getByText(city.name, { exact: true }).click()
  await expect.poll(() => page.locator('output').textContent()).toBe(String(city.id))
})

test('the table reaches the last of all real places, and of those that a search finds', async () => {
  const page = await open()
  const cellsOf = index => tableRow(page, index).locator('td').allTextContents()

  async function expectBothEnds (rows) {
    await expect.poll(() => page.locator('table').getAttribute('aria-rowcount')).toBe(String(rows.length + 1))
    await expect.poll(() => cellsOf(0)).toEqual([rows[0].name, rows[0].country])
    await scrollToEnd(page.locator('.v-table__wrapper'))
    await expect.poll(() => cellsOf(rows.length - 1)).toEqual([rows.at(-1).name, rows.at(-1).country])
    expect(await page.locator('tbody tr').count()).toBeLessThan(40)
  }

  await expectBothEnds(cities)
  await page.locator('input[type=search]').fill('burg')
  await expectBothEnds(matching(cities, 'burg'))
})
