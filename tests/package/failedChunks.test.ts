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

/** Opens a production build on a network that refuses the scripts whose names match, until `restore()`. */
async function openWithout (names) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  await browser.clock.install()
  await browser.route(({ pathname }) => pathname.endsWith('.js') && names.test(pathname), route => route.abort())
  const page = await openPage(browser, server.url, 'Failed to load resource: net::ERR_FAILED')
  return { page, restore: () => browser.unrouteAll() }
}

const EVERY_CHUNK = /assets\/(?!index)/
const button = (page, name) => page.getByRole('button', { name, exact: true })
const errorCount = async page => Number(await page.locator('#errors').textContent())

async function openWithoutEditors () {
  const opened = await openWithout(/EditingParts/)
  await expect.poll(() => errorCount(opened.page)).toBe(1)
  await opened.page.getByText('Row 3', { exact: true }).waitFor()
  return opened
}

test.each([
  ['the Retry among the rows', page => button(page, 'Retry').first().click()],
  ['the Retry under the rows', page => button(page, 'Retry').last().click()],
  ['the return of the network', page => page.evaluate(() => dispatchEvent(new Event('online')))],
])('%s brings the rows, the controls and the menu of a picker', async (_, mend) => {
  const { page, restore } = await openWithout(EVERY_CHUNK)
  await expect.poll(() => errorCount(page)).toBe(3)
  expect(await button(page, 'Retry').count()).toBe(2)

  await restore()
  const menuCode = page.waitForResponse(/assets\/menu-/)
  await mend(page)
  await button(page, 'Filter Name').waitFor()
  await expect.poll(() => tableRow(page, 0).textContent()).toContain('Row 0')
  expect(await button(page, 'Retry').count()).toBe(0)
  await menuCode
  await page.locator('.v-autocomplete .v-field').click()
  await expect.poll(() => options(page).first().textContent()).toBe('Row 0')
  expect(await errorCount(page)).toBe(3)
})

test('the filter menu comes at the next press', async () => {
  const { page, restore } = await openWithout(/FilterControls/)
  await expect.poll(() => errorCount(page)).toBe(1)
  await restore()

  await button(page, 'Filter Name').click()
  await page.getByRole('textbox', { name: 'Value' }).fill('Row 499')
  await button(page, 'Apply').click()
  await expect.poll(() => tableRow(page, 0).textContent()).toContain('Row 499')
})

test.each([
  ['click', row => row.locator('td').last().click(), '2 city Typed'],
  ['letter', row => row.focus(), '2 name Typed'],
])('the %s that fetches the editors again is not lost', async (_, enter, saved) => {
  const { page, restore } = await openWithoutEditors()
  await restore()
  const waiting = []
  await page.route(/EditingParts.*\.js/, route => waiting.push(route))

  await enter(tableRow(page, 2))
  await page.keyboard.type('Typed')
  await page.keyboard.press('Enter')
  await expect.poll(() => waiting.length).toBe(1)
  await waiting[0].continue()
  await expect.poll(() => page.locator('#saved').textContent()).toBe(saved)
})

test.each([
  ['at once keeps its start', 100, '2 name Typed'],
  ['after a long pause starts afresh', 10_000, '2 name yped'],
])('after another failed fetch, typing that goes on %s', async (_, pause, saved) => {
  const { page, restore } = await openWithoutEditors()
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000))
  await tableRow(page, 2).focus()
  await page.keyboard.type('T')
  await expect.poll(() => errorCount(page)).toBe(2)

  await restore()
  await page.clock.runFor(pause)
  await page.keyboard.type('y')
  await page.clock.resume()
  await page.locator('tbody input:focus').waitFor()
  await page.keyboard.type('ped')
  await page.keyboard.press('Enter')
  await expect.poll(() => page.locator('#saved').textContent()).toBe(saved)
})

test('the arrows move between rows while the editors cannot be fetched', async () => {
  const { page } = await openWithoutEditors()
  await tableRow(page, 2).focus()
  await page.keyboard.press('ArrowDown')
  await expect.poll(() => page.locator('tr:focus').textContent()).toContain('Row 3')
})
