import { includes, indexesOf, type Range } from '../source/numbers.ts'
import type { Heights } from './heights.ts'
import type { Layout } from './viewport.ts'

/** Millions of pixels down, measurements are rounded, and another spacer rounds them another way. */
const ROUNDING = 0.6

/** What to draw: a run of rows between two spacers of these heights. */
export interface Slice extends Range {
  before: number
  after: number
  /** One more row, from outside the run. It stands next to the run, out of view, in place of a part of the spacer. */
  kept?: number
}

export function toSlice ({ start, end, before, after }: Layout, heights: Heights, kept: number | undefined): Slice {
  const slice = { start, end, before, after }
  if (kept === undefined || includes(slice, kept)) return slice
  const spacer = kept < start ? 'before' : 'after'
  return { ...slice, kept, [spacer]: Math.max(0, slice[spacer] - heights.get(kept)) }
}

export function isSameSlice (a: Slice, b: Slice): boolean {
  const hasSameRows = a.start === b.start && a.end === b.end && a.kept === b.kept
  return hasSameRows && Math.abs(a.before - b.before) < ROUNDING && Math.abs(a.after - b.after) < ROUNDING
}

/** The rows to draw, in order. */
export function linesOf (slice: Slice): number[] {
  const { kept, start } = slice
  if (kept === undefined) return indexesOf(slice)
  return kept < start ? [kept, ...indexesOf(slice)] : [...indexesOf(slice), kept]
}
