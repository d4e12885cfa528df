import type { Metrics } from './viewport.ts'

export interface WindowElements {
  /** Scrolls the rows if its height is limited. */
  container: HTMLElement
  /** The parent of the rows. The first element of each has a `data-index`. */
  body: HTMLElement
  /** The spacers around the rows. */
  before: HTMLElement
  after: HTMLElement
  /** Sticky parts that cover the top and the bottom of the container. */
  header?: HTMLElement | null
  footer?: HTMLElement | null
}

/** Whether a `height` prop limits its element whatever the parent is. */
export const isFixedHeight = (height: unknown): boolean => !!height && !/%|auto/.test(String(height))

export const overflows = (element: Element): boolean => element.scrollHeight > element.clientHeight + 1

/** The nearest ancestor that scrolls, or the page. */
export function outerScroller (element: HTMLElement): HTMLElement {
  for (let parent = element.parentElement; parent && parent !== document.documentElement; parent = parent.parentElement) {
    if (overflows(parent) && /auto|scroll/.test(getComputedStyle(parent).overflowY)) return parent
  }
  return document.documentElement
}

/** Client rectangles are scaled while a dialog opens; layout is not. */
export function scaleOf (element: HTMLElement): number {
  const { width } = element.getBoundingClientRect()
  return Math.abs(width - element.offsetWidth) > 1 ? width / element.offsetWidth : 1
}

export function readMetrics (scroller: HTMLElement, { container, before, after, header, footer }: WindowElements): Metrics {
  const scale = scaleOf(container)
  const isPage = scroller === document.documentElement
  const isOwn = scroller === container
  const origin = isPage ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop
  const coveredAbove = isPage
    ? parseFloat(getComputedStyle(container).getPropertyValue('--v-layout-top')) || 0 // Vuetify's app bar
    : isOwn && header ? header.getBoundingClientRect().height / scale : 0
  const coveredBelow = isOwn && footer ? footer.offsetHeight : 0

  const { scrollTop, scrollHeight, clientHeight } = scroller
  const position = coveredAbove - (before.getBoundingClientRect().top - origin) / scale
  return {
    position,
    size: Math.max(1, clientHeight - coveredAbove - coveredBelow),
    lead: scrollTop - position,
    trail: scrollHeight - scrollTop - (after.getBoundingClientRect().bottom - origin) / scale - coveredBelow,
  }
}

/** The first element of each row that is drawn, by index. */
export function rowElements ({ body }: WindowElements): Map<number, HTMLElement> {
  const rows = new Map<number, HTMLElement>()
  for (const element of body.children) {
    const index = element.getAttribute('data-index')
    if (index) rows.set(+index, element as HTMLElement)
  }
  return rows
}

/** The heights of these rows. A row reaches down to the next one, so it may be any number of elements. */
export function readHeights (elements: WindowElements, indexes: number[]): number[] {
  const scale = scaleOf(elements.container)
  const rows = rowElements(elements)
  let bottom = elements.after.getBoundingClientRect().top
  return [...indexes].reverse().map(index => {
    const top = index === indexes[0]
      ? elements.before.getBoundingClientRect().bottom
      : rows.get(index)?.getBoundingClientRect().top ?? bottom
    const height = (bottom - top) / scale
    bottom = top
    return height
  }).reverse()
}
