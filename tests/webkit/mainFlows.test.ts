import { Key } from 'selenium-webdriver'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { serveDemo } from '../demo/support/site.ts'
import { startWebKit } from './startWebKit.ts'

const ROWS = 'tbody tr[aria-rowindex]:not([aria-busy="true"])'
const SCROLLER = '.v-table__wrapper'

let site, webKit, driver

beforeAll(async () => {
  site = await serveDemo()
  webKit = await startWebKit()
  driver = webKit.driver
})

afterAll(async () => {
  await webKit?.stop()
  await site?.close()
})

/** WebKit's driver forgets the story's frame whenever the demo adds to the browser's history. */
const inPage = (script, ...args) => driver.executeScript(script, ...args).catch(async error => {
  if (error.name !== 'NoSuchWindowError') throw error
  await driver.switchTo().defaultContent()
  await driver.switchTo().frame(0)
  return driver.executeScript(script, ...args)
})

afterEach(async () => expect(await inPage(() => window.problems)).toEqual([]))

const textsOf = selector => inPage(css => [...document.querySelectorAll(css)].map(node => node.innerText.trim()), selector)
const textOf = async selector => (await textsOf(selector))[0]
const status = () => textOf('.v-infinite-table__status')
const press = (...keys) => driver.actions().sendKeys(...keys).perform()
const scrollToEnd = selector => inPage(css => document.querySelector(css).scrollTop = 1e9, selector)

async function find (selector, text = '') {
  const look = () => inPage(
    (css, part) => [...document.querySelectorAll(css)].find(node => node.offsetWidth && node.textContent.includes(part)) ?? null,
    selector, text,
  )
  await expect.poll(look, { message: `${selector} with "${text}"` }).not.toBeNull()
  return look()
}

const click = async (selector, text) => (await find(selector, text)).click()

async function visit (story) {
  await driver.switchTo().defaultContent()
  await driver.get(site.url)
  // A page that is left while its service worker installs can leave the next one without a mock server.
  const hasStarted = () => driver.executeScript(() => !!document.querySelector('iframe')?.contentDocument?.querySelector('.story > *'))
  await expect.poll(hasStarted).toBe(true)
  await driver.executeScript(() => localStorage.clear())
  await driver.get('about:blank')
  await driver.get(`${site.url}#/${story}?latency=0&collapsed=true`)
  await driver.switchTo().frame(await find('iframe'))
  await find('.story > *')
  await inPage(() => {
    window.problems = []
    addEventListener('error', event => window.problems.push(event.message))
    addEventListener('unhandledrejection', event => window.problems.push(String(event.reason)))
  })
}

/** How many pixels of the view hold no row. */
const blankInView = () => inPage((scroller, rows) => {
  const { top, bottom } = document.querySelector(scroller).getBoundingClientRect()
  const boxes = [...document.querySelectorAll(rows)].map(row => row.getBoundingClientRect())
  if (boxes.length === 0) return bottom - top
  const [header, scrollbar] = [60, 20]
  return Math.max(0, boxes[0].top - top - header) + Math.max(0, bottom - boxes.at(-1).bottom - scrollbar)
}, SCROLLER, ROWS)

describe('the table', () => {
  test('follows the wheel, reaches the last of ten million remote rows, and returns by keyboard', async () => {
    await visit('orders')
    await find(ROWS)
    await driver.actions().scroll(0, 0, 0, 2000, await find(SCROLLER)).perform()
    await expect.poll(status).toMatch(/Rows [2-9]\d–/)
    await expect.poll(blankInView).toBe(0)

    await scrollToEnd(SCROLLER)
    await expect.poll(status).toContain('–10,000,000 of 10,000,000')
    await expect.poll(blankInView).toBe(0)
    await click(`${ROWS} td`, '10000000')
    await driver.actions().keyDown(Key.CONTROL).sendKeys(Key.HOME).keyUp(Key.CONTROL).perform()
    await expect.poll(status).toMatch(/Rows 1–/)
  })

  test('filters by a customer from the paged picker, and selects every match', async () => {
    await visit('orders')
    await find(ROWS)
    await click('[aria-label="Filter Customer"]')
    await press('Abara Alder Books')
    await expect.poll(() => textsOf('[role="option"]')).toEqual(['Abara Alder Books'])
    await press(Key.ENTER)
    await expect.poll(status).toMatch(/of \d,000$/)
    await expect.poll(async () => (await textsOf(ROWS)).every(text => text.includes('Abara Alder Books'))).toBe(true)
    await click('.v-infinite-table__status')
    await expect.poll(() => textsOf('.v-overlay--active')).toEqual([])
    await click('thead .v-selection-control__input')
    await expect.poll(status).toMatch(/^Selected: \d,000/)
  })

  test('saves what is typed into a cell, and takes a wider column from its grip', async () => {
    await visit('orders')
    await find('[role="grid"]')
    const product = `${ROWS} td:nth-child(6)`
    await click(product)
    await press('Standing desk', Key.ENTER)
    await expect.poll(() => textsOf('.v-infinite-cell--saving, .v-infinite-editor--open')).toEqual([])
    expect(await textOf(product)).toBe('Standing desk')

    const width = async () => (await (await find(product)).getRect()).width
    const before = await width()
    await driver.actions().dragAndDrop(await find('[aria-label="Resize Product"]'), { x: 50, y: 0 }).perform()
    await expect.poll(async () => Math.abs(await width() - before - 50)).toBeLessThan(2)
  })

  test('sorts and searches 100,000 local rows', async () => {
    await visit('nutrition')
    await find(ROWS)
    await click('th', 'Fat (g)')
    await click('.v-text-field input')
    await press('plum tart')
    await expect.poll(async () => (await textsOf(`${ROWS} td`)).slice(0, 3)).toEqual(['Plum tart', expect.any(String), '0.0'])
  })

  test('holds the rows being read still while new ones arrive above', async () => {
    await visit('live')
    await find(ROWS)
    await inPage(css => document.querySelector(css).scrollTop = 5200, SCROLLER)
    await expect.poll(status).toMatch(/Rows 1\d\d–/)
    await expect.poll(blankInView).toBe(0)
    const [, , , id] = await textsOf(`${ROWS} td:nth-child(2)`)
    const topOfRow = async () => (await (await find(`${ROWS} td:nth-child(2)`, id)).getRect()).y
    const top = await topOfRow()
    await find('.v-infinite-table__new-rows button', 'new rows')
    expect(await topOfRow()).toBe(top)
  })
})

describe('a picker', () => {
  test('loads the next page as its menu scrolls, and takes a click on it', async () => {
    await visit('autocomplete')
    await click('.v-field')
    await find('[role="option"]')
    await scrollToEnd('.v-infinite-picker')
    await click('[role="option"][aria-posinset="26"]')
    await find('p', 'Selected id: 26')
  })

  test('searches the cities, and picks one by keyboard', async () => {
    await visit('cities')
    await click('.v-field')
    await press('Reykjavík')
    await find('[role="option"]', 'Reykjavík')
    await press(Key.ARROW_DOWN, Key.ENTER)
    await find('li', 'Reykjavík, Iceland')
  })
})
