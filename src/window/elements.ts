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

/** The first element of each row that is drawn, by index. */
export function rowElements ({ body }: WindowElements): Map<number, HTMLElement> {
  const rows = new Map<number, HTMLElement>()
  for (const element of body.children) {
    const index = element.getAttribute('data-index')
    if (index) rows.set(Number(index), element as HTMLElement)
  }
  return rows
}

/** The index of the row that a node is in. A row reaches down to the next one, so it may be any number of elements. */
export function rowHolding ({ body, after }: WindowElements, node: EventTarget | null | undefined): number | undefined {
  let index: number | undefined
  for (const element of body.children) {
    if (element === after) break
    const own = element.getAttribute('data-index')
    if (own) index = Number(own)
    if (element.contains(node as Node | null)) return index
  }
  return undefined
}

/** What has focus in the document, or the shadow root, that an element is in. */
export const focusAround = (element: Element): Element | null => (element.getRootNode() as Document).activeElement

/** Undefined in a DOM that has no layout and so no such observer, as jsdom. Nothing ever comes into view there. */
export function observeIntersections (
  targets: Element[], onChange: IntersectionObserverCallback, options?: IntersectionObserverInit,
): IntersectionObserver | undefined {
  if (typeof IntersectionObserver === 'undefined') return undefined
  const observer = new IntersectionObserver(onChange, options)
  for (const target of targets) observer.observe(target)
  return observer
}
