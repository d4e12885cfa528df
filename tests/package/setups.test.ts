import { existsSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startJsonServer } from '../servers/support/startJsonServer.ts'
import { listen } from '../servers/support/process.ts'
import { appWith, buildWithVite, manifestOf, startVite } from './support/installedApp.ts'
import { launchChromium, openPage, tableRow } from './support/browser.ts'
import { expectShowcaseToWork, someCities } from './support/showcase.ts'

let api, browser

beforeAll(async () => {
  api = await startJsonServer({ cities: someCities })
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), api?.stop()]))

function open (server, path = '') {
  onTestFinished(server.stop)
  return openPage(browser, `${server.url}/${path}?api=${api.url}`)
}

/** Serves files as they are, as a CDN does. */
const serveFiles = folder => listen((request, response) => {
  const path = join(folder, new URL(request.url, 'file://').pathname)
  if (!existsSync(path)) return response.writeHead(404).end()
  response.setHeader('Content-Type', { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }[extname(path)] ?? 'text/plain')
  response.end(readFileSync(path))
})

describe('all five components work', () => {
  test.each([
    ['plugin', 'vuetify-3'],
    ['plugin', 'oldest-peers'],
    ['auto-import', 'vuetify-3'],
    ['auto-import', 'vuetify-4'],
  ])('with the %s set-up on %s, in development', async (setup, peers) => {
    await expectShowcaseToWork(await open(await startVite(await appWith(peers), 'dev', setup)))
  })

  test('with auto-import in a production build', async () => {
    const app = await appWith('vuetify-3')
    await buildWithVite(app, 'auto-import')
    await expectShowcaseToWork(await open(await startVite(app, 'preview', 'auto-import')))
  })

  test('imported one by one, with nothing registered globally and axios not installed', async () => {
    const app = await appWith('no-axios')
    expect(existsSync(join(app, 'node_modules/axios'))).toBe(false)
    await expectShowcaseToWork(await open(await startVite(app, 'dev', 'manual')))
  })

  test.each(['vuetify-3', 'vuetify-4', 'oldest-peers'])('from the script that CDNs serve, on %s', async peers => {
    const app = await appWith(peers)
    const page = await open(await serveFiles(app), 'script-tag/index.html')
    const { unpkg, jsdelivr } = manifestOf(app, 'vuetify-infinite')
    const script = await page.locator('script[src*=vuetify-infinite]').getAttribute('src')
    expect([unpkg, jsdelivr].map(file => `/node_modules/vuetify-infinite/${file}`)).toEqual([script, script])
    await expectShowcaseToWork(page)
  })
})

test('without a script tag for axios the table works, and restSource says what is missing', async () => {
  const page = await open(await serveFiles(await appWith('no-axios')), 'script-tag/no-axios.html')
  await expect.poll(() => tableRow(page, 0).textContent()).toBe('Oslo')
  await expect(page.evaluate(() => window.VuetifyInfinite.restSource('/cities'))).rejects.toThrow('restSource needs axios')
})
