import { expect } from 'vitest'
import { options, scrollToEnd, tableRow, wheelToOption } from './browser.ts'
import { cities, matching } from './cityRows.ts'

/** What the server behind a showcase page holds. */
export const someCities = cities.filter((_, index) => index % 100 === 0)

async function pick (page, kind, city) {
  await options(page).getByText(city.name, { exact: true }).first().click()
  await expect.poll(() => page.locator(`#${kind}`).textContent()).toBe(String(city.id))
  await page.locator('h1').click()
  await page.locator('.v-menu .v-list:visible').waitFor({ state: 'detached' })
}

/** Uses each of the five components on a showcase page, which is in German. */
export async function expectShowcaseToWork (page) {
  await expect.poll(() => page.locator('.v-select__selection').allTextContents()).toEqual([someCities[500].name])
  await page.locator('.v-select .v-field').click()
  await wheelToOption(page, someCities[30].name)
  await pick(page, 'select', someCities[30])

  for (const [kind, text] of [['autocomplete', 'san'], ['combobox', 'berg']]) {
    const [city] = matching(someCities, text)
    await page.locator(`.v-${kind} .v-field`).click()
    await page.keyboard.type(text)
    await expect.poll(() => options(page).first().textContent()).toBe(city.name)
    await pick(page, kind, city)
  }

  const status = page.locator('.v-infinite-table__status')
  await expect.poll(() => status.textContent()).toMatch(new RegExp(`^Zeilen 1–\\d von ${someCities.length.toLocaleString('de')}$`))
  expect(await status.evaluate(element => getComputedStyle(element).display), 'our styles apply').toBe('flex')
  await scrollToEnd(page.locator('.v-table__wrapper'))
  await expect.poll(() => tableRow(page, someCities.length - 1).textContent()).toContain(someCities.at(-1).name)

  const listRows = () => page.locator('.v-infinite-list__item').allTextContents()
  await expect.poll(listRows).toEqual(someCities.slice(0, 25).map(city => city.name))
  await scrollToEnd(page.locator('.v-infinite-list'))
  await expect.poll(listRows).toEqual(someCities.slice(0, 50).map(city => city.name))
}
