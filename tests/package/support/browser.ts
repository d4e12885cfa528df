import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { expect, onTestFinished } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'
import { CHECKOUT } from './run.ts'

const ROBOTO = ['400', '500', '700'].map(weight => ({
  weight,
  base64: readFileSync(join(CHECKOUT, `node_modules/@fontsource/roboto/files/roboto-latin-${weight}-normal.woff2`), 'base64'),
}))

/** Runs in each page, ahead of its scripts. Vuetify asks for Roboto, and would otherwise get whatever the machine has. */
function addFonts (faces) {
  for (const { weight, base64 } of faces) {
    document.fonts.add(new FontFace('Roboto', Uint8Array.from(atob(base64), letter => letter.charCodeAt(0)), { weight }))
  }
}

/** One temporary profile for all pages, so that each finds Vuetify in the cache. */
export async function launchChromium () {
  const viewport = { width: 1280, height: 900 }
  const browser = await chromium.launchPersistentContext('', { executablePath: chromiumPath(), viewport })
  await browser.addInitScript(addFonts, ROBOTO)
  return browser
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
