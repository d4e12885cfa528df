import { chromium } from 'playwright'
import { expect, onTestFinished } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'

/** One temporary profile for all pages, so that each finds Vuetify in the cache. */
export function launchChromium () {
  return chromium.launchPersistentContext('', { executablePath: chromiumPath(), viewport: { width: 1280, height: 900 } })
}

/** Opens a page for one test, which then fails on any uncaught exception, and any console warning or error but `expected`. */
export async function openPage (browser, url, expected = undefined) {
  const page = await browser.newPage()
  const problems = []
  page.on('console', message => ['warning', 'error'].includes(message.type()) && problems.push(message.text()))
  page.on('pageerror', error => problems.push(error.stack || error.message))
  onTestFinished(async () => {
    await page.close()
    expect(problems.filter(problem => problem !== expected), 'console warnings and errors').toEqual([])
  })
  await page.goto(url, { timeout: 120_000 })
  return page
}

export const options = page => page.locator('.v-overlay--active .v-list-item[role=option]')
export const tableRow = (page, index) => page.locator(`tbody tr[aria-rowindex="${index + 2}"]`)
export const scrollToEnd = locator => locator.evaluate(element => element.scrollTop = element.scrollHeight)

/** Wheels down the open menu until this option is drawn. */
export async function wheelToOption (page, title) {
  await options(page).first().hover()
  await expect.poll(async () => {
    await page.mouse.wheel(0, 150)
    return options(page).allTextContents()
  }).toContain(title)
}
