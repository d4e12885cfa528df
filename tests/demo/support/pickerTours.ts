import { expect } from 'vitest'
import { button, choose, field, option, scrollToEnd, type } from './actions.ts'
import { eventually } from './visit.ts'

export const pickerTours = {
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

  'many-values': ['a value is unticked, a column is pasted, and every match of a search is selected', async ({ page, story }) => {
    const count = story.locator('.v-infinite-picker-more')
    await count.getByText('+198').click()
    await option(story, 'Show all options').waitFor()
    await story.locator('[role="option"][aria-posinset="3"]').click()
    await count.getByText('+197').waitFor()
    await page.keyboard.press('Escape')
    await story.getByRole('listbox').waitFor({ state: 'hidden' })

    await story.getByRole('textbox', { name: 'Copy these lines' }).selectText()
    await page.keyboard.press('ControlOrMeta+c')
    await field(story, 'Posts').locator('input[type="text"]').focus()
    await page.keyboard.press('ControlOrMeta+v')
    await story.locator('.v-infinite-picker-notice').getByText('No match: No such post').waitFor()
    await count.getByText('+200').waitFor()

    await page.keyboard.type('otter')
    await option(story, /otter/).locator('mark').first().waitFor()
    await option(story, 'Select all').click()
    await option(story, 'Deselect all').waitFor()
    expect(Number(await count.innerText())).toBeGreaterThan(200)
    await page.keyboard.press('Escape')
    await story.getByRole('listbox').waitFor({ state: 'hidden' })
  }],

  cities: ['a real place is found under its country, and its source is credited', async ({ page, story }) => {
    await type(story, 'Stops on your trip', 'Reykjav')
    await option(story, 'Reykjavík').click()
    await story.getByText('Reykjavík, Iceland').waitFor()
    await page.getByRole('link', { name: 'GeoNames' }).waitFor()
    await page.getByRole('link', { name: 'CC BY 4.0' }).waitFor()
  }],
}
