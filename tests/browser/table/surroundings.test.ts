import { describe, expect, test } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { VBtn, VDialog, VSelect } from 'vuetify/components'
import { frames } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { expectRowsInPlace, makeRows, mountTable, rowAt, rowElement, rowsInView, scrollTo, topName, topOf, view, wheel } from './support.ts'

const KINDS = [
  ['local', () => ({ items: makeRows(10_000) })],
  ['remote', () => ({ source: fakeServer(10_000, rowAt).load, maxPages: 1 })],
]

describe.each(KINDS)('%s rows', (_, rows) => {
  test('open on top-index, with true heights, in a dialog that grows from its button', async () => {
    const isOpen = ref(false)
    const wrap = table => h(VDialog, { width: 700, onAfterEnter: () => isOpen.value = true }, {
      activator: ({ props }) => h(VBtn, { ...props, text: 'Open' }),
      default: () => table,
    })
    mountTable({ ...rows(), topIndex: 2000 }, { wrap })
    await page.getByRole('button', { name: 'Open' }).click()
    await expect.poll(() => isOpen.value).toBe(true)
    await expectRowsInPlace()
    expect(topName()).toBe('Row 2000')
    expect(Math.abs(topOf(2000) - view().top)).toBeLessThanOrEqual(1)
    expect(Math.abs(document.querySelector('.v-table__wrapper').scrollHeight - 52 * 10_000)).toBeLessThan(100)
  })

  test.each(['scale(0.5, 0.2)', 'scale(0.3, 1)', 'rotate(20deg)'])('are measured right under %s', async transform => {
    const style = ref({ transform })
    mountTable({ ...rows(), topIndex: 2000 }, { wrap: table => h('div', { style: style.value }, [table]) })
    await expect.poll(() => rowElement(2000)?.ariaBusy).toBeNull()
    style.value = {}
    await frames()
    await expectRowsInPlace()
    expect(topName()).toBe('Row 2000')
  })

  describe('with an input in a cell', () => {
    const slots = { 'item.size': ({ item }) => h('input', { 'aria-label': item.name }) }

    async function typeInRow (props) {
      const mounted = mountTable({ ...rows(), showSelect: true, modelValue: [], ...props }, { slots, models: ['modelValue'] })
      await expectRowsInPlace()
      await page.getByRole('textbox', { name: 'Row 3', exact: true }).click()
      await userEvent.keyboard('one')
      return mounted
    }

    test('keep it while it is scrolled away and back', async () => {
      const { props } = await typeInRow()
      await wheel(2000)
      await expectRowsInPlace()
      await wheel(-2000)
      await userEvent.keyboard(' two')
      expect([document.activeElement.value, props.modelValue]).toEqual(['one two', []])
    })

    test('come back to it when typing goes on far away, with the stripes in step', async () => {
      await typeInRow({ striped: 'odd' })
      const shadeOf = row => getComputedStyle(row).backgroundImage
      const shades = rowsInView().slice(0, 2).map(shadeOf)
      await scrollTo(52 * 5000)
      await expectRowsInPlace()
      expect(rowsInView().slice(0, 2).map(shadeOf)).toEqual(shades)
      await userEvent.keyboard(' two')
      await expect.element(document.activeElement).toBeInViewport()
      await expectRowsInPlace()
      expect([document.activeElement.ariaLabel, document.activeElement.value]).toEqual(['Row 3', 'one two'])
    })

    test('let go of it once the focus has left', async () => {
      await typeInRow()
      document.activeElement.blur()
      await scrollTo(52 * 5000)
      await expect.poll(() => rowElement(3)).toBeUndefined()
    })
  })

  test('hold still when an expanded row that is cut by the top edge grows', async () => {
    const height = ref(200)
    const slots = { expanded: () => h('div', { style: { height: `${height.value}px` } }) }
    mountTable({ ...rows(), showExpand: true, expanded: [5] }, { slots })
    await expectRowsInPlace()
    await scrollTo(52 * 6 + 150)
    const top = topOf(7)
    height.value = 900
    await frames(4)
    expect(topOf(7)).toBe(top)
  })
})

test('a select in a cell stays open while its row is scrolled away', async () => {
  const slots = { 'item.size': ({ item }) => h(VSelect, { items: ['A', 'B'], label: item.name, density: 'compact', hideDetails: true }) }
  mountTable({ items: makeRows(1000) }, { slots })
  await expect.poll(() => rowElement(3)).toBeTruthy()
  const input = rowElement(3).querySelector('input')
  await userEvent.click(rowElement(3).querySelector('.v-field'))
  await userEvent.keyboard('{ArrowDown}')
  await commands.wheel(100, 300, 3000)
  await expect.poll(() => rowElement(10)).toBeUndefined()
  expect(input.isConnected).toBe(true)
})

test('keeps each fixed header over its own cells in a narrow table, right to left', async () => {
  const wide = ['a', 'b', 'c', 'd'].map(key => ({ key, title: key, minWidth: 500 }))
  mountTable({ headers: wide, items: [{ a: 1 }], fixedHeader: true }, { vuetify: { locale: { rtl: { en: true } } } })
  const lefts = selector => [...document.querySelectorAll(selector)].map(cell => Math.round(cell.getBoundingClientRect().left))
  await expect.poll(() => lefts('thead th')).toHaveLength(4)
  expect(lefts('thead th')).toEqual(lefts('tbody tr[aria-rowindex] td'))
})
