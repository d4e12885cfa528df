import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { PaginatedAutocomplete, PaginatedSelect } from 'vuetify-infinite'
import { mountApp, withTimeStopped } from '../support/app.ts'
import { more } from './manyValuesSupport.ts'
import { createServer, focus, input, press, rest, titles, until } from './pickerSupport.ts'

const network = vi.hoisted(() => Promise.withResolvers())

vi.mock('../../../src/picker/menu/index.ts', async importOriginal => {
  await network.promise
  return importOriginal()
})

// One test, since the code is late only once on a page.
test('keys and a click that come before the code of the menu act once it is there', async () => {
  const server = createServer()
  const models = reactive({ scanned: null, spelled: null, many: [101, 102] })
  const bind = name => ({
    source: server.source, itemValue: 'id', modelValue: models[name], 'onUpdate:modelValue': value => models[name] = value,
  })
  mountApp(() => [
    h(PaginatedAutocomplete, { ...bind('scanned'), autoSelectFirst: true }),
    h(PaginatedSelect, { ...bind('spelled'), itemTitle: post => `N${post.id}` }),
    h(PaginatedAutocomplete, { ...bind('many'), multiple: true, maxChips: 1 }),
  ])
  await focus()
  await press('77{Enter}')
  input(1).focus()
  await withTimeStopped(() => press('n31'))
  await press('{Enter}{Escape}')
  await userEvent.click(more())
  await rest()
  expect(server.requests).toEqual([])

  network.resolve()
  await until(() => [models.scanned, models.spelled]).toEqual([77, 31])
  await until(titles).toEqual(['Show all options', 'Post 101', 'Post 102'])
})
