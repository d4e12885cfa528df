import type { Range } from '../../source/numbers.ts'
import type { Attributes } from '../base/types.ts'

export const GAP_CLASS = 'v-infinite-table__gap'
/** HTML lets a cell span no more columns. */
const MAX_SPAN = 1000

/** The gaps that stand for the columns from `start` up to `end`. */
export function gapsOver (start: number, end: number): Range[] {
  const gaps = []
  for (let from = start; from < end; from += MAX_SPAN) gaps.push({ start: from, end: Math.min(end, from + MAX_SPAN) })
  return gaps
}

/** The places that are drawn, of `count`, with the gaps between them. */
export function withGaps (places: number[], count: number): (number | Range)[] {
  return [...places, count].flatMap((place, at) => [...gapsOver(at > 0 ? places[at - 1] + 1 : 0, place), place]).slice(0, -1)
}

/** Keyed by place, so that Vue never moves a cell past a gap: a cell that is moved loses the focus. */
export const gapAttributes = ({ start, end }: Range): Attributes =>
  ({ key: start, colspan: end - start, class: GAP_CLASS, 'aria-hidden': true })
