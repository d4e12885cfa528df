import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium, openPage, options, tableRow } from './support/browser.ts'
import { appWith, buildWithVite, startVite } from './support/installedApp.ts'

let server

beforeAll(async () => {
  const app = await appWith('vuetify-3')
  await buildWithVite(app, 'admin')
  server = await startVite(app, 'preview', 'admin')
})
afterAll(() => server?.stop())

const LATE_CODE = ({ pathname }) => /assets\/(?!index).*\.js$/.test(pathname)
const button = (page, name) => page.getByRole('button', { name, exact: true })
const textOf = (page, id) => page.locator(`#${id}`).textContent()
const refusal = page => page.locator('.v-infinite-table__activity [role=alert]')

/** Opens a production build on a network that refuses, or never answers, every script but the first, until `restore()`. */
async function openWith (trouble) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const stalled = []
  await browser.route(LATE_CODE, route => trouble === 'fails' ? route.abort() : stalled.push(route))
  const page = await openPage(browser, server.url, 'Failed to load resource: net::ERR_FAILED')
  await page.getByText('Row 3', { exact: true }).waitFor()
  async function restore () {
    for (const route of stalled.splice(0)) await route.continue()
    await browser.unrouteAll()
  }
  return { page, restore }
}

test.each(['fails', 'stalls'])('while the late code %s, a user edits, filters, picks and exports', async trouble => {
  const { page } = await openWith(trouble)
  await tableRow(page, 2).locator('td').first().click()
  await page.keyboard.type('Typed')
  await page.keyboard.press('Tab')
  await page.keyboard.type('4/1/2024\n')
  await expect.poll(() => textOf(page, 'saved')).toBe('2 day 2024-04-01')
  expect(await tableRow(page, 2).textContent()).toContain('Typed')

  await button(page, 'Filter Name').click()
  await page.keyboard.type('Row 499\n')
  await expect.poll(() => tableRow(page, 0).textContent()).toContain('Row 499')
  await button(page, 'Export').click()
  await expect.poll(() => textOf(page, 'file')).toBe('Name,Day\r\nRow 499,2024-03-')

  await page.locator('.v-autocomplete .v-field').click()
  await expect.poll(() => options(page).first().textContent()).toBe('Row 0')
  expect(await textOf(page, 'errors')).toBe('0')
})

test('a column menu that cannot be fetched says so, and comes at the next press', async () => {
  const { page, restore } = await openWith('fails')
  await button(page, 'Column menu for Name').click()
  await expect.poll(() => refusal(page).allTextContents()).toEqual(['Could not load'])
  expect(await textOf(page, 'errors')).toBe('1')

  await restore()
  await button(page, 'Column menu for Name').click()
  await page.getByRole('menuitem', { name: 'Hide column' }).waitFor()
  expect(await refusal(page).count()).toBe(0)
})

test('a calendar that cannot be fetched says so, leaves what is typed, and comes at the next press', async () => {
  const { page, restore } = await openWith('fails')
  await tableRow(page, 2).locator('td').last().click()
  await page.keyboard.type('4/1/2024')
  await page.keyboard.press('ArrowDown')
  await expect.poll(() => refusal(page).allTextContents()).toEqual(['Could not load'])

  await restore()
  await page.keyboard.press('ArrowDown')
  await page.locator('.v-date-picker').getByText('15', { exact: true }).click()
  await expect.poll(() => page.locator('tbody input:focus').inputValue()).toBe('04/15/2024')
})

test('a menu that comes after the user has gone on takes neither the focus nor a letter', async () => {
  const { page, restore } = await openWith('stalls')
  await button(page, 'Column menu for Name').click()
  await tableRow(page, 2).locator('td').first().click()
  await page.keyboard.type('Ty')
  const arrival = page.waitForResponse(/ColumnPopup.*\.js/)
  await restore()
  await (await arrival).finished()
  await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => requestIdleCallback(resolve))))
  await page.keyboard.type('ped\n')
  await expect.poll(() => textOf(page, 'saved')).toBe('2 name Typed')
  expect(await page.getByRole('menu').count()).toBe(0)
})
