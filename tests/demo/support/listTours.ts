import { expect } from 'vitest'
import { button, type } from './actions.ts'
import { eventually } from './visit.ts'

export const listTours = {
  feed: ['pictures wait until they are in view, more cards follow, and a button returns to the top', async ({ story }) => {
    const cards = story.getByRole('listitem')
    const pictureWidth = card => card.locator('img').evaluate(image => image.naturalWidth)
    await eventually(() => pictureWidth(cards.first())).toBeGreaterThan(0)
    expect(await cards.nth(11).locator('img').count()).toBe(0)
    await cards.nth(11).scrollIntoViewIfNeeded()
    await eventually(() => pictureWidth(cards.nth(11))).toBeGreaterThan(0)
    await cards.nth(23).waitFor()
    await button(story, 'Back to top').click()
    await eventually(() => story.locator('html').evaluate(element => element.scrollTop)).toBeLessThan(50)
  }],

  chat: ['older messages load above, and a sent one shows at the bottom as text', async ({ page, story }) => {
    const messages = story.getByRole('listitem')
    const list = story.locator('.v-infinite-list')
    await story.getByText('Build 250 passed').waitFor()
    await eventually(async () => {
      await list.evaluate(element => element.scrollTo(0, 0))
      return messages.count()
    }).toBeGreaterThan(50)
    await type(story, 'Message', '<b>Thanks</b>')
    await page.keyboard.press('Enter')
    await eventually(() => messages.last().innerText()).toContain('<b>Thanks</b>')
    await eventually(() => list.evaluate(({ scrollHeight, scrollTop, clientHeight }) => scrollHeight - scrollTop - clientHeight))
      .toBeLessThan(2)
  }],

  composable: ['the button adds a page, and a search starts again', async ({ story }) => {
    await button(story, 'Show more').click()
    await story.getByText('10 of 2500').waitFor()
    await type(story, 'Search', 'zebra')
    await story.getByText('0 of 0').waitFor()
  }],
}
