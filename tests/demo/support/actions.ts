export const button = (story, name) => story.getByRole('button', { name, exact: true })
export const field = (story, name) => story.locator('.v-input', { hasText: name }).locator('.v-field')
export const option = (story, name) => story.getByRole('option', { name }).first()
export const rows = story => story.locator('tbody tr[aria-rowindex]:not([aria-busy="true"])')
export const cellsOf = row => row.locator('td').allInnerTexts()
export const scrollToEnd = scroller => scroller.evaluate(element => element.scrollTo(0, element.scrollHeight))

export async function type (story, name, text) {
  await field(story, name).locator('input').click()
  await field(story, name).locator('input').pressSequentially(text)
}

export async function choose (story, name, choice) {
  await field(story, name).click()
  await option(story, choice).click()
  await story.getByRole('listbox').waitFor({ state: 'hidden' })
}
