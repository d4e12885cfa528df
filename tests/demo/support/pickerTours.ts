import { button, choose, field, option, scrollToEnd, type } from './steps.ts'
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

  cities: ['a real place is found under its country, and its source is credited', async ({ page, story }) => {
    await type(story, 'Stops on your trip', 'Reykjav')
    await option(story, 'Reykjavík').click()
    await story.getByText('Reykjavík, Iceland').waitFor()
    await page.getByRole('link', { name: 'GeoNames' }).waitFor()
    await page.getByRole('link', { name: 'CC BY 4.0' }).waitFor()
  }],
}
