import { expect } from 'vitest'
import { cdp, page } from 'vitest/browser'
import { frames } from '../support/app.ts'
import { drawnRows, mountTable, scroller } from './support.ts'
import './loadedChunks.ts'

export const RTL = { vuetify: { locale: { locale: 'en', rtl: { en: true } } } }

export const fruitHeaders = ['Name', 'Color', 'Origin', 'Notes'].map(title => ({ title, key: title.toLowerCase() }))
export const makeFruit = count => Array.from({ length: count }, (_, id) => (
  { id, name: `Fruit ${id}`, color: ['red', 'green'][id % 2], origin: 'Spain', notes: 'Picked by hand in the early morning' }
))

export const wideHeaders = (count, extra = () => ({})) =>
  Array.from({ length: count }, (_, at) => ({ key: `c${at}`, title: `C${at}`, width: 150, value: row => `${row.id}:${at}`, ...extra(at) }))
export const wideRows = count => Array.from({ length: count }, (_, id) => ({ id }))

const withModels = (props, options) =>
  mountTable({ columnLayout: {}, sortBy: [], ...props }, { models: ['columnLayout', 'sortBy'], ...options })

/** Both resolve once the controls that are switched on have loaded. */
async function mountLoaded (props, options) {
  const mounted = withModels(props, options)
  const controls = { resizable: '.v-infinite-grip', reorderable: '.v-infinite-moving', showColumnMenu: '.v-infinite-column-bar' }
  for (const [name, selector] of Object.entries(controls)) {
    if (props[name]) await expect.poll(() => document.querySelector(selector)).not.toBeNull()
  }
  await frames()
  return mounted
}
export const mountFruit = (props, options) => mountLoaded({ headers: fruitHeaders, items: makeFruit(200), ...props }, options)
export const mountWide = (props, options) => mountLoaded({ headers: wideHeaders(200), items: wideRows(500), ...props }, options)

export const headerCells = () => [...document.querySelectorAll('thead tr:not(.v-data-table-progress) th')]
export const titles = () => headerCells().map(cell => cell.textContent.trim())
export const header = title => headerCells().find(cell => cell.textContent.trim() === title)
export const box = element => element.getBoundingClientRect()
export const widthOf = title => Math.round(box(header(title)).width)
export const grip = title => header(title).querySelector('[role=separator]')
export const cellsOf = row => [...row.querySelectorAll('td:not([aria-hidden])')]
export const cellWith = text => drawnRows().flatMap(cellsOf).find(cell => cell.textContent === text)

export function middleOf (element, shift = 0) {
  const { left, top, width, height } = box(element)
  return { x: left + width / 2 + shift, y: top + height / 2 }
}

export async function scrollSideways (left) {
  scroller().scrollLeft = left
  await frames()
}

/** Checks that each cell of the first row lies exactly under its header, and that no gap shows. */
export function expectColumnsInLine () {
  const edges = cell => [box(cell).left, box(cell).right].map(Math.round)
  const leaves = headerCells().filter(cell => cell.scope !== 'colgroup').sort((a, b) => a.dataset.place - b.dataset.place)
  expect(cellsOf(drawnRows()[0]).map(edges)).toEqual(leaves.map(edges))
  const left = box(scroller()).left + scroller().clientLeft
  const right = left + scroller().clientWidth
  const gaps = [...document.querySelectorAll('.v-infinite-table__gap')].map(box)
  expect(gaps.filter(gap => Math.min(gap.right, right) - Math.max(gap.left, left) > 1)).toEqual([])
}

/** The real mouse, a step at a time. */
const sendMouse = (type, point, buttons) =>
  cdp().send('Input.dispatchMouseEvent', { type, ...point, button: 'left', buttons, clickCount: 1 }).then(() => frames())
export const mouse = {
  down: point => sendMouse('mousePressed', point, 1),
  move: point => sendMouse('mouseMoved', point, 1),
  up: point => sendMouse('mouseReleased', point, 0),
}

/** A real finger. */
const sendTouch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints }).then(() => frames())
export const finger = {
  down: point => sendTouch('touchStart', [point]),
  move: point => sendTouch('touchMove', [point]),
  up: () => sendTouch('touchEnd', []),
}

export async function drag (from, to, pointer = mouse) {
  await pointer.down(from)
  await pointer.move({ x: (from.x + to.x) / 2, y: to.y })
  await pointer.move(to)
  await pointer.up(to)
}

export async function clickHeader (title) {
  await mouse.down(middleOf(header(title), -20))
  await mouse.up(middleOf(header(title), -20))
}

export const dragGrip = (title, distance, pointer) => drag(middleOf(grip(title)), middleOf(grip(title), distance), pointer)

export const menuButton = title => page.getByRole('button', { name: `Column menu for ${title}`, exact: true })
export const menuItem = name => page.getByRole('menuitem', { name, exact: true })

export async function choose (title, action) {
  await menuButton(title).click()
  await menuItem(action).click()
  await frames()
}
