import { describe, expect, it, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { VDialog } from 'vuetify/components'
import { ar, de } from 'vuetify/locale'
import { frames } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  button, chips, chooseCondition, columns, field, menu, mountFiltered, names, openMenu, openOptions, option, options, people,
} from './filterSupport.ts'
import { mountTable, statusText } from './support.ts'

const big = { key: 'size', operator: 'gt', value: 0 }
const named = { key: 'name', operator: 'contains', value: 'a' }
const focusedName = () => document.activeElement.ariaLabel

describe('the header', () => {
  it('is Vuetify\'s own without show-filters, while the filters still apply', async () => {
    mountTable({ headers: columns, items: people, filters: [big] })
    await expect.poll(names).toEqual(['Ada', 'Bob'])
    expect(document.querySelector('thead button, .v-infinite-header, .v-infinite-filters')).toBeNull()
  })

  it('filters by keyboard alone, without sorting, and gives the focus back', async () => {
    const { props } = mountFiltered()
    await userEvent.keyboard('{Tab}')
    while (focusedName() !== 'Filter Name') await userEvent.keyboard('{Tab}')
    await userEvent.keyboard('{Enter}(50%{Enter}')
    await expect.poll(names).toEqual(['Cy (50%)'])
    expect(props.filters).toEqual([{ key: 'name', operator: 'contains', value: '(50%' }])
    expect(props.sortBy).toEqual([])
    expect(chips()).toEqual(['Name: contains (50%'])
    expect(statusText()).toBe('Rows 1–1 of 1')
    expect(menu()).toBeNull()
    expect(focusedName()).toBe('Filter Name')
    expect(document.activeElement.ariaDescription).toBe('Filtered')
  })

  it('takes over the keys that were pressed before the menu was there', async () => {
    const { props } = mountFiltered()
    const element = button('Filter Size').element()
    element.click()
    for (const key of ['1', '3', 'Backspace', '2', 'Enter']) element.dispatchEvent(new KeyboardEvent('keydown', { key }))
    await expect.poll(() => props.filters).toEqual([{ key: 'size', operator: 'eq', value: 12 }])
  })

  it.each([
    ['a text', 'Name', []],
    ['a text in place of the old one', 'Name', [named]],
    ['a day', 'Born', []],
    ['a search for options', 'City', []],
    ['a search beside a picked option', 'City', [{ key: 'city', operator: 'in', value: ['Bern'] }]],
    ['a search in place of the picked option', 'City', [{ key: 'city', operator: 'eq', value: 'Bern' }]],
  ])('joins those keys and the later ones to %s', async (_, title, filters) => {
    mountFiltered({ filters })
    const element = button(`Filter ${title}`).element()
    element.click()
    for (const key of 'Ba') element.dispatchEvent(new KeyboardEvent('keydown', { key }))
    await expect.poll(() => menu()?.contains(document.activeElement)).toBe(true)
    await userEvent.keyboard('s')
    expect(document.activeElement.value).toBe('Bas')
    if (title === 'City') await expect.poll(options).toEqual(['Basel 1'])
  })

  it('keeps an early sign that is typed with AltGr, and leaves a shortcut alone', async () => {
    mountFiltered()
    const element = button('Filter Name').element()
    element.click()
    element.dispatchEvent(new KeyboardEvent('keydown', { key: 'c', ctrlKey: true }))
    element.dispatchEvent(new KeyboardEvent('keydown', { key: '@', ctrlKey: true, altKey: true }))
    await expect.poll(() => document.activeElement.value).toBe('@')
  })

  it('still sorts and ranks, and keeps the button beside a header slot', async () => {
    const slots = { 'header.name': ({ column }) => h('em', column.title) }
    const headers = [...columns.slice(0, 2), { title: 'Born', key: 'born', filterable: false }]
    const { props } = mountFiltered({ headers, multiSort: true, showSelect: true }, { slots })
    await userEvent.click(document.querySelector('th em'))
    await page.getByText('Size').click()
    expect(props.sortBy.map(({ key }) => key)).toEqual(['name', 'size'])
    expect(document.querySelector('.v-data-table-header__sort-badge').textContent).toBe('2')
    expect([...document.querySelectorAll('thead button')].map(element => element.ariaLabel)).toEqual(['Filter Name', 'Filter Size'])
  })
})

describe('the menu', () => {
  it('sets no filter from an empty or half-typed value, and keeps the text with a message', async () => {
    const onUpdate = vi.fn()
    mountFiltered({ 'onUpdate:filters': onUpdate }, { models: [] })
    await openMenu('Name')
    await userEvent.keyboard(' {Enter}')
    for (const [title, text, message] of [['Size', '1e', 'Enter a number like 1234.5'], ['Born', '3/31/202', 'Enter a date like 12/31/2025']]) {
      await openMenu(title)
      await userEvent.keyboard(`${text}{Enter}`)
      await expect.poll(() => menu().textContent).toContain(message)
      expect(document.activeElement.value).toBe(text)
      await userEvent.keyboard('{Escape}')
      await expect.poll(focusedName).toBe(`Filter ${title}`)
    }
    expect(onUpdate).not.toHaveBeenCalled()
  })

  it('reads and shows numbers and days in German', async () => {
    const { props } = mountFiltered({}, { vuetify: { locale: { locale: 'de', messages: { de } } } })
    await openMenu('Size')
    await userEvent.keyboard('1.234,5{Enter}')
    await openMenu('Born')
    await userEvent.keyboard('30.3.2024{Enter}')
    expect(props.filters.map(({ value }) => value)).toEqual([1234.5, '2024-03-30'])
    await expect.poll(chips).toEqual(['Size: 1.234,5', 'Born: 30.03.2024'])
    await openMenu('Size')
    expect(document.activeElement.value).toBe('1234,5')
  })

  it('takes the region from Vuetify\'s date options', async () => {
    const { props } = mountFiltered({}, { vuetify: { date: { locale: { en: 'en-GB' } } } })
    await openMenu('Born')
    await userEvent.keyboard('1/4/2024{Enter}')
    expect(props.filters[0].value).toBe('2024-04-01')
  })

  it('makes two filters and one chip of a range, refuses one that runs backwards, and edits it from the chip', async () => {
    const { props } = mountFiltered()
    await openMenu('Size')
    await chooseCondition('Between')
    await field('From').fill('20')
    await field('To').fill('12')
    await button('Apply').click()
    await expect.poll(() => menu().textContent).toContain('The end is before the start')
    await field('From').fill('−3')
    button('Apply').element().focus()
    await userEvent.keyboard('{Enter}')
    await expect.poll(names).toEqual(['Bob', 'Cy (50%)'])
    expect(props.filters).toEqual([{ key: 'size', operator: 'gte', value: -3 }, { key: 'size', operator: 'lte', value: 12 }])

    await openMenu('', 'Size: -3 – 12')
    await userEvent.keyboard('{Backspace}{Enter}')
    await expect.poll(chips).toEqual(['Size: at most 12'])
  })

  it('picks a day of instants from the calendar', async () => {
    const day = (from, to) => [['gte', from], ['lt', to]].map(([operator, date]) => ({ key: 'seen', operator, value: date.toISOString() }))
    const { props } = mountFiltered({ filters: day(new Date(2024, 2, 5), new Date(2024, 2, 6)) })
    await openMenu('Seen')
    await button('Calendar').click()
    await page.getByText('31', { exact: true }).click()
    await userEvent.keyboard('{Enter}')
    await expect.poll(names).toEqual(['Bob', 'Cy (50%)'])
    expect(props.filters).toEqual(day(new Date(2024, 2, 31), new Date(2024, 3, 1)))
    expect(chips()).toEqual(['Seen: Mar 31, 2024'])
  })

  it('tells No from empty', async () => {
    mountFiltered()
    await openMenu('Paid')
    await page.getByRole('radio', { name: 'No' }).click()
    await expect.poll(names).toEqual(['Bob'])
    await chooseCondition('Is empty')
    await expect.poll(names).toEqual(['Dana'])
    await button('Clear').click()
    await expect.poll(names).toHaveLength(4)
  })

  it('moves to another column in one click, and closes on its own button and on a click elsewhere', async () => {
    mountFiltered()
    await openMenu('City')
    await openMenu('Name')
    await frames(5)
    expect(menu().ariaLabel).toBe('Filter Name')
    await button('Filter Name').click()
    await frames(5)
    expect(menu()).toBeNull()
    await openMenu('Name')
    await page.getByText('Basel').click()
    await expect.poll(menu).toBeNull()
  })

  it('keeps a draft while the parent changes other filters, and closes when its column goes', async () => {
    const { props } = mountFiltered()
    await openMenu('Name')
    await userEvent.keyboard('a')
    props.filters = [big]
    props.headers = columns.map(column => ({ ...column }))
    await userEvent.keyboard('{Enter}')
    expect(props.filters).toEqual([big, named])
    await openMenu('Name')
    props.headers = columns.slice(1)
    await expect.poll(menu).toBeNull()
    expect(chips()).toEqual(['Size: more than 0', 'name: contains a'])
    expect(focusedName()).toBe('Filter Size')

    props.headers = columns
    await expect.poll(chips).toEqual(['Size: more than 0', 'Name: contains a'])
    expect(menu()).toBeNull()
  })

  it('shows a filter slot in place of the form', async () => {
    const slots = {
      'filter.size': ({ filters, setFilters, close }) => h('button', {
        onClick () {
          setFilters([{ operator: 'gt', value: 0 }])
          close()
        },
      }, `Set, of ${filters.length}`),
    }
    const { props } = mountFiltered({ filters: [{ ...big, value: 99 }, named] }, { slots })
    await openMenu('Size')
    expect(menu().textContent).toBe('Set, of 1')
    await userEvent.keyboard('{Enter}')
    expect(props.filters).toEqual([big, named])
    await expect.poll(focusedName).toBe('Filter Size')
  })

  it('works in a dialog, which stays open on Escape, and leaves the focus in a field that was clicked', async () => {
    const onClose = vi.fn()
    const content = table => [h('input', { 'aria-label': 'Note' }), table]
    mountFiltered({}, { wrap: table => h(VDialog, { modelValue: true, 'onUpdate:modelValue': onClose }, () => content(table)) })
    await openMenu('Name')
    await field('Note').click()
    await expect.poll(menu).toBeNull()
    expect(focusedName()).toBe('Note')
    await openMenu('Name')
    await userEvent.keyboard('bo{Enter}')
    await expect.poll(names).toEqual(['Bob'])
    await openMenu('Name')
    await frames(5)
    await userEvent.keyboard('{Escape}')
    await expect.poll(menu).toBeNull()
    expect(onClose).not.toHaveBeenCalled()
  })
})

describe('a select column of local rows', () => {
  it('keeps its menu where it is when the first chip pushes the header down', async () => {
    mountFiltered()
    await openMenu('City')
    await openOptions()
    await expect.element(option('Bern')).toBeVisible()
    const tops = () => [menu(), document.querySelector('thead')].map(element => element.getBoundingClientRect().top)
    const [menuTop, headerTop] = tops()
    await option('Bern').click()
    await expect.poll(chips).toEqual(['City: Bern'])
    await frames(3)
    expect(tops()[0]).toBeCloseTo(menuTop, 0)
    expect(tops()[1]).toBeGreaterThan(headerTop + 20)
  })

  it('offers its own values, counted under the other filters, and applies each pick', async () => {
    const { props } = mountFiltered({ filters: [{ key: 'size', operator: 'notEmpty' }] })
    await openMenu('City')
    await openOptions()
    await expect.poll(options).toEqual(['Bern 1', 'Zürich 2'])
    await option('Zürich').click()
    await expect.poll(names).toEqual(['Ada', 'Cy (50%)'])
    await option('Bern').click()
    expect(props.filters[1]).toEqual({ key: 'city', operator: 'in', value: ['Zürich', 'Bern'] })
    expect(options()).toEqual(['Bern 1', 'Zürich 2'])
  })

  it('pages and searches 100,000 values', async () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Row ${id}`, city: `Tówn ${id}` }))
    mountFiltered({ items })
    await openMenu('City')
    await openOptions()
    await expect.poll(() => options()[0]).toBe('Tówn 0 1')
    expect(options().length).toBeLessThan(100)
    await userEvent.keyboard('town 77777')
    await expect.poll(options).toEqual(['Tówn 77777 1'])
    await userEvent.keyboard('{Enter}')
    await expect.poll(names).toEqual(['Row 77777'])
  })

  it('labels listed options, and loses no pick to a parent that answers late', async () => {
    const headers = [columns[0], { title: 'Who', key: 'id', type: 'select', options: people, optionTitle: 'name', optionValue: 'id' }]
    const onUpdate = vi.fn()
    const filters = [{ key: 'id', operator: 'in', value: ['1'] }]
    const { props } = mountFiltered({ headers, filters, 'onUpdate:filters': onUpdate }, { models: [] })
    await expect.poll(chips).toEqual(['Who: Ada'])
    await openMenu('Who')
    await openOptions()
    await option('Bob').click()
    await option('Dana').click()
    props.filters = onUpdate.mock.calls[0][0]
    await option('Ada').click()
    expect(onUpdate.mock.lastCall[0]).toEqual([{ key: 'id', operator: 'in', value: [2, 4] }])
  })
})

describe('the chips', () => {
  it('offer a way out when nothing matches, and pass the focus on as they close', async () => {
    const { props } = mountFiltered({ filters: [{ ...named, value: '<b>{0}</b>' }, big, { key: 'paid', operator: 'eq', value: true }] })
    await expect.poll(chips).toEqual(['Name: contains <b>{0}</b>', 'Size: more than 0', 'Paid: Yes'])
    expect(names()).toEqual([])
    button('Remove filter Size: more than 0').element().focus()
    await userEvent.keyboard('{Enter}')
    expect(focusedName()).toBe('Remove filter Paid: Yes')
    await button('Clear filters').click()
    expect(props.filters).toEqual([])
    expect(focusedName()).toBe('Filter Name')
    await expect.poll(names).toHaveLength(4)
  })

  it('stay when the parent keeps the filter', async () => {
    mountFiltered({ filters: [big], 'onUpdate:filters': () => {} }, { models: [] })
    await button('Remove filter Size: more than 0').click()
    await frames()
    expect(chips()).toEqual(['Size: more than 0'])
  })

  it.each([
    [{ key: 'size', operator: 'above', value: 1 }, 'The filter on "size" has the text "above" for an operator', 'Invalid filter'],
    [null, 'A filter must be { key, operator, value }, but got null.', 'Invalid filter'],
    [{ key: 'born', operator: 'eq', value: '2024-02-30' }, 'The filter "eq" on "born" needs a date', 'Born: 2024-02-30'],
  ])('show no rows, a message and a removable chip for %j', async (filter, message, chip) => {
    const onError = vi.fn()
    const { table } = mountFiltered({ filters: [big, filter], onError })
    await expect.poll(chips).toEqual(['Size: more than 0', chip])
    expect(names()).toEqual([])
    expect(document.querySelector('.v-table [role=alert]').textContent).toContain(message)
    expect(onError).toHaveBeenCalledOnce()
    await expect(table.value.exportCsv()).rejects.toThrow(message)
    await button(`Remove filter ${chip}`).click()
    await expect.poll(names).toEqual(['Ada', 'Bob'])
  })
})

it('lists the columns in the mobile layout', async () => {
  const { props } = mountFiltered({ mobile: true })
  await button('Filter').click()
  await page.getByRole('menuitem', { name: 'Size' }).click()
  await expect.poll(() => menu()?.contains(document.activeElement)).toBe(true)
  await userEvent.keyboard('12{Enter}')
  await expect.poll(chips).toEqual(['Size: 12'])
  await expect.poll(() => document.querySelector('[role=menu]')?.checkVisibility() ?? false).toBe(false)

  await userEvent.keyboard('{ArrowDown}')
  await expect.poll(focusedName).toBe('Filter Name')
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => menu()?.contains(document.activeElement)).toBe(true)
  await userEvent.keyboard('b{Enter}')
  expect(props.filters).toHaveLength(2)
})

it('mirrors the button and the menu in a right-to-left language', async () => {
  mountFiltered({}, { vuetify: { locale: { locale: 'ar', messages: { ar } } } })
  const anchor = button('Filter Born').element().getBoundingClientRect()
  expect(anchor.right).toBeLessThanOrEqual(page.getByText('Born').element().getBoundingClientRect().left)
  await openMenu('Born')
  await expect.poll(() => menu().getBoundingClientRect().right).toBeCloseTo(anchor.right, -1)
})

it.each([
  ['a prop', { ignoreAccents: true }, {}],
  ['a default', {}, { InfiniteDataTable: { ignoreAccents: true } }],
])('finds "Zürich" by "zurich" with ignore-accents as %s, and follows filters that change in place', async (_, props, defaults) => {
  const filters = reactive([{ ...big }])
  mountFiltered({ search: 'zurich', filters, ...props }, { vuetify: { defaults } })
  await expect.poll(names).toEqual(['Ada'])
  filters[0].value = -10
  await expect.poll(names).toEqual(['Ada', 'Cy (50%)'])
})

it.each(['Name', 'Born', 'Paid', 'City'])('adds no accessibility findings with the menu of %s open', async title => {
  mountFiltered({ filters: [big] })
  await openMenu(title)
  await expect.poll(() => document.getAnimations().filter(({ playState }) => playState === 'running')).toEqual([])
  expect(await axeFindings()).toEqual([])
})
