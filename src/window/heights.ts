import { includes, lastAtMost, type Range } from '../source/numbers.ts'

const MAX_REMEMBERED = 1000
/** Smaller differences, in pixels, are the browser's rounding. */
const NOISE = 0.05

interface Sums {
  /** The measured rows, in order. */
  rows: number[]
  /** For each, how much it and those before it add to the estimate. */
  excess: number[]
}

/** The heights of any number of rows. Only those that differ from the estimate take memory. */
export class Heights {
  private measured = new Map<number, number>()
  private sums?: Sums

  constructor (readonly estimate: number) {}

  get (row: number): number {
    return this.measured.get(row) ?? this.estimate
  }

  set (row: number, height: number): void {
    if (Math.abs(height - this.get(row)) < NOISE) return
    this.measured.delete(row)
    if (Math.abs(height - this.estimate) >= NOISE) this.measured.set(row, height)
    this.sums = undefined
  }

  /** Outside `keep`, forgets all but the rows that were measured last. */
  trim (keep: Range): void {
    const limit = MAX_REMEMBERED + keep.end - keep.start
    for (const row of this.measured.keys()) {
      if (this.measured.size <= limit) return
      if (!includes(keep, row)) this.measured.delete(row)
      this.sums = undefined
    }
  }

  /** Follows the measured rows to new indexes. */
  shift (by: number): void {
    const shifted = new Map<number, number>()
    for (const [row, height] of this.measured) {
      if (row + by >= 0) shifted.set(row + by, height)
    }
    this.measured = shifted
    this.sums = undefined
  }

  /** The height of all rows before this one. */
  offsetOf (row: number): number {
    this.sums ??= this.addUp()
    const { rows, excess } = this.sums
    const estimated = row * this.estimate
    const followsMeasuredRow = rows.length > 0 && rows[0] < row
    return followsMeasuredRow ? estimated + excess[lastAtMost(rows.length, at => rows[at], row - 1)] : estimated
  }

  /** The row, of `count`, that lies at an offset; the first or last one outside the list. */
  rowAt (offset: number, count: number): number {
    return lastAtMost(count, row => this.offsetOf(row), offset)
  }

  private addUp (): Sums {
    const rows = [...this.measured.keys()].sort((a, b) => a - b)
    const excess: number[] = []
    let sum = 0
    for (const row of rows) {
      sum += this.get(row) - this.estimate
      excess.push(sum)
    }
    return { rows, excess }
  }
}
