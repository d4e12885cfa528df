import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'
import { serveDemo } from './site.ts'

const TIMEOUT = 45_000

/** Waits until what `read` gives passes the assertion that follows. */
export const eventually = read => expect.poll(read, { timeout: TIMEOUT, interval: 50 })

/** Builds and serves the demo for the tests of this file. Returns the function that opens a link in it. */
export function useDemo () {
  let site, browser

  beforeAll(async () => {
    site = await serveDemo()
    browser = await chromium.launch({ executablePath: chromiumPath() })
  })

  afterAll(async () => {
    await browser?.close()
    await site?.close()
  })

  // Each visit has a storage of its own.
  return async function visit (link, device = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
      reducedMotion: 'reduce',
      ...device,
    })
    context.setDefaultTimeout(TIMEOUT)
    const page = await context.newPage()
    const problems = watchForProblems(page, site.url)
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await page.goto(`${site.url}#/${link}`)
    const story = page.frameLocator('iframe')
    await story.locator('.story > *').first().waitFor()
    return { page, story, problems }
  }
}

/** Collects console warnings, page errors and requests for anything outside the demo's folder. */
function watchForProblems (page, home) {
  const problems = []
  page.on('console', message => ['warning', 'error'].includes(message.type()) && problems.push(message.text()))
  page.on('pageerror', error => problems.push(error.stack))
  page.on('request', request => request.url().startsWith(home) || problems.push(`Left the demo: ${request.url()}`))
  return problems
}
