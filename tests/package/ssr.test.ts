import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort, HOST } from '../servers/support/process.ts'
import { appWith } from './support/installedApp.ts'
import { launchChromium, openPage } from './support/browser.ts'

/** A page of `app/ssr/pages.js`, a text in the server's HTML, a text in the live page, and what the browser asks for. */
const PAGES = [
  ['shortTable', 'Row 4', 'Rows 1–5 of 5', []],
  ['longTable', 'Row 4', 'of 100,000', []],
  ['sortedShortTable', 'Row 4Row 3', 'Row 4Row 3', []],
  ['sortedLongTable', 'Name', 'Row 99999Row 99998', []],
  ['searchedTable', 'Row 7Row 70', 'of 11', []],
  ['restoredTable', 'Name', 'Rows 5,001–', []],
  ['remoteTable', 'Name', 'Row 0Row 1', ['load 0']],
  ['emptyPickers', 'Row', 'Row', []],
  ['presetAutocomplete', 'Row', 'Row 87', ['resolve 87']],
  ['presetSelect', 'Row', 'Row 88', ['resolve 87,88']],
  ['presetCombobox', 'Row 87', 'Row 87', []],
  ['list', 'Loading…', 'Row 24', ['load 0']],
  ['seededList', 'Row 24', 'Row 24', []],
  ['seededVirtualList', 'Row 0Row 1', 'Row 0Row 1', []],
]

const textOf = html => html.replace(/<[^>]*>/g, '')

describe.each(['vuetify-3', 'vuetify-4'])('server-side rendering on %s', peers => {
  let root, vite, server, browser

  beforeAll(async () => {
    root = join(await appWith(peers), 'ssr')
    vite = await createServer({ root, logLevel: 'error', server: { host: HOST, port: await freePort(), watch: null } })
    await vite.listen()
    server = await vite.ssrLoadModule('/server.js')
    browser = await launchChromium()
  })
  afterAll(() => Promise.all([browser?.close(), vite?.close()]))

  test.each(PAGES)('%s renders with no request, and hydrates with no mismatch', async (name, onServer, inBrowser, requests) => {
    const warn = vi.spyOn(console, 'warn')
    onTestFinished(() => warn.mockRestore())
    const html = await server.render(name)
    expect(textOf(html)).toContain(onServer)
    expect(html.length).toBeLessThan(50_000)

    const shell = readFileSync(join(root, 'index.html'), 'utf8')
    writeFileSync(join(root, `${name}.html`), shell.replace('<div id="app">', start => start + html))
    const page = await openPage(browser, `${vite.resolvedUrls.local[0]}${name}.html?page=${name}`)
    await page.waitForFunction(() => window.requests)
    await expect.poll(() => page.locator('main').textContent()).toContain(inBrowser)
    await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => requestIdleCallback(resolve))))

    expect(await page.evaluate(() => window.requests)).toEqual(requests)
    expect(server.requests).toEqual([])
    expect(warn.mock.calls).toEqual([])
  })

  test('one visitor\'s rows, labels and language never reach another, though they share a source', async () => {
    const renderOthers = () => Promise.all(PAGES.map(([name]) => server.render(name)))
    const alone = await renderOthers()
    const visitor = Promise.all(['privateList', 'privatePicker', 'list'].map(name => server.render(name, 'de')))
    const meanwhile = await renderOthers()
    const [list, picker, loading] = await visitor
    expect([list, picker].map(html => html.includes('Private'))).toEqual([true, true])
    expect(loading).toContain('Wird geladen…')
    expect(meanwhile).toEqual(alone)
    expect(await renderOthers()).toEqual(alone)
  })
})
