import { lastAtMost, type Range } from '../source/numbers.ts'

const MAX_REMEMBERED = 1000
/** Smaller differences, in pixels, are the browser's rounding. */
const NOISE = 0.05

/** The heights of any number of rows. Only those that differ from the estimate take memory. */
export class Heights {
  private measured = new Map<number, number>()
  /** The measured rows in order, and for each how much it and those before it add to the estimate. */
  private sums?: { rows: number[], excess: number[] }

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
    for (const row of this.measured.keys()) {
      if (this.measured.size <= MAX_REMEMBERED + keep.end - keep.start) return
      if (row < keep.start || row >= keep.end) this.measured.delete(row)
      this.sums = undefined
    }
  }

  /** Follows the measured rows to new indexes. */
  shift (by: number): void {
    this.measured = new Map([...this.measured].filter(([row]) => row + by >= 0).map(([row, height]) => [row + by, height]))
    this.sums = undefined
  }

  /** The height of all rows before this one. */
  offsetOf (row: number): number {
    if (!this.sums) {
      let sum = 0
      const rows = [...this.measured.keys()].sort((a, b) => a - b)
      this.sums = { rows, excess: rows.map(measured => sum += this.get(measured) - this.estimate) }
    }
    const { rows, excess } = this.sums
    const last = lastAtMost(rows.length, at => rows[at], row - 1)
    return row * this.estimate + (rows[last] < row ? excess[last] : 0)
  }

  /** The row, of `count`, that lies at an offset; the first or last one outside the list. */
  rowAt (offset: number, count: number): number {
    return lastAtMost(count, row => this.offsetOf(row), offset)
  }
}
