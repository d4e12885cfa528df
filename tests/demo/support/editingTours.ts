import { button, option, rows, scrollToEnd } from './actions.ts'

async function setFailures (page, share) {
  await page.getByRole('tab', { name: 'Network' }).click()
  await page.locator('.v-select', { hasText: 'Failures' }).locator('.v-field').click()
  await page.getByRole('option', { name: share, exact: true }).click()
  await page.getByRole('listbox').waitFor({ state: 'hidden' })
}

export const editingTours = {
  editing: ['a save that the network refuses is kept while its row is far away, and Retry saves it', async ({ page, story, problems }) => {
    const cell = (line, column) => rows(story).nth(line).locator('td').nth(column)
    await story.getByRole('grid').waitFor()
    await cell(0, 2).click()
    await page.keyboard.type('Zhang Alder')
    const customer = await option(story, 'Zhang Alder').innerText()
    await option(story, 'Zhang Alder').click()
    await cell(0, 2).getByText(customer).waitFor()
    await story.locator('.v-infinite-saving').waitFor({ state: 'hidden' })

    await setFailures(page, '100%')
    await cell(1, 1).click()
    await page.keyboard.type('Standing desk\n')
    await story.getByText('A simulated failure.').waitFor()
    problems.splice(0, Infinity, ...problems.filter(problem => !problem.includes('status of 500')))
    await setFailures(page, '0%')
    await scrollToEnd(story.locator('.v-table__wrapper'))
    await story.getByText('–5,000 of 5,000').waitFor()
    await button(story, 'Unsaved: 1').click()
    await button(story, 'Retry').click()
    await story.locator('.v-infinite-cell--saving, .v-infinite-cell--failed').waitFor({ state: 'hidden' })

    await story.getByLabel('Search', { exact: true }).fill('Standing')
    await story.getByText('Rows 1–1 of 1').waitFor()
  }],
}
