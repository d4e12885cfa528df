/** Sends one command of the DevTools protocol to the page. */
async function sendToPage (page, method, parameters) {
  const connection = await page.context().newCDPSession(page)
  await connection.send(method, parameters)
  await connection.detach()
}

/** Input that only the browser's own driver can make. These run in Node; tests call them through `commands`. */
export const commands = {
  /** Turns the mouse wheel over a point of the page. */
  async wheel ({ page }, x, y, deltaY) {
    await page.mouse.move(x, y)
    await page.mouse.wheel(0, deltaY)
  },

  /** Presses the mouse at the first point, moves it through the others and lets go. */
  async drag ({ page }, [start, ...rest]) {
    await page.mouse.move(start.x, start.y)
    await page.mouse.down()
    for (const { x, y, steps } of rest) await page.mouse.move(x, y, { steps })
    // Chromium takes one move of a scrollbar's thumb in a frame and drops the others, so the last is made again.
    await page.evaluate('new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))')
    await page.mouse.move(rest.at(-1).x - 1, rest.at(-1).y)
    await page.mouse.up()
  },

  /** Moves the mouse to a point, and there presses it (`down`) or lets go (`up`). */
  async mouse ({ page }, { x, y }, action) {
    await page.mouse.move(x, y, { steps: 2 })
    if (action) await page.mouse[action]()
  },

  /** Puts a finger on the first point, moves it through the others and lifts it. */
  async touch ({ page }, points) {
    const connection = await page.context().newCDPSession(page)
    const send = (type, touchPoints, timestamp) => connection.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp })
    for (const [at, point] of points.entries()) await send(at === 0 ? 'touchStart' : 'touchMove', [point])
    // A finger that has not rested would fling, and Chromium takes the next tap for stopping that.
    await send('touchEnd', [], points.length > 1 ? Date.now() / 1000 + 0.1 : undefined)
    await connection.detach()
  },

  allowClipboard: ({ page }) => page.context().grantPermissions(['clipboard-read', 'clipboard-write']),
  resetPermissions: ({ page }) => page.context().clearPermissions(),

  /** Makes this the text that an input method is composing in the focused field. */
  compose: ({ page }, text) => sendToPage(page, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),

  /** Ends the composition with this text. */
  commitComposition: ({ page }, text) => sendToPage(page, 'Input.insertText', { text }),
}
