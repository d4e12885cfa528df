import { includes, type Range } from '../source/numbers.ts'
import type { IdOf, Lines } from './listing.ts'

/** A row whose successor is now further off than this has itself been moved. */
const NEAR = 3
/** How many other places are loaded in search of the rows being read. */
const MAX_TRIES = 4

/** A row that stays where it is on screen while its line changes. */
export interface Shift {
  from: number
  to: number
}

/**
 * Where the rows being read have gone. It goes by the first of them that still stands with its successor, since the view
 * must not chase a row that was moved away; failing that, by the nearest other row that does. A row that stands alone
 * counts only if it is being read.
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
  const candidates = steady.length > 0 ? steady : common.filter(({ from }) => includes(reading, from))
  return candidates.find(({ from }) => from >= reading.start) ?? candidates.at(-1)
}

/** How many lines further down the rows on show are in a listing that loads behind them. It is a guess until they turn up. */
export class Drift {
  lines = 0
  /** What it is if the server puts changed rows where they are shown, and if it moves no row in view at all. */
  private ifAgreed = 0
  private ifUnmoved = 0
  /** Which of these was nearer the truth last time. */
  private expectsAgreement = true
  private tried: number[] = []

  /** A new listing is about to be asked for. */
  renew (): void {
    this.ifUnmoved = this.lines
    this.ifAgreed = 0
    this.lines = this.expectsAgreement ? 0 : this.ifUnmoved
    this.tried = [this.lines]
  }

  /** A change has moved the rows on show down by this many lines. */
  allowFor (distance: number): void {
    this.lines -= distance
    this.ifAgreed -= distance
    this.ifUnmoved -= distance
    this.tried = this.tried.map(lines => lines - distance)
  }

  /** The rows have turned up. */
  aimAt (lines: number): void {
    if (lines === this.lines || this.tried.length > 2 * MAX_TRIES) return
    this.tried.push(lines)
    this.lines = lines
  }

  /** Goes on to the first likely value, or else one of `others`, that is possible and untried. Returns whether there is one. */
  guess (others: number[], isPossible: (lines: number) => boolean): boolean {
    const untried = [this.ifAgreed, this.ifUnmoved, ...others].find(lines => isPossible(lines) && !this.tried.includes(lines))
    if (untried === undefined || this.tried.length > MAX_TRIES) return false
    this.tried.push(untried)
    this.lines = untried
    return true
  }

  /** The listing is on show, under changes that leave it this far off. */
  settle (lines: number): void {
    const [toAgreed, toUnmoved] = [this.ifAgreed, this.ifUnmoved].map(guess => Math.abs(guess - this.lines))
    if (toAgreed !== toUnmoved) this.expectsAgreement = toAgreed < toUnmoved
    Object.assign(this, { lines, ifAgreed: lines, ifUnmoved: lines, tried: [lines] })
  }
}
