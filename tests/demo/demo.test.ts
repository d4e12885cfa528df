import { readFile } from 'node:fs/promises'
import { describe, expect, test } from 'vitest'
import { stories } from '../../demo/stories/index.ts'
import { axeFindings } from './support/axeInFrames.ts'
import { tours } from './support/tours.ts'
import { eventually, useDemo } from './support/visit.ts'

const visit = useDemo()

const requests = page => page.getByRole('list', { name: 'Requests' }).getByRole('listitem')

async function set (page, label, choice) {
  await page.locator('.v-select', { hasText: label }).locator('.v-field').click()
  await page.getByRole('option', { name: choice, exact: true }).click()
  await page.getByRole('listbox').waitFor({ state: 'hidden' })
}

describe('the stories', () => {
  // In turn, so that axe sees each panel in each theme.
  const looks = ['source', 'controls', 'events', 'network']
    .flatMap(panel => ['light', 'dark'].map(theme => `panel=${panel}&theme=${theme}`))

  stories.forEach(({ id, title }, index) => {
    const [sentence, tour] = tours[id]
    test(`${title}: ${sentence}`, async () => {
      const demo = await visit(`${id}?latency=0&${looks[index % looks.length]}`)
      await tour(demo)
      expect(await axeFindings(demo.page)).toEqual([])
    })
  })
})

describe('the shell', () => {
  test('the sidebar opens a story whose real source can be copied, and Back returns', async () => {
    const { page, story } = await visit('no-such-story')
    await page.getByRole('link', { name: 'Chat' }).click()
    await story.getByLabel('Message').waitFor()

    const source = await readFile(new URL('../../demo/stories/ChatRoom.vue', import.meta.url), 'utf8')
    expect(await page.locator('pre').textContent()).toBe(source)
    expect(await page.getByRole('region', { name: 'InfiniteList' }).locator('dd').allInnerTexts())
      .toEqual(['source, sort-by, side, height', 'default'])
    await page.getByRole('button', { name: 'Copy' }).click()
    await page.getByText('Copied').waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(source)

    await page.goBack()
    await story.getByText(/of 10,000,000$/).waitFor()
  })

  test('a control changes the live story, the log shows the event, and the link keeps the control', async () => {
    const { page, story } = await visit('feed?panel=controls&latency=0')
    await set(page, 'page-size', '48')
    await eventually(() => story.getByRole('listitem').count()).toBe(48)
    await page.getByRole('tab', { name: 'Events' }).click()
    await page.getByRole('list', { name: 'Events' }).getByText('"items":"Array(48)"').waitFor()
    await page.reload()
    await eventually(() => story.getByRole('listitem').count()).toBe(48)
    await page.getByRole('list', { name: 'Events' }).getByText('"items":"Array(48)"').waitFor()
  })

  test('the network panel shows an abort and a failure, and Retry works once the failures are off', async () => {
    const { page, story, problems } = await visit('orders?panel=network&latency=0&failureRate=1&failure=hang')
    await requests(page).getByText('pending').first().waitFor()
    await set(page, 'Fail with', '404')
    await story.getByLabel('Search', { exact: true }).fill('Kenya')
    await requests(page).filter({ hasText: 'q=Kenya' }).getByText('404').waitFor()
    await requests(page).last().getByText('aborted').waitFor()

    await set(page, 'Failures', '0%')
    await story.getByRole('button', { name: 'Retry' }).click()
    await story.getByRole('gridcell', { name: 'Kenya' }).first().waitFor()
    expect(problems.splice(0)).toEqual([expect.stringContaining('status of 404')])
  })

  test('the toolbar makes a story dark, Arabic, right to left and as narrow as a phone', async () => {
    const { page, story } = await visit('nutrition')
    await page.getByRole('button', { name: 'Dark theme' }).click()
    await page.getByRole('button', { name: 'Phone width' }).click()
    await set(page, 'English', 'العربية')
    await story.locator('.v-application.v-theme--dark.v-locale--is-rtl').waitFor()
    await story.locator('.v-infinite-table__status').getByText(/\p{Script=Arabic}/u).waitFor()
    expect(await story.locator('html').evaluate(() => innerWidth)).toBe(375)

    await page.getByRole('button', { name: 'Right to left' }).click()
    await story.locator('.v-application.v-locale--is-ltr').waitFor()
  })
})

test('these checks see a warning of Vue\'s, a stray request and an unnamed button inside a story', async () => {
  const { page, story, problems } = await visit('autocomplete')
  await story.locator('#app').evaluate(async element => {
    element.__vue_app__.mount(document.createElement('div'))
    element.querySelector('.story').append(document.createElement('button'))
    await fetch('/', { redirect: 'manual' })
  })
  await eventually(() => problems).toEqual([expect.stringContaining('[Vue warn]'), expect.stringContaining('Left the demo')])
  problems.length = 0
  expect(await axeFindings(page)).toContainEqual(expect.stringContaining('button-name'))
})
