import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { expect, onTestFinished } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'
import { temporaryFolder } from './process.ts'
import { servePage } from './servePage.ts'

export const PATIENCE = { timeout: 20_000 }

/** A table that edits the orders of a server, in Chromium. Resolves to `{ open, stop }`. */
export async function startBackOffice (serverUrl) {
  const folder = temporaryFolder()
  const proxy = { '/api': { target: serverUrl, rewrite: path => path.replace(/^\/api/, '') } }
  const site = await servePage(fileURLToPath(new URL('backOffice', import.meta.url)), folder.path, proxy)
  const browser = await chromium.launch({ executablePath: chromiumPath() })

  async function open (options = '') {
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', error => errors.push(error.message))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(`${site.url}?${options}`)
    const rowOf = id => page.locator('tbody tr').filter({ has: page.locator(`td:nth-child(2):text-is("${id}")`) })
    await rowOf(1).waitFor()
    const noticeText = async () => (await page.locator('.v-infinite-edit-notice').allInnerTexts()).join(' ').replace(/\s+/g, ' ')

    return {
      page,
      rowOf,
      click: (id, column) => rowOf(id).locator('td').nth(column + 1).click(),
      press: name => page.getByRole('button', { name, exact: true }).click(),
      /** Texts are typed, and keys in braces pressed. */
      async type (keys) {
        for (const [at, part] of keys.split(/[{}]/).entries()) await page.keyboard[at % 2 ? 'press' : 'type'](part)
      },
      expectNotice: text => expect.poll(noticeText, PATIENCE).toContain(text),
      expectIdle: () => expect.poll(() => page.locator('.v-infinite-saving, .v-infinite-edit-notice').count(), PATIENCE).toBe(0),
    }
  }

  async function stop () {
    await browser.close()
    await site.close()
    folder.remove()
  }
  return { open, stop }
}
