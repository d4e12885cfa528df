import { indexesOf, type Range } from '../source/numbers.ts'
import type { PageBudget } from './pageBudget.ts'
import type { Stage } from './stage.ts'

/** Turns the lines that are drawn into the pages that are wanted. */
export class PageWindow<T> {
  /** Undefined while the user is passing through. */
  lines?: Range
  /** The way that the user scrolls: 1, -1, or 0 to fetch nothing ahead. */
  direction = 0
  /** Lines that are wanted wherever the window is. */
  demanded: number[] = []

  constructor (private readonly stage: Stage<T>, private readonly budget: PageBudget) {}

  /** Follows rows that have moved to other lines. */
  moveBy (distance: number): void {
    this.lines &&= { start: this.lines.start + distance, end: this.lines.end + distance }
  }

  pagesInView (): number[] {
    const { lines, stage: { listing } } = this
    if (!lines) return []
    const last = this.pageAt(lines.end - 1)
    const first = listing.count > 0 ? Math.min(this.pageAt(lines.start), last) : 0
    return indexesOf({ start: first, end: last + 1 })
  }

  wantedPages (): number[] {
    return [...new Set([...this.pagesAround(), ...this.demanded.map(line => this.pageAt(line))])]
  }

  private pageAt (line: number): number {
    const { listing, drift } = this.stage
    return Math.min(listing.lastPage, listing.pageOf(Math.max(0, line + drift.lines)))
  }

  /** The pages in view, and one more: the listing's probe for its end, or else the page ahead. */
  private pagesAround (): number[] {
    const { lines, direction, stage: { listing, drift } } = this
    if (!lines) return []
    const pages = this.pagesInView()
    const { probe, lastPage } = listing
    if (probe !== undefined) {
      // Lines past the last page that may have rows stand for nothing, and need no page until the end is found.
      const isPastEnd = listing.pageOf(lines.start + drift.lines) > lastPage
      return isPastEnd ? [probe] : [...pages, probe]
    }
    const ahead = direction > 0 ? pages[pages.length - 1] + 1 : pages[0] - 1
    const hasPageAhead = direction !== 0 && ahead >= 0 && ahead <= lastPage
    return hasPageAhead && this.budget.hasRoomBeside(pages.length) ? [...pages, ahead] : pages
  }
}
