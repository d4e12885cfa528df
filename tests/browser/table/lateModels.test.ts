import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { frames } from '../support/app.ts'
import { choose, clickHeader, fruitHeaders, header, makeFruit, titles } from './columnSupport.ts'
import { button, chips, columns, openMenu, people } from './filterSupport.ts'
import { drawnRows, makeRows, mountTable, rowElement } from './support.ts'

/** Binds models as a router does: an answer is a copy, and comes only with `answer()`. */
function mountLate (models, given, options) {
  const waiting = []
  const listen = name => [`onUpdate:${name}`, value => waiting.push(() => mounted.props[name] = JSON.parse(JSON.stringify(value)))]
  const mounted = mountTable({ ...given, ...models, ...Object.fromEntries(Object.keys(models).map(listen)) }, options)
  async function answer () {
    while (waiting.length > 0) {
      waiting.shift()()
      await frames(1)
    }
  }
  return { ...mounted, answer, waiting }
}

const tick = index => userEvent.click(rowElement(index).querySelector('input'))
const fruit = () => ({ headers: fruitHeaders, items: makeFruit(5) })

describe('with a parent that answers late', () => {
  test.each([
    ['no sort', [], false, ['color']],
    ['another sort', [{ key: 'name', order: 'desc' }], false, ['color']],
    ['another sort, of several', [{ key: 'name', order: 'desc' }], true, ['name', 'color']],
  ])('a pick in the mobile "Sort by" sorts, after %s', async (_, sortBy, multiSort, keys) => {
    const { props, answer } = mountLate({ sortBy }, { ...fruit(), mobile: true, multiSort })
    await userEvent.click(document.querySelector('thead .v-select__menu-icon'))
    await page.getByRole('option', { name: 'Color' }).click()
    await answer()
    expect(props.sortBy.map(({ key }) => key)).toEqual(keys)
  })

  test.each([[true, ['color', 'name']], [false, ['name']]])('two headers that are clicked add up if multi-sort is %s', async (multiSort, keys) => {
    const { props, answer } = mountLate({ sortBy: [] }, { ...fruit(), multiSort })
    await clickHeader('Color')
    await clickHeader('Name')
    expect(header('Name').ariaSort).toBeNull()
    await answer()
    expect(props.sortBy.map(({ key }) => key)).toEqual(keys)
  })

  test('no tick undoes the one before', async () => {
    const { props, answer, waiting } = mountLate({ modelValue: [0] }, { items: makeRows(9), showSelect: true })
    for (const index of [1, 2]) await tick(index)
    waiting.shift()()
    for (const index of [0, 3]) await tick(index)
    await answer()
    expect(props.modelValue).toEqual([1, 2, 3])
  })

  test('"all" survives the late echo of the list that mirrors it', async () => {
    const models = { modelValue: [], selection: { all: false, values: [] } }
    const { props, answer } = mountLate(models, { items: makeRows(4), showSelect: true })
    await userEvent.click(document.querySelector('thead input'))
    await answer()
    await tick(1)
    await tick(2)
    await answer()
    expect(props.selection).toEqual({ all: true, values: [1, 2] })
    expect(props.modelValue).toEqual([0, 3])
  })

  test.each([
    ['expanded', { showExpand: true }, [0, 1]],
    ['opened', { groupBy: [{ key: 'id' }] }, ['root_id_0', 'root_id_1']],
  ])('two rows can be %s', async (name, given, expected) => {
    const { props, answer } = mountLate({ [name]: [] }, { items: makeRows(4), ...given }, { slots: { expanded: () => h('p') } })
    for (const index of [0, 1]) await userEvent.click(rowElement(index).querySelector('button'))
    await answer()
    expect(props[name]).toEqual(expected)
  })

  test('two filters can be set, and two chips closed', async () => {
    const { answer } = mountLate({ filters: [] }, { headers: columns, items: people, showFilters: true })
    for (const [title, text] of [['Name', 'o'], ['Size', '12']]) {
      await openMenu(title)
      await userEvent.keyboard(`${text}{Enter}`)
    }
    await answer()
    expect(chips()).toEqual(['Name: contains o', 'Size: 12'])
    for (const chip of chips()) await button(`Remove filter ${chip}`).click()
    await answer()
    expect(chips()).toEqual([])
  })

  test('two columns can be hidden and a third pinned', async () => {
    const { answer } = mountLate({ columnLayout: {} }, { ...fruit(), showColumnMenu: true })
    await choose('Color', 'Hide column')
    await choose('Origin', 'Hide column')
    await choose('Notes', 'Pin to start')
    await answer()
    expect(titles()).toEqual(['Notes', 'Name'])
  })
})

test('a tick that the parent refuses never shows, and does not come back with the next', async () => {
  const onUpdate = values => values.includes(2) || (props.modelValue = values)
  const { props } = mountTable({ items: makeRows(5), showSelect: true, modelValue: [], 'onUpdate:modelValue': onUpdate })
  for (const index of [1, 2]) await tick(index)
  expect(drawnRows().map(row => row.ariaSelected)).toEqual(['false', 'true', 'false', 'false', 'false'])
  await tick(3)
  expect(props.modelValue).toEqual([1, 3])
})
