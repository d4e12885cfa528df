import { describe, expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { VSelect, VTextField } from 'vuetify/components'
import { de } from 'vuetify/locale'
import { axeFindings } from '../support/axe.ts'
import { fakeServer } from '../support/server.ts'
import {
  button, cell, clickCell, expectFocus, message, mountEditable, notice, openField, paste, press, shown,
} from './editingSupport.ts'
import { rowElement } from './support.ts'

/** A table whose second column holds these values. */
async function mountColumn (header, values, options, props) {
  const rows = values.map((field, id) => ({ id, name: '', field }))
  const headers = [{ title: 'Id', key: 'id' }, { title: 'Field', key: 'field', editable: true, ...header }]
  const mounted = await mountEditable({ rows, headers, ...props }, options)
  await clickCell(0, 1)
  return { ...mounted, saved: () => mounted.server.saves.map(({ value }) => value) }
}
const option = name => page.getByRole('option', { name, exact: true })

test.each([
  ['text', 'a'], ['number', 1], ['date', '2024-03-31'], ['datetime', '2024-03-31T10:00:00Z'], ['boolean', true], ['select', 'a'],
])('the %s editor fits a compact row, passes axe, and saves nothing untouched', async (type, value) => {
  const { saved } = await mountColumn({ type, options: ['a', 'b'] }, [value, value], {}, { density: 'compact' })
  const height = rowElement(0).offsetHeight
  await press('{Enter}')
  await expect.poll(() => document.activeElement === openField()).toBe(true)
  const [field, around] = [openField(), cell(0, 1)].map(element => element.getBoundingClientRect())
  expect([rowElement(0).offsetHeight, field.top >= around.top, field.bottom <= around.bottom]).toEqual([height, true, true])
  if (type === 'select') await expect.element(option('b')).toBeVisible()
  // Vuetify puts its menus outside every landmark.
  await expect.poll(async () => (await axeFindings()).filter(id => id !== 'region')).toEqual([])
  await press('{Enter}')
  await expectFocus(1, 1)
  expect(saved()).toEqual([])
})

test('numbers and days are read in the locale, and an emptied cell gives null', async () => {
  const vuetify = { locale: { locale: 'de', messages: { de } } }
  const { saved, props } = await mountColumn({ type: 'number' }, [1.5, 2, '2024-01-02'], { vuetify })
  await press('{Enter}')
  expect(openField().value).toBe('1,5')
  await press('1.234,5{Enter}{Backspace}{Enter}')
  props.headers = [props.headers[0], { ...props.headers[1], type: 'date' }]
  await press('3.4.2024{Enter}')
  expect(saved()).toEqual([1234.5, null, '2024-04-03'])
})

test('text keeps its line breaks', async () => {
  const { saved } = await mountColumn({}, ['one\ntwo'])
  await press('{F2}!{Enter}')
  expect(saved()).toEqual(['one\ntwo!'])
})

test('an instant is typed in the user\'s zone, and a slot goes on getting a Date', async () => {
  const slots = { 'item.field': ({ value }) => String(value.getHours()) }
  const { saved, edits } = await mountColumn({ type: 'datetime' }, [new Date(2024, 2, 30, 9, 5)], { slots }, { save: async () => {} })
  await press('{Enter}')
  expect(openField().value).toBe('03/30/2024 09:05')
  await press('4/1/2024 25:00{Enter}')
  expect(message()).toBe('Enter a date like 12/31/2025 14:30')
  await press('{Backspace>5/}2:30 pm{Enter}')
  await expect.poll(edits).toEqual([])
  expect([shown(0, 1), saved()]).toEqual(['14', []])
})

test('a day is picked from the calendar, by mouse or by keyboard, and the time stays', async () => {
  const { saved } = await mountColumn({ type: 'datetime' }, [0, 1].map(() => new Date(2024, 2, 10, 9, 5).toISOString()))
  await press('{Enter}')
  await button('Calendar').click()
  await page.getByText('15', { exact: true }).click()
  await expect.poll(() => document.activeElement.value).toBe('03/15/2024 09:05')
  await press('{Enter}{Enter}{ArrowDown}')
  await expect.poll(() => document.activeElement.closest('.v-date-picker') !== null).toBe(true)
  await press(document.activeElement.closest('[role=grid]') ? '{ArrowRight}{Enter}' : '{Tab}{Enter}')
  await expect.poll(() => document.activeElement.value).toBe('03/11/2024 09:05')
  await press('{Enter}')
  expect(saved()).toEqual([15, 11].map(day => new Date(2024, 2, day, 9, 5).toISOString()))
})

test('a boolean is turned by Space or by its box, and read from a paste', async () => {
  const { saved } = await mountColumn({ type: 'boolean' }, [false, true, false])
  await press(' {ArrowDown}{Enter}')
  await userEvent.click(openField())
  await expectFocus(1, 1)
  await press('{ArrowDown}')
  paste('TRUE')
  await expect.poll(saved).toEqual([true, false, true])
})

describe('a select column', () => {
  const states = [{ title: 'Inactive', value: 0 }, { title: 'Active', value: 1 }, { title: 'Paused', value: 2 }]

  test('shows labels, and takes an option that is typed, reached by arrows or clicked', async () => {
    const { saved } = await mountColumn({ type: 'select', options: states }, [0, 0, 0, 0])
    expect(shown(0, 1)).toBe('Inactive')
    await press('active{Enter}{Enter}')
    await expect.element(option('Paused')).toBeVisible()
    await press('{ArrowDown}')
    await expect.poll(() => document.activeElement.textContent).toBe('Inactive')
    await press('{ArrowDown}{ArrowDown}{Enter}')
    await expectFocus(2, 1)
    await press('{Enter}')
    await option('Active').click()
    await expectFocus(2, 1)
    expect([saved(), shown(0, 1), shown(1, 1)]).toEqual([[1, 2, 1], 'Active', 'Paused'])
  })

  test('keeps text that matches nothing, also over a visit elsewhere', async () => {
    const wrap = table => h('div', [h('button', 'Elsewhere'), table])
    const { saved, edits } = await mountColumn({ type: 'select', options: states }, [0, 0], { wrap })
    await press('xyz{Enter}')
    expect(message()).toBe('No match: xyz')
    await button('Elsewhere').click()
    await button('Unsaved: 1').click()
    await expect.poll(() => document.activeElement.value).toBe('xyz')
    await press('{Escape}')
    await expectFocus(0, 1)
    expect([saved(), edits(), shown(0, 1)]).toEqual([[], [], 'Inactive'])
  })

  test('starts with an input method', async () => {
    const { saved } = await mountColumn({ type: 'select', options: ['東京', '大阪'] }, ['東京'])
    await commands.compose('おお')
    expect(openField().value).toBe('おお')
    await commands.commitComposition('大')
    await expect.element(option('大阪')).toBeVisible()
    await press('{Enter}')
    expect(saved()).toEqual(['大阪'])
  })

  test('that holds lists takes several options', async () => {
    const { saved } = await mountColumn({ type: 'select', options: states }, [[0], []])
    await press('{Enter}')
    await option('Paused').click()
    await clickCell(1, 0)
    expect([saved(), shown(0, 1)]).toEqual([[[0, 2]], 'Inactive, Paused'])
  })

  describe('with 100,000 options', () => {
    async function mountPeople () {
      const people = fakeServer(100_000, id => ({ id, name: `Person ${id}` }))
      const resolve = vi.fn(async ids => ids.map(people.rowAt))
      const header = { type: 'select', options: { load: people.load, resolve }, optionTitle: 'name', optionValue: 'id' }
      const mounted = await mountColumn(header, [5, 6, 5], {}, { debounce: 0 })
      await expect.poll(() => shown(1, 1)).toBe('Person 6')
      return { ...mounted, people, resolve }
    }

    test('pages them, and shows the label of a pick at once', async () => {
      const { server, saved, people, resolve, edits } = await mountPeople()
      server.held = true
      await press('n 9999')
      await option('Person 99993').click()
      expect([shown(0, 1), saved()]).toEqual(['Person 99993', [99_993]])
      server.answer()
      await expect.poll(edits).toEqual([])
      expect([shown(0, 1), resolve.mock.calls.map(([ids]) => ids)]).toEqual(['Person 99993', [[5, 6]]])
      expect(people.requests.every(({ limit }) => limit <= 50)).toBe(true)
    })

    test('lets the user type on before the answer, and never guesses between matches', async () => {
      const { saved, people } = await mountPeople()
      people.held = true
      await press('Person 777{Enter}n 888{Enter}')
      await expectFocus(2, 1)
      people.release()
      await expect.poll(notice).toBe('Could not save Several matches: n 888 1, Field: n 888')
      expect([saved(), shown(0, 1)]).toEqual([[777], 'Person 777'])
    })
  })
})

describe('an editor slot', () => {
  test('gets the first letter, the keys and the rules', async () => {
    const slots = { 'editor.field': ({ value, setValue }) => h(VTextField, { modelValue: value, 'onUpdate:modelValue': setValue }) }
    const { saved } = await mountColumn({ rules: [text => text.length > 2 || 'Longer'] }, ['old', 'old'], { slots })
    await press('ab{Enter}')
    expect(message()).toBe('Longer')
    await press('c{Enter}')
    await expectFocus(1, 1)
    expect(saved()).toEqual(['abc'])
  })

  test('can save a value of any kind from a menu of its own', async () => {
    const items = [{ title: 'Red' }, { title: 'Blue' }]
    const editor = ({ value, setValue, save }) => h(VSelect, {
      items,
      modelValue: value,
      returnObject: true,
      'onUpdate:modelValue' (picked) {
        setValue(picked)
        save()
      },
    })
    const { saved } = await mountColumn({}, [items[0]], { slots: { 'editor.field': editor, 'item.field': ({ value }) => value.title } })
    await press('{Enter}{Enter}')
    await option('Blue').click()
    await expectFocus(0, 1)
    expect([saved(), shown(0, 1)]).toEqual([[items[1]], 'Blue'])
  })
})

test.each([
  [{ min: 1 }, /rules of "field" must be a list/],
  [[() => undefined], /rule of "field" must give true, false or a message/],
])('rules like %j are an error that names the column, and block the save', async (rules, expected) => {
  const onError = vi.fn()
  const { saved } = await mountColumn({ rules }, ['a'], {}, { onError })
  await press('b{Enter}')
  expect([message(), onError.mock.calls.length, saved()]).toEqual([expect.stringMatching(expected), 1, []])
})
