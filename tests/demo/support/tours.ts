import { readFile } from 'node:fs/promises'
import { expect } from 'vitest'
import { eventually } from './visit.ts'

const button = (story, name) => story.getByRole('button', { name, exact: true })
const field = (story, name) => story.locator('.v-input', { hasText: name }).locator('.v-field')
const option = (story, name) => story.getByRole('option', { name }).first()
const rows = story => story.locator('tbody tr[aria-rowindex]:not([aria-busy="true"])')
const cellsOf = row => row.locator('td').allInnerTexts()
const scrollToEnd = scroller => scroller.evaluate(element => element.scrollTo(0, element.scrollHeight))

async function type (story, name, text) {
  await field(story, name).locator('input').click()
  await field(story, name).locator('input').pressSequentially(text)
}

async function choose (story, name, choice) {
  await field(story, name).click()
  await option(story, choice).click()
  await story.getByRole('listbox').waitFor({ state: 'hidden' })
}

/** The main action of each story, by the story's id: what the user sees, and the steps that show it. */
export const tours = {
  autocomplete: ['a post from the second page can be picked', async ({ story }) => {
    await field(story, 'Post').click()
    await option(story, /./).waitFor()
    await scrollToEnd(story.locator('.v-infinite-picker'))
    await story.locator('[role="option"][aria-posinset="26"]').click()
    await story.getByText('Selected id: 26').waitFor()
  }],

  controlled: ['a search lists only matching titles, and the keyboard picks one', async ({ page, story }) => {
    await type(story, 'Post', 'otter')
    await eventually(async () => {
      const titles = await story.getByRole('option').allInnerTexts()
      return titles.length > 5 && titles.every(title => title.includes('otter'))
    }).toBe(true)
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await story.getByText(/Selected id: \d+/).waitFor()
  }],

  'edit-form': ['ids get labels, another author needs another post, and a new tag is saved', async ({ page, story }) => {
    await field(story, 'Author').getByText('Golden Otter').waitFor()
    await field(story, 'Tags').getByText('autumn rivers').waitFor()
    await choose(story, 'Author', 'Amber Badger')
    await button(story, 'Save').click()
    await story.getByText('Choose one.').waitFor()
    await choose(story, 'Post', /./)
    await type(story, 'Tags', 'geology')
    await option(story, 'Create "geology"').click()
    await story.locator('.v-chip', { hasText: 'geology' }).waitFor()
    await page.keyboard.press('Escape')
    await button(story, 'Save').click()
    await story.getByText('{"userId":1,"postId":1,"tagIds":[1,68,91]}').waitFor()
  }],

  cities: ['a real place is found under its country, and its source is credited', async ({ page, story }) => {
    await type(story, 'Stops on your trip', 'Reykjav')
    await option(story, 'Reykjavík').click()
    await story.getByText('Reykjavík, Iceland').waitFor()
    await page.getByRole('link', { name: 'GeoNames' }).waitFor()
    await page.getByRole('link', { name: 'CC BY 4.0' }).waitFor()
  }],

  nutrition: ['the last row can be reached, and the rows sorted and searched', async ({ story }) => {
    await rows(story).first().waitFor()
    await scrollToEnd(story.locator('.v-table__wrapper'))
    await story.getByText('–100,000 of 100,000').waitFor()
    await story.getByRole('columnheader', { name: 'Fat (g)' }).click()
    await type(story, 'Search', 'plum tart')
    await eventually(async () => (await cellsOf(rows(story).first())).slice(0, 3)).toEqual(['Plum tart', expect.any(String), '0.0'])
  }],

  million: ['a jump lands on its row, which expands', async ({ story }) => {
    await button(story, 'Go').click()
    await story.getByText(/Rows 765,432–.* of 1,000,000/).waitFor()
    await rows(story).filter({ hasText: '765432' }).getByRole('button').click()
    await story.getByText(/The battery of S-\d+/).waitFor()
  }],

  orders: ['all ten million can be selected, and the matches of a filter exported', async ({ page, story }) => {
    await rows(story).first().waitFor()
    await scrollToEnd(story.locator('.v-table__wrapper'))
    await story.getByRole('cell', { name: '10000000' }).waitFor()
    await story.getByRole('checkbox', { name: 'Select all' }).click()
    await story.getByText('Selected: 10,000,000').waitFor()
    await button(story, 'Invoice').click()
    await story.getByText('Job 1 is queued.').waitFor()

    await choose(story, 'Country', 'Kenya')
    await type(story, 'Search', 'Alder Books')
    const place = await story.getByText(/Rows 1–\d+ of \d\d?,000$/).innerText()
    const [download] = await Promise.all([page.waitForEvent('download'), button(story, 'Export CSV').click()])
    const [, ...lines] = (await readFile(await download.path(), 'utf8')).trim().split('\n')
    expect(lines.length).toBe(Number(place.split(' of ')[1].replace(',', '')))
    expect(lines.filter(line => !line.includes('Alder Books,Kenya'))).toEqual([])
  }],

  live: ['the rows being read hold still, and a button leads to those that the socket has added', async ({ story }) => {
    await story.getByRole('cell', { name: '1995', exact: true }).waitFor()
    await story.locator('.v-table__wrapper').evaluate(element => element.scrollTo(0, 52 * 100))
    const row = story.getByRole('cell', { name: '1897', exact: true })
    const { y } = await row.boundingBox()
    const newRows = story.getByRole('button', { name: /\d+ new rows/ })
    await newRows.waitFor()
    expect((await row.boundingBox()).y).toBe(y)
    await newRows.click()
    await story.getByText(/^Rows 1–/).waitFor()
  }],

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
