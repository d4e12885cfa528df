import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { hands } from './support/hands.ts'
import { button, cellsOf, rows } from './support/actions.ts'
import { eventually, useDemo } from './support/visit.ts'

const visit = useDemo()

const CUSTOMER = 'Abara Alder Books'
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }

/** Changes an order as another user would, trying again until the network lets it through. */
const changeAsColleague = (story, id, fields) => story.locator('body').evaluate(async (_, [url, body]) => {
  const send = () => fetch(url, { method: 'PATCH', headers: { 'Content-Type': 'application/json' }, body })
  while (!(await send()).ok);
}, [`api/orders/${id}`, JSON.stringify(fields)])

test.each([
  ['by keyboard alone', 'keyboard', {}],
  ['by touch on a phone', 'touch', { device: PHONE }],
  ['with a mouse, right to left', 'mouse', { isRtl: true }],
])('a working day on a slow network where three requests in ten fail, %s', async (_, kind, { device, isRtl = false }) => {
  const { page, story, problems } = await visit(`orders?latency=300&failureRate=0.3&collapsed=true&rtl=${isRtl}`, device)
  const hand = hands[kind](page, { isRtl })
  const retry = story.getByRole('button', { name: 'Retry', exact: true }).first()
  const isSaved = async () => await story.locator('.v-infinite-cell--saving, .v-infinite-cell--failed').count() === 0
  const titles = async () => (await story.locator('thead th').allInnerTexts()).map(title => title.trim()).filter(Boolean)
  const grip = story.getByRole('separator', { name: 'Resize Product' })
  const width = async () => Math.round((await grip.locator('xpath=ancestor::th').boundingBox()).width)

  /** Waits for something, and presses Retry whenever it is offered meanwhile. */
  const persistUntil = isDone => eventually(async () => {
    if (await retry.isVisible()) await hand.press(retry)
    return isDone()
  }).toBe(true)
  const shows = text => () => story.getByText(text).first().isVisible()

  await persistUntil(shows(/of 10,000,000$/))

  // Filter
  await hand.press(button(story, 'Filter Customer'))
  await page.keyboard.type(CUSTOMER)
  await eventually(() => story.getByRole('option').allInnerTexts()).toEqual([CUSTOMER])
  await hand.pick(story.getByRole('option'))
  await eventually(async () => {
    await page.keyboard.press('Escape')
    return story.getByRole('dialog').count()
  }).toBe(0)
  await persistUntil(shows(/of 4,000$/))

  // Resize and hide
  const widened = await width() + 40
  await hand.widen(grip, 40)
  await eventually(async () => Math.abs(await width() - widened)).toBeLessThanOrEqual(1)
  await hand.press(button(story, 'Column menu for Country'))
  await hand.pick(story.getByRole('menuitem', { name: 'Hide column' }))
  const arranged = ['Order', 'Placed', 'Customer', 'Product', 'Status', 'Amount']
  await eventually(titles).toEqual(arranged)

  // Edit, while a colleague changes the same row
  const row = rows(story).nth(1)
  const [, id] = await cellsOf(row)
  await hand.enter(row.locator('td').nth(4))
  await page.keyboard.type('=Standing')
  await changeAsColleague(story, id, { amount: 77 })
  await row.getByText('€77.00').waitFor()
  await page.keyboard.type(', "oak"\n')
  await persistUntil(isSaved)
  expect((await cellsOf(row)).slice(4)).toEqual(['=Standing, "oak"', expect.any(String), '€77.00'])

  // Select all and export
  await hand.press(story.getByRole('checkbox', { name: 'Select all' }))
  await story.getByText('Selected: 4,000').waitFor()
  let download
  page.once('download', file => download = file)
  await eventually(async () => {
    if (!download && await button(story, 'Export CSV').isVisible()) await hand.press(button(story, 'Export CSV'))
    return download
  }).toBeDefined()
  const [head, ...lines] = (await readFile(await download.path(), 'utf8')).trim().split('\r\n')
  expect(head).toBe(arranged.join())
  expect(new Set(lines.map(line => line.split(',')[0])).size).toBe(4000)
  expect(lines.filter(line => !line.includes(CUSTOMER))).toEqual([])
  expect(lines[1]).toMatch(new RegExp(`^${id},.*,"'=Standing, ""oak""",\\w+,77$`))

  // Reload
  await page.reload()
  await persistUntil(shows(/of 4,000$/))
  expect(await titles()).toEqual(arranged)
  await eventually(async () => Math.abs(await width() - widened)).toBeLessThanOrEqual(1)

  const failures = problems.filter(problem => problem.includes('status of 500'))
  expect(failures.length).toBeGreaterThan(0)
  problems.splice(0, Infinity, ...problems.filter(problem => !failures.includes(problem)))
})
