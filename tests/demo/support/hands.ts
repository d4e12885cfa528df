import { expect } from 'vitest'
import { eventually } from './visit.ts'

const MAX_TABS = 60

async function middleOf (target) {
  await target.scrollIntoViewIfNeeded()
  const { x, y, width, height } = await target.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

const hasFocus = target => target.evaluate(element => element.contains(document.activeElement))

/**
 * Three ways to work a page. Each can `press` a control, `pick` from an open menu, `widen` a column by its grip, and
 * `enter` a cell so that typing replaces its text.
 */
export const hands = {
  mouse: (page, { isRtl }) => ({
    press: target => target.click(),
    pick: target => target.click(),
    enter: cell => cell.click(),
    async widen (grip, pixels) {
      const { x, y } = await middleOf(grip)
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x + (isRtl ? -pixels : pixels), y, { steps: 4 })
      await page.mouse.up()
    },
  }),

  touch: page => ({
    press: target => target.tap(),
    pick: target => target.tap(),
    async enter (cell) {
      await cell.tap()
      await eventually(() => hasFocus(cell)).toBe(true)
      await cell.tap()
      await cell.locator('input').selectText()
    },
    async widen (grip, pixels) {
      await grip.evaluate(element => element.scrollIntoView({ block: 'nearest', inline: 'center' }))
      const { x, y } = await middleOf(grip)
      const devtools = await page.context().newCDPSession(page)
      const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
      await touch('touchStart', { x, y })
      for (const share of [0.5, 0.75, 1]) await touch('touchMove', { x: x + share * pixels, y })
      await touch('touchEnd')
    },
  }),

  keyboard (page) {
    async function pressUntil (key, isThere) {
      for (let count = 0; count < MAX_TABS && !await isThere(); count++) await page.keyboard.press(key)
      expect(await isThere(), `reached with ${key}`).toBe(true)
    }

    async function tabTo (target) {
      const isBehind = await target.evaluate(element => {
        const focused = document.hasFocus() && document.activeElement !== document.body ? document.activeElement : undefined
        return Boolean(focused?.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING)
      })
      await pressUntil(isBehind ? 'Shift+Tab' : 'Tab', () => hasFocus(target))
    }

    return {
      async press (target) {
        await tabTo(target)
        await page.keyboard.press('Space')
      },
      async pick (target) {
        await pressUntil('ArrowDown', () => hasFocus(target))
        await page.keyboard.press('Enter')
      },
      async enter (cell) {
        await tabTo(cell.locator('xpath=ancestor::tbody'))
        await page.keyboard.press('Control+Home')
        await pressUntil('ArrowDown', () => hasFocus(cell.locator('..')))
        await pressUntil('ArrowRight', () => hasFocus(cell))
      },
      async widen (grip, pixels) {
        await tabTo(grip)
        for (let moved = 0; moved < pixels; moved += 10) await page.keyboard.press('ArrowRight')
      },
    }
  },
}
