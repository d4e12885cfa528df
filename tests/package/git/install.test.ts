import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { startJsonServer } from '../../servers/support/startJsonServer.ts'
import { temporaryFolder } from '../../servers/support/process.ts'
import { installApp, PEERS, startVite } from '../support/installedApp.ts'
import { launchChromium, openPage } from '../support/browser.ts'
import { CHECKOUT } from '../support/run.ts'
import { expectShowcaseToWork, someCities } from '../support/showcase.ts'

test('the last commit, installed from its git URL, has declarations and five working components', async () => {
  const app = temporaryFolder()
  onTestFinished(app.remove)
  await installApp(app.path, { ...PEERS['vuetify-3'], 'vuetify-infinite': `git+${pathToFileURL(CHECKOUT)}` })
  expect(existsSync(join(app.path, 'node_modules/vuetify-infinite/dist/index.d.ts'))).toBe(true)

  const api = await startJsonServer({ cities: someCities })
  onTestFinished(api.stop)
  const vite = await startVite(app.path, 'dev', 'plugin')
  onTestFinished(vite.stop)
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  await expectShowcaseToWork(await openPage(browser, `${vite.url}/?api=${api.url}`))
})
