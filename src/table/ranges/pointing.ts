import { clamp, includes, type Range } from '../../source/numbers.ts'
import { rowElements, type WindowElements } from '../../window/elements.ts'
import { outerScroller, overflows } from '../../window/scroller.ts'

/** This many pixels from an edge the rows begin to scroll. */
const EDGE = 16
/** For each pixel further out they go this many pixels faster in each millisecond, up to `MAX_SPEED`. */
const GAIN = 0.025
const MAX_SPEED = 4

export interface Point {
  clientX: number
  clientY: number
}

/** How far a number lies below or above two bounds, with its sign. */
const beyond = (value: number, min: number, max: number): number => value - clamp(value, min, max)

function nearest<T> (list: T[], distanceOf: (entry: T) => number): T | undefined {
  const distances = list.map(distanceOf)
  return list[distances.indexOf(Math.min(...distances))]
}

/** Of the lines in view, the one that is nearest to a point, and the nearest of its cells that pass. */
export function cellNear (
  elements: WindowElements, visible: Range, { clientX, clientY }: Point, passes: (cell: HTMLElement) => boolean,
): { line: number, cell: HTMLElement | undefined } | undefined {
  const { left, right } = elements.container.getBoundingClientRect()
  const x = clamp(clientX, left + 1, right - 1)
  function distanceOf (element: HTMLElement): number {
    const box = element.getBoundingClientRect()
    // A box ends before the pixel on which the next begins.
    return Math.abs(beyond(x, box.left, box.right - 1)) + Math.abs(beyond(clientY, box.top, box.bottom - 1))
  }
  const rows = [...rowElements(elements)].filter(([line]) => includes(visible, line))
  const [line, row] = nearest(rows, ([, element]) => distanceOf(element)) ?? []
  if (line === undefined || !row) return undefined
  // A pinned cell lies over those that are scrolled.
  const isPinned = (cell: HTMLElement): boolean => cell.matches('.v-data-table-column--fixed, .v-data-table-column--fixed-end')
  const cells = ([...row.children] as HTMLElement[]).filter(passes)
  return { line, cell: nearest(cells, cell => distanceOf(cell) - (isPinned(cell) ? 0.5 : 0)) }
}

/** Scrolls the rows while a point is at their edge, by as much as suits this many milliseconds. */
export function scrollAtEdges ({ container, header, footer }: WindowElements, { clientX, clientY }: Point, time: number): void {
  const distanceFor = (depth: number): number => clamp(depth * GAIN, -MAX_SPEED, MAX_SPEED) * time
  const box = container.getBoundingClientRect()
  const isOwn = overflows(container)
  const scroller = isOwn ? container : outerScroller(container)
  const view = scroller === document.documentElement ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect()
  const top = Math.max(0, view.top, header?.getBoundingClientRect().bottom ?? 0)
  const bottom = Math.min(innerHeight, view.bottom, footer?.getBoundingClientRect().top ?? Infinity)

  const depth = beyond(clientY, top + EDGE, bottom - EDGE)
  // A page scrolls only as far as the rows go.
  const hasMore = isOwn || (depth > 0 ? box.bottom > bottom : box.top < top)
  if (depth !== 0 && hasMore) scroller.scrollBy({ top: distanceFor(depth), behavior: 'instant' })
  const side = beyond(clientX, Math.max(0, box.left) + EDGE, Math.min(innerWidth, box.right) - EDGE)
  if (side !== 0) container.scrollBy({ left: distanceFor(side), behavior: 'instant' })
}
