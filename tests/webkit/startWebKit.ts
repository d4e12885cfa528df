import { Builder } from 'selenium-webdriver'
import { installDebian } from '../servers/installed/install.ts'
import { HOST, startProcess, startScreen } from '../servers/support/process.ts'

/** Installs Debian's WebKitGTK if it is missing, and opens its browser through WebDriver. */
export async function startWebKit () {
  installDebian('webkit2gtk-driver', 'xvfb')
  const screen = await startScreen()
  const server = await startProcess(port => ['WebKitWebDriver', `--host=${HOST}`, `--port=${port}`], {
    env: { DISPLAY: screen.display, LIBGL_ALWAYS_SOFTWARE: '1', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  })
  async function stop (driver) {
    await driver?.quit()
    await server.stop()
    screen.stop()
  }
  try {
    const driver = await new Builder().usingServer(server.url).withCapabilities({ browserName: 'MiniBrowser' }).build()
    await driver.manage().window().setRect({ width: 1300, height: 950 })
    return { driver, stop: () => stop(driver) }
  } catch (error) {
    await stop()
    throw error
  }
}
