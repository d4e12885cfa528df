import type { WindowElements } from './elements.ts'
import { readHeadroom, readMetrics } from './measure.ts'
import type { Viewport } from './viewport.ts'

/** Whether a `height` prop limits its element whatever the parent is. */
export const isFixedHeight = (height: unknown): boolean => Boolean(height) && !/%|auto/.test(String(height))

export const overflows = (element: Element): boolean => element.scrollHeight > element.clientHeight + 1

/** The nearest ancestor that scrolls, or the page. */
export function outerScroller (element: HTMLElement): HTMLElement {
  for (let parent = element.parentElement; parent && parent !== document.documentElement; parent = parent.parentElement) {
    if (overflows(parent) && /auto|scroll/.test(getComputedStyle(parent).overflowY)) return parent
  }
  return document.documentElement
}

/** Ties a viewport to whatever scrolls its rows: their container, an ancestor or the page. */
export class Scroller {
  /** Undefined while the rows are not on the page. */
  private element?: HTMLElement
  private isContainer = false
  /** Where we last saw, or put, the scroller. Any other position is the user's doing. */
  private knownPosition = 0

  constructor (private readonly viewport: Viewport, private readonly hasOwnHeight: () => boolean) {}

  get isOnPage (): boolean {
    return this.element !== undefined
  }

  /** The rows' own container scrolls them. */
  get isOwn (): boolean {
    return this.isOnPage && this.isContainer
  }

  /** Brings the viewport's metrics up to date. Returns false if the rows are hidden. */
  read (elements: WindowElements | undefined): elements is WindowElements {
    const previous = this.element
    this.element = undefined
    if (!elements?.container.offsetWidth) return false

    const { container } = elements
    const fitsOnScreen = container.clientHeight <= innerHeight
    this.isContainer = this.hasOwnHeight() || overflows(container) || fitsOnScreen
    this.element = this.isContainer ? container : outerScroller(container)
    this.viewport.metrics = readMetrics(this.element, elements)
    if (this.element !== previous) this.adopt(previous === undefined)
    return true
  }

  /** The scroller has been off the page, which loses its position. */
  forget (): void {
    this.element = undefined
  }

  /** Moves the viewport as far as the user has scrolled since the last look. Returns that distance. */
  followUser (wheeled: number): number {
    const { viewport } = this
    const distance = viewport.metrics.position - this.knownPosition
    if (Math.abs(distance) < 0.1) return 0
    viewport.position = this.knownPosition
    viewport.scroll(wheeled)
    this.knownPosition = viewport.position
    return distance
  }

  /** Takes the position that was last read for the browser's doing, not the user's. */
  acceptPosition (): void {
    this.knownPosition = this.viewport.metrics.position
  }

  /** Scrolls to where the viewport's layout needs it. */
  obey (): void {
    const { viewport, element } = this
    const { position, lead, scale = 1 } = viewport.metrics
    if (!element || Math.abs(viewport.position - position) < 1) return
    element.scrollTo({ top: (viewport.position + lead) * scale, behavior: 'instant' })
    viewport.metrics.position = element.scrollTop / scale - lead
    this.acceptPosition()
  }

  /** Goes to the start of the list. A page that is still above the list stays where it is. */
  rewind (elements: WindowElements | undefined): void {
    const { viewport } = this
    if (this.isOnPage && elements) {
      viewport.position = this.isOwn ? -viewport.metrics.lead : Math.min(this.knownPosition, -readHeadroom(elements))
      this.obey()
    } else {
      viewport.metrics.position = -viewport.metrics.lead
    }
    viewport.jump()
  }

  /** A container that was hidden gets its place back. Any other new scroller tells the viewport where it is. */
  private adopt (wasHidden: boolean): void {
    const { viewport } = this
    const hasPlaceToRestore = wasHidden && this.isContainer && viewport.top > 0
    if (viewport.target === undefined && !hasPlaceToRestore) viewport.jump()
    this.acceptPosition()
  }
}
