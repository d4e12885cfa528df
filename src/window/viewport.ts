import { clamp, type Range } from '../source/numbers.ts'
import { Heights } from './heights.ts'

/** Firefox cannot lay out much above 17 million pixels, nor Chromium above 33 million device pixels. */
export const MAX_HEIGHT = 8_000_000
/** A scaled scrollbar stays one to one for this many pixels at each end. */
const UNSCALED_END = 50_000
/** This close to an end the scroll position must be true, or the user would hit its limit too early. */
const NEAR_END = 3000
/** A longer move that no wheel accounts for is a drag of the scrollbar. */
const MAX_STEP = 2500
/** Pixels drawn beyond each side of the view. */
const OVERSCAN = 120
/** Pixels drawn beyond that in the direction of travel, so that most scroll steps find their rows there. */
const STRIDE = 320
/** Bounds the window when rows have no height. */
const MAX_WINDOW = 500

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

const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && outer.end >= inner.end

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

  constructor (estimate: number, size: number) {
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
    const atEnd = position >= this.total - this.excess - size + trail - 1
    this.heading = Math.abs(distance) < size ? Math.sign(distance) : 0
    if (atEnd && distance > size) {
      this.anchor = { row: Math.max(0, this.count - 1), offset: trail, share: 1, pinned: true }
    } else if (Math.abs(distance) > Math.max(MAX_STEP, size) + wheeled) {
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
    if (align === 'nearest') {
      const above = this.top - this.heights.offsetOf(row)
      const below = this.heights.get(row) - this.metrics.size - above
      if (above <= 0 && below <= 0) return
      align = above > 0 || this.heights.get(row) > this.metrics.size ? 'start' : 'end'
    }
    this.anchor = { row, offset, share: { start: 0, center: 0.5, end: 1 }[align], pinned: true }
    this.wantsTruePosition = true
    this.heading = 0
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
    const thumbPixel = (this.total - this.excess) / this.metrics.size
    this.wantsTruePosition ||= Math.abs(this.truePosition - this.position) > thumbPixel
  }

  /** With `drawsAll` there is no window, only the anchor that keeps rows from jumping. */
  layout (drawsAll = false): Layout {
    const { heights, count, total, excess, top, metrics: { size } } = this
    const rangeOver = (from: number, to: number): Range => {
      let start = heights.rowAt(from, count)
      // In a grid, only the last card of a line has a height.
      while (drawsAll && start > 0 && !heights.get(start - 1)) start--
      return { start, end: Math.min(count, start + MAX_WINDOW, heights.rowAt(to, count) + 1) }
    }
    // A list that is off the page draws the screenful nearest to it.
    const near = clamp(top, 0, total - size)
    const around = (up: number, down: number): Range => rangeOver(near - OVERSCAN - up, near + size + OVERSCAN + down)
    if (drawsAll) {
      this.drawn = { start: 0, end: count }
    } else if (!covers(this.drawn, around(0, 0)) || !covers(around(2 * STRIDE, 2 * STRIDE), this.drawn)) {
      this.drawn = around(this.heading < 0 ? STRIDE : 0, this.heading > 0 ? STRIDE : 0)
    }
    const { start, end } = this.drawn
    const above = heights.offsetOf(start)
    const below = total - heights.offsetOf(end)

    let hidden = top - this.position
    const room = Math.min(above, below, above - hidden, below - excess + hidden)
    if (this.wantsTruePosition || room < NEAR_END) {
      this.position = this.truePosition
      hidden = top - this.position
    }
    this.wantsTruePosition = false
    return { start, end, before: above - hidden, after: below - excess + hidden, visible: rangeOver(top + 1, top + size - 1) }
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
    return this.excess && clamp((offset - UNSCALED_END) / (height - this.metrics.size - 2 * UNSCALED_END), 0, 1)
  }

  private anchorAt (row: number, top: number): void {
    this.anchor = { row, offset: top - this.heights.offsetOf(row), share: 0 }
  }
}
