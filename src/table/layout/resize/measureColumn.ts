import { toPixels } from '../../columns/widths.ts'

/** No column gets narrower, in pixels, unless its `minWidth` says so. */
const LEAST_WIDTH = 48
const CELL_PADDING = 32
export const GREATEST_WIDTH = 4000

export interface WidthLimits {
  min: number
  max: number
}

/** Read from the header's cell, since the browser has there turned `em` and its like into pixels. */
export function limitsOf (cell: HTMLElement, isPinned: boolean, declaredMin: number | string | undefined): WidthLimits {
  const style = getComputedStyle(cell)
  const buttons = cell.querySelector<HTMLElement>('.v-infinite-header__controls')?.offsetWidth ?? 0
  const max = toPixels(style.maxWidth) ?? GREATEST_WIDTH
  // Vuetify raises the `minWidth` of a pinned column to its width.
  const given = toPixels(isPinned ? declaredMin : style.minWidth)
  return { min: given || Math.min(max, Math.max(LEAST_WIDTH, CELL_PADDING + buttons)), max }
}

/** The width at which none of these cells wraps. Copies are measured, so that the table does not stir. */
export function widthOfContent (cells: HTMLElement[], scroller: HTMLElement): number {
  const table = document.createElement('table')
  table.className = 'v-infinite-table__ruler'
  for (const cell of cells) {
    const copy = cell.cloneNode(true) as HTMLElement
    Object.assign(copy.style, { width: 'auto', minWidth: 0, maxWidth: 'none' })
    // A copy of a checked radio button would uncheck the original.
    for (const input of copy.querySelectorAll('input')) input.removeAttribute('name')
    const section = cell.matches('th') ? table.createTHead() : table.createTBody()
    section.insertRow().append(copy)
  }
  scroller.append(table)
  const width = Math.ceil(parseFloat(getComputedStyle(table).width))
  table.remove()
  return width
}
