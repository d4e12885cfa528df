import { readFile } from 'node:fs/promises'
import { readXlsx } from 'hucre/xlsx'
import { expect } from 'vitest'
import { button, cellsOf, choose, rows, scrollToEnd, type } from './actions.ts'
import { eventually } from './visit.ts'

export const tableTours = {
  'city-table': ['a real place is found among all, and their source is credited', async ({ page, story }) => {
    await story.getByText(/of 1\d\d,\d{3}$/).waitFor()
    await type(story, 'Search', 'Reykjavík')
    await rows(story).filter({ hasText: /^Reykjavík.*Iceland$/ }).waitFor()
    await page.getByRole('link', { name: 'GeoNames' }).waitFor()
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

  wide: ['the last month can be reached, and a hidden and a resized column are so after a reload', async ({ page, story }) => {
    await button(story, 'Column menu for Shop').waitFor()
    await story.locator('.v-table__wrapper').evaluate(element => element.scrollTo(element.scrollWidth, 0))
    await story.getByRole('columnheader', { name: '2025' }).waitFor()
    expect((await cellsOf(rows(story).first())).length).toBeLessThan(24)

    await button(story, 'Column menu for Total').click()
    await story.getByRole('menuitem', { name: 'Hide column' }).click()
    const grip = story.getByRole('separator', { name: 'Resize Shop' })
    await grip.press('ArrowRight')
    await page.reload()
    await eventually(() => grip.getAttribute('aria-valuenow')).toBe('210')
    expect(await story.locator('table').getAttribute('aria-colcount')).toBe('241')
  }],

  orders: ['all ten million can be selected, and the matches of a filter exported', async ({ page, story }) => {
    await rows(story).first().waitFor()
    await scrollToEnd(story.locator('.v-table__wrapper'))
    await story.getByRole('gridcell', { name: '10000000' }).waitFor()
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

    const [workbook] = await Promise.all([page.waitForEvent('download'), button(story, 'Excel').click()])
    const { sheets: [sheet] } = await readXlsx(await readFile(await workbook.path()))
    expect({ rows: sheet.rows.length - 1, placed: sheet.rows[1][1], amount: sheet.rows[1].at(-1) })
      .toEqual({ rows: lines.length, placed: expect.any(Date), amount: expect.any(Number) })
  }],

  live: ['the rows being read hold still, and a button leads to those that the socket has added', async ({ story }) => {
    await story.getByRole('cell', { name: '1995', exact: true }).waitFor()
    await story.locator('.v-table__wrapper').evaluate(element => element.scrollTo(0, 5000))
    await story.getByText(/^Rows 1\d\d–/).waitFor()
    const id = await rows(story).nth(5).locator('td').nth(1).innerText()
    const row = story.getByRole('cell', { name: id, exact: true })
    const { y } = await row.boundingBox()
    const newRows = story.getByRole('button', { name: /\d+ new rows/ })
    await newRows.waitFor()
    expect((await row.boundingBox()).y).toBe(y)
    await newRows.click()
    await story.getByText(/^Rows 1–/).waitFor()
  }],
}
