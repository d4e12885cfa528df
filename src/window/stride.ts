import { covers, type Range } from '../source/numbers.ts'
import type { Heights } from './heights.ts'

/** Pixels drawn beyond the overscan in the direction of travel, so that most scroll steps find their rows there. */
const STRIDE = 320
/** Bounds the window when rows have no height. */
const MAX_WINDOW = 500

/** The part of a list that can be seen, in pixels, along either axis. */
export interface View {
  offset: number
  size: number
  /** The way of the last move if it was a step, 1 or -1, and else 0. */
  heading: number
  /** Pixels to draw beyond each side. */
  overscan: number
}

/** The rows that lie between two offsets. */
export function rangeOver (heights: Heights, count: number, from: number, to: number): Range {
  const start = heights.rowAt(from, count)
  return { start, end: Math.min(count, start + MAX_WINDOW, heights.rowAt(to, count) + 1) }
}

/** The rows to draw for a view. Those that are `drawn` stay for as long as they will do, so the window moves in strides. */
export function rangeToDraw (heights: Heights, count: number, view: View, drawn: Range): Range {
  const { offset, size, heading, overscan } = view
  const around = (before: number, after: number): Range =>
    rangeOver(heights, count, offset - overscan - before, offset + size + overscan + after)

  const fillsView = covers(drawn, around(0, 0))
  const isCloseBy = covers(around(2 * STRIDE, 2 * STRIDE), drawn)
  if (fillsView && isCloseBy) return drawn
  return around(heading < 0 ? STRIDE : 0, heading > 0 ? STRIDE : 0)
}
