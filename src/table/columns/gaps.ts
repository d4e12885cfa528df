import type { Attributes } from '../types.ts'

export const GAP_CLASS = 'v-infinite-table__gap'
/** HTML lets a cell span no more columns. */
const MAX_SPAN = 1000

/** The attributes of the empty cells that stand for the columns from `start` up to `end`. */
export function gapsOver (start: number, end: number): Attributes[] {
  const gaps = []
  for (let from = start; from < end; from += MAX_SPAN) {
    // Keyed by place, so that Vue never moves a cell past a gap: a cell that is moved loses the focus.
    gaps.push({ key: from, colspan: Math.min(MAX_SPAN, end - from), class: GAP_CLASS, 'aria-hidden': true })
  }
  return gaps
}
