import { expect } from 'vitest'
import { commands } from 'vitest/browser'
import { cell, clickCell, mountEditable, press } from './editingSupport.ts'
import { drawnRows, indexOf } from './support.ts'

export async function mountRanges (props, { models = [], ...options } = {}) {
  const mounted = await mountEditable({ selectCells: true, cellRange: null, ...props }, { models: ['cellRange', ...models], ...options })
  /** The model in a few signs, such as `1 name – 3 size`. */
  const range = () => {
    const given = mounted.props.cellRange
    return given && `${given.from.id} ${given.from.key} – ${given.to.id} ${given.to.key}`
  }
  return { ...mounted, range, expectRange: expected => expect.poll(range).toBe(expected) }
}

export const READ_ONLY = { save: undefined }

export const shift = keys => press(`{Shift>}${keys}{/Shift}`)
export const control = keys => press(`{Control>}${keys}{/Control}`)

/** Selects with the keys, from a cell downwards and to the right. */
export async function select (line, column, height, width = 1) {
  await clickCell(line, column)
  const keys = '{ArrowDown}'.repeat(height - 1) + '{ArrowRight}'.repeat(width - 1)
  if (keys) await shift(keys)
}

/** The drawn cells that are selected, as `line:column`. */
export const marked = () => drawnRows().flatMap(row =>
  [...row.cells].filter(({ ariaSelected }) => ariaSelected === 'true').map(({ cellIndex }) => `${indexOf(row)}:${cellIndex}`))

const textOf = selector => document.querySelector(selector)?.textContent.replace(/\s+/g, ' ').trim()
export const figures = () => textOf('.v-infinite-range-figures')
export const summary = () => textOf('.v-infinite-range-bar > span')
export const handle = () => document.querySelector('.v-infinite-range-handle')

export function middleOf (element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

export async function drag (from, to) {
  await commands.mouse(middleOf(from), 'down')
  await commands.mouse(middleOf(to), 'up')
}

export const dragCells = (from, to) => drag(cell(...from), cell(...to))

/** What the real clipboard holds. */
export async function onClipboard (type = 'text/plain') {
  let text
  addEventListener('paste', event => {
    event.preventDefault()
    event.stopImmediatePropagation()
    text = event.clipboardData.getData(type)
  }, { once: true, capture: true })
  await control('v')
  return text.replaceAll('\r', '')
}
