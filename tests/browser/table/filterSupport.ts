import { expect } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { drawnRows, mountTable, nameIn } from './support.ts'
import './loadedChunks.ts'

export const people = [
  { id: 1, name: 'Ada', size: 1234.5, born: '2024-03-30', seen: new Date(2024, 2, 30, 23, 59), paid: true, city: 'Zürich' },
  { id: 2, name: 'Bob', size: 12, born: '2024-03-31', seen: new Date(2024, 2, 31), paid: false, city: 'Bern' },
  { id: 3, name: 'Cy (50%)', size: -3, born: '2024-04-01', seen: new Date(2024, 2, 31, 23, 59), paid: true, city: 'Zürich' },
  { id: 4, name: 'Dana', size: null, born: null, seen: new Date(2024, 3, 1), paid: null, city: 'Basel' },
]

export const columns = [
  { title: 'Name', key: 'name' },
  { title: 'Size', key: 'size', type: 'number', align: 'end' },
  { title: 'Born', key: 'born', type: 'date' },
  { title: 'Seen', key: 'seen', type: 'datetime', value: person => person.seen?.toISOString() },
  { title: 'Paid', key: 'paid', type: 'boolean' },
  { title: 'City', key: 'city', type: 'select' },
]

export const mountFiltered = (props, options) => mountTable(
  { headers: columns, ...!props?.source && { items: people }, showFilters: true, filters: [], sortBy: [], ...props },
  { models: ['filters', 'sortBy'], ...options },
)

export const button = name => page.getByRole('button', { name, exact: true })
export const option = name => page.getByRole('option', { name })
export const menu = () => document.querySelector('.v-infinite-filter-menu')
export const names = () => drawnRows().map(nameIn)
const textsOf = selector => [...document.querySelectorAll(selector)].map(element => element.innerText.replace(/\s+/g, ' ').trim())
export const chips = () => textsOf('.v-infinite-filter-bar .v-chip')
export const options = () => textsOf('.v-overlay--active [role=option]')

export async function openMenu (title, name = `Filter ${title}`) {
  await button(name).click()
  await expect.poll(() => menu()?.contains(document.activeElement)).toBe(true)
}

export const openConditions = () => userEvent.click(menu().querySelector('.v-select .v-field'))

export async function chooseCondition (name) {
  await openConditions()
  await page.getByRole('option', { name, exact: true }).click()
  await expect.poll(() => document.querySelector('.v-select__content')?.checkVisibility() ?? false).toBe(false)
}

export const field = name => page.getByRole('textbox', { name, exact: true })
export const openOptions = () => userEvent.click(menu().querySelector('.v-autocomplete input[type=text]'))
