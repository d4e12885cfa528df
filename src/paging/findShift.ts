import type { Range } from '../source/numbers.ts'
import type { IdOf, Lines } from './listing.ts'

/** A row whose successor is now further off than this has itself been moved. */
const NEAR = 3

/** A row that stays where it is on screen while its line changes. */
export interface Shift {
  from: number
  to: number
}

/**
 * Where the rows being read have gone. It goes by the first of them that still stands with its successor, since the view
 * must not chase a row that was moved away; failing that, by the nearest other row that both lists hold.
 */
export function findShift<T> (before: Lines<T>, after: Pick<Lines<T>, 'lineOf'>, reading: Range, idOf: IdOf<T>): Shift | undefined {
  const common: Shift[] = []
  for (const [from, row] of before.entries()) {
    const to = after.lineOf(idOf(row))
    if (to !== undefined) common.push({ from, to })
  }
  const isFollowed = (shift: Shift, at: number): boolean => {
    const step = (common[at + 1]?.to ?? -Infinity) - shift.to
    return step > 0 && step <= NEAR + (common[at + 1].from - shift.from)
  }
  const steady = common.filter(isFollowed)
  const candidates = steady.length > 0 ? steady : common
  return candidates.find(({ from }) => from >= reading.start) ?? candidates.at(-1)
}
