import { vi } from 'vitest'
import { de } from 'vuetify/locale'
import { createVuetifyInfinite } from 'vuetify-infinite'
import { de as ours } from 'vuetify-infinite/locale'
import { fakeServer } from '../support/server.ts'
import { clickCell, mountEditable } from './editingSupport.ts'
import { drawnRows } from './support.ts'

export const inGerman = () => ({
  vuetify: { locale: { locale: 'de', messages: { de } } },
  plugins: [createVuetifyInfinite({ messages: { de: ours } })],
})

export const EUROS = { style: 'currency', currency: 'EUR' }

export const seen = text => text.replace(/\s/g, ' ')
export const texts = () => drawnRows().map(row => [...row.cells].map(cell => seen(cell.textContent)))

/** A table whose second column holds these values, with the cursor on the first of them. */
export async function mountColumn (header, values, options, props) {
  const rows = values.map((field, id) => ({ id, name: '', field }))
  const headers = [{ title: 'Id', key: 'id' }, { title: 'Field', key: 'field', editable: true, ...header }]
  const mounted = await mountEditable({ rows, headers, ...props }, options)
  await clickCell(0, 1)
  return { ...mounted, saved: () => mounted.server.saves.map(({ value }) => value) }
}

/** A header whose options are a source of people. */
export function peopleColumn () {
  const people = fakeServer(5000, id => ({ id, name: `Person ${id}` }))
  const resolve = vi.fn(async ids => ids.map(people.rowAt))
  return { people, resolve, header: { type: 'select', options: { load: people.load, resolve }, optionTitle: 'name', optionValue: 'id' } }
}
