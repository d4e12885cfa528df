import { rowElements, type WindowElements } from './elements.ts'
import type { Metrics } from './viewport.ts'

/** By how many pixels the two rulers may differ without a transform. */
const ROUNDING = 2

/** An element's edges, in pixels of layout from an origin that all elements share. */
type Ruler = (element: HTMLElement) => { top: number, bottom: number }

/** Exact to a fraction of a pixel, but any transform distorts it, such as that of a dialog while it opens. */
const asPainted: Ruler = element => element.getBoundingClientRect()

/** In whole pixels, and blind to transforms and to scrolling. */
const asLaidOut: Ruler = element => {
  let top = element.offsetTop
  for (let parent = element.offsetParent; parent instanceof HTMLElement; parent = parent.offsetParent) {
    top += parent.offsetTop + parent.clientTop
  }
  return { top, bottom: top + element.offsetHeight }
}

/**
 * How far transforms and CSS `zoom` stretch the list: exactly 1 if they do not. It is taken over the whole list, where
 * even the last frames of a transition add up to pixels.
 */
function scaleOf ({ before, after }: WindowElements): number {
  const [painted, laidOut] = [asPainted, asLaidOut].map(ruler => ruler(after).bottom - ruler(before).top)
  return Math.abs(painted - laidOut) > ROUNDING && laidOut > 0 ? painted / laidOut : 1
}

const rulerFor = (elements: WindowElements): Ruler => scaleOf(elements) === 1 ? asPainted : asLaidOut

function heightOf (element: HTMLElement | null | undefined, ruler: Ruler): number {
  if (!element) return 0
  const { top, bottom } = ruler(element)
  return bottom - top
}

function readElement (scroller: HTMLElement, elements: WindowElements): Metrics {
  const ruler = rulerFor(elements)
  const { scrollTop, scrollHeight, clientHeight, clientTop } = scroller
  const stickyParts = scroller === elements.container ? [elements.header, elements.footer] : []
  const coveredAbove = heightOf(stickyParts[0], ruler)
  const coveredBelow = heightOf(stickyParts[1], ruler)
  const contentTop = ruler(scroller).top + clientTop - (ruler === asPainted ? scrollTop : 0)
  const lead = ruler(elements.before).top - contentTop - coveredAbove
  return {
    position: scrollTop - lead,
    size: Math.max(1, clientHeight - coveredAbove - coveredBelow),
    lead,
    trail: scrollHeight - (ruler(elements.after).bottom - contentTop) - coveredBelow,
  }
}

/** The page scrolls in pixels of the screen, which a zoomed list does not share. Vuetify's app bar covers its top. */
function readPage (elements: WindowElements): Metrics {
  const scale = Math.abs(scaleOf(elements)) || 1
  const { scrollTop, scrollHeight, clientHeight } = document.documentElement
  const covered = parseFloat(getComputedStyle(elements.container).getPropertyValue('--v-layout-top')) || 0
  const position = covered - asPainted(elements.before).top / scale
  return {
    position,
    size: Math.max(1, clientHeight / scale - covered),
    lead: scrollTop / scale - position,
    trail: (scrollHeight - scrollTop - asPainted(elements.after).bottom) / scale,
    scale,
  }
}

export function readMetrics (scroller: HTMLElement, elements: WindowElements): Metrics {
  return scroller === document.documentElement ? readPage(elements) : readElement(scroller, elements)
}

/** From the container's top edge down to the rows: the height of a header, for example. */
export function readHeadroom (elements: WindowElements): number {
  const ruler = rulerFor(elements)
  return ruler(elements.before).top - ruler(elements.container).top
}

/** The heights of the rows that are drawn, given in their order. A row that has no element has no height. */
export function readHeights (elements: WindowElements, indexes: number[]): number[] {
  const ruler = rulerFor(elements)
  const rows = rowElements(elements)
  const heights = new Array<number>(indexes.length)
  let bottom = ruler(elements.after).top
  for (let at = indexes.length - 1; at > 0; at--) {
    const row = rows.get(indexes[at])
    const top = row ? ruler(row).top : bottom
    heights[at] = bottom - top
    bottom = top
  }
  // The first row takes in any margin above it.
  if (indexes.length) heights[0] = bottom - ruler(elements.before).bottom
  return heights
}
