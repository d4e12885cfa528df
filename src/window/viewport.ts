import { clamp, type Range } from '../source/numbers.ts'
import { Heights } from './heights.ts'
import { rangeOver, rangeToDraw } from './stride.ts'

/** Firefox cannot lay out much above 17 million pixels, nor Chromium above 33 million device pixels. */
export const MAX_HEIGHT = 8_000_000
/** A scaled scrollbar stays one to one for this many pixels at each end. */
const UNSCALED_END = 50_000
/** This close to an end the scroll position must be true, or the user would hit its limit too early. */
const NEAR_END = 3000
/** A longer move that no wheel accounts for is a drag of the scrollbar. */
const MAX_STEP = 2500

export type Align = 'start' | 'center' | 'end' | 'nearest'

/** The scroller, in pixels, as seen from the rows. */
export interface Metrics {
  /** From the top of the first spacer down to the top of the view. */
  position: number
  /** The height of the view. */
  size: number
  /** How far the view can go above the first row, and below the last. */
  lead: number
  trail: number
  /** The scroller's pixels for each of these. Default: 1. */
  scale?: number
}

/** The rows to draw, and the heights of the spacers that stand for the others. */
export interface Layout extends Range {
  before: number
  after: number
  /** The rows in view. */
  visible: Range
}

/** Holds the point `share` of the way down a row, plus `offset`, at the same share of the view. */
interface Anchor {
  row: number
  offset: number
  share: number
  /** Asked for by name: it holds until its rows have loaded or the user scrolls. */
  pinned?: boolean
}

const SHARES = { start: 0, center: 0.5, end: 1 }

/**
 * Which rows are in view. The truth is an anchor, a row and an offset from it, and not the scroll position.
 * Scrolling moves the anchor, and the first spacer takes up any difference between the two. So a height that changes
 * above the view moves nothing and does not interrupt a fling, and a list may be taller than a browser allows.
 */
export class Viewport {
  count = 0
  heights: Heights
  metrics: Metrics
  /** Where the scroller has to be for the last layout to hold. */
  position = 0

  private anchor: Anchor = { row: 0, offset: 0, share: 0 }
  private wantsTruePosition = false
  private drawn: Range = { start: 0, end: 0 }
  /** The way of the last move if it was a step, else 0. */
  private heading = 0
  /** How many of the user's moves in a row have left the whole view behind. */
  private leaps = 0

  /** `overscan` is how many pixels are drawn beyond each side of the view. */
  constructor (estimate: number, size: number, private readonly overscan = 120) {
    this.heights = new Heights(estimate)
    this.metrics = { position: 0, size, lead: 0, trail: 0 }
  }

  /** The row that was asked for by name, until the view is let go. */
  get target (): number | undefined {
    return this.anchor.pinned ? this.anchor.row : undefined
  }

  /** The top of the view, from the top of a list of full height. */
  get top (): number {
    const { size, lead, trail } = this.metrics
    return clamp(this.anchoredTop, -lead, this.total - size + trail)
  }

  /** Follows the user to `metrics.position`. `wheeled` is how far a wheel has lately been turned. */
  scroll (wheeled = 0): void {
    const { position, size, trail } = this.metrics
    const distance = position - this.position
    const lastPosition = this.total - this.excess - size + trail
    const leaptToEnd = position >= lastPosition - 1 && distance > size
    const isDrag = Math.abs(distance) > Math.max(MAX_STEP, size) + wheeled
    const isStep = Math.abs(distance) < size
    this.heading = isStep ? Math.sign(distance) : 0
    this.leaps = isStep ? 0 : this.leaps + 1
    if (leaptToEnd) {
      this.anchor = { row: Math.max(0, this.count - 1), offset: trail, share: 1, pinned: true }
    } else if (isDrag) {
      this.jump()
    } else {
      // The anchor stays on a row that was in view, so that unmeasured rows that come in cannot push it.
      const { pinned, row } = this.anchor
      this.anchorAt(pinned ? this.heights.rowAt(this.top, this.count) : row, this.top + distance)
    }
    this.position = position
  }

  /** Goes to the rows that the scrollbar points at. */
  jump (): void {
    const { position } = this.metrics
    const top = position + this.excess * this.shareOf(position, this.total - this.excess)
    this.anchorAt(this.heights.rowAt(top, this.count), top)
    this.position = position
  }

  scrollTo (row: number, align: Align, offset = 0): void {
    const edge = align === 'nearest' ? this.nearestEdge(row) : align
    if (!edge) return
    this.anchor = { row, offset, share: SHARES[edge], pinned: true }
    this.wantsTruePosition = true
    this.heading = 0
    this.leaps = 0
  }

  /** Whether a row is cut by the top edge and leaves most of the view to others, which are then the ones being read. */
  isLeaving (row: number): boolean {
    const start = this.heights.offsetOf(row) - this.top
    return start < -1 && start + this.heights.get(row) < this.metrics.size / 2
  }

  /** Keeps this row where it is, whatever changes around it. */
  hold (row: number): void {
    this.anchorAt(row, this.top)
  }

  /** Keeps a row where it is when its index changes. */
  follow (from: number, to: number): void {
    // From the anchor and not from `top`, which a list that has just become shorter would cut off.
    this.anchorAt(from, this.anchoredTop)
    this.anchor.row = to
    this.heights.shift(to - from)
  }

  /** Scrolling has paused, so the thumb can be put right if it is visibly off. */
  rest (): void {
    this.leaps = 0
    const thumbPixel = (this.total - this.excess) / this.metrics.size
    this.wantsTruePosition ||= Math.abs(this.truePosition - this.position) > thumbPixel
  }

  /** With `drawsAll` there is no window, only the anchor that keeps rows from jumping. */
  layout (drawsAll = false): Layout {
    const { heights, count, total, excess, top, metrics: { size } } = this
    // While the scrollbar is dragged, nobody sees the rows around the view.
    const overscan = this.leaps > 1 ? 0 : this.overscan
    // A list that is off the page draws the screenful nearest to it.
    const view = { offset: clamp(top, 0, total - size), size, heading: this.heading, overscan }
    this.drawn = drawsAll ? { start: 0, end: count } : rangeToDraw(heights, count, view, this.drawn)

    const above = heights.offsetOf(this.drawn.start)
    const below = total - heights.offsetOf(this.drawn.end)
    // What lies between the anchor and the scroll position is left out of the first spacer, the rest out of the second.
    const spacers = (): Pick<Layout, 'before' | 'after'> => {
      const leftOut = top - this.position
      return { before: above - leftOut, after: below - (excess - leftOut) }
    }
    const { before, after } = spacers()
    const isNearEnd = Math.min(above, below, before, after) < NEAR_END
    if (this.wantsTruePosition || isNearEnd) this.position = this.truePosition
    this.wantsTruePosition = false

    const visible = rangeOver(heights, count, top + 1, top + size - 1)
    // In a grid, only the last card of a line has a height.
    while (drawsAll && visible.start > 0 && heights.get(visible.start - 1) === 0) visible.start--
    return { ...this.drawn, ...spacers(), visible }
  }

  /** The edge of the view at which a row shows after the shortest scroll. Undefined if it is in full view. */
  private nearestEdge (row: number): 'start' | 'end' | undefined {
    const height = this.heights.get(row)
    const cutAbove = this.top - this.heights.offsetOf(row)
    const cutBelow = height - this.metrics.size - cutAbove
    if (cutAbove <= 0 && cutBelow <= 0) return undefined
    return cutAbove > 0 || height > this.metrics.size ? 'start' : 'end'
  }

  private get anchoredTop (): number {
    const { row, offset, share } = this.anchor
    return this.heights.offsetOf(row) + share * (this.heights.get(row) - this.metrics.size) + offset
  }

  private get total (): number {
    return this.heights.offsetOf(this.count)
  }

  /** The height that the spacers leave out. */
  private get excess (): number {
    return Math.max(0, this.total - MAX_HEIGHT)
  }

  private get truePosition (): number {
    return this.top - this.excess * this.shareOf(this.top, this.total)
  }

  /** How far an offset is through the scaled part of a height, from 0 to 1. */
  private shareOf (offset: number, height: number): number {
    if (this.excess === 0) return 0
    const scaledHeight = height - this.metrics.size - 2 * UNSCALED_END
    return clamp((offset - UNSCALED_END) / scaledHeight, 0, 1)
  }

  private anchorAt (row: number, top: number): void {
    this.anchor = { row, offset: top - this.heights.offsetOf(row), share: 0 }
  }
}
