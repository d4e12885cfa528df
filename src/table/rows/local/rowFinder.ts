import { findNear } from '../../../source/numbers.ts'

const MAX_HINTS = 1000
/** After this many walks over all rows in a short time, an index costs less. */
const MAX_WALKS = 8
/** For how many milliseconds it is kept. It is large, and cannot see an id that is changed in place. */
const INDEX_TIME = 2000

interface Index {
  places: Map<unknown, number>
  repeated: Set<unknown>
}

/** Finds rows in an array that may change unseen. One row costs a walk at most, and many cost little more than one. */
export class RowFinder<T> {
  /** Where each row was last found. */
  private readonly hints = new Map<unknown, number>()
  private recent?: { rows: readonly T[], length: number, steps: number, index?: Index }

  constructor (private readonly keyOf: (row: T) => unknown) {}

  indexOf (rows: readonly T[], key: unknown): number | undefined {
    const { hints } = this
    const near = hints.get(key) ?? this.indexFor(rows, 0)?.places.get(key) ?? 0
    const found = findNear(near, rows.length, at => this.keyOf(rows[at]) === key)
    if (found !== near) this.indexFor(rows, found === undefined ? rows.length : Math.abs(found - near))
    if (hints.size > MAX_HINTS) hints.clear()
    if (found !== undefined) hints.set(key, found)
    return found
  }

  isRepeated (rows: readonly T[], key: unknown): boolean {
    return this.indexFor(rows, rows.length)?.repeated.has(key) ?? rows.filter(row => this.keyOf(row) === key).length > 1
  }

  /** Counts the steps of a walk. Gives the index once walking has cost too much. */
  private indexFor (rows: readonly T[], steps: number): Index | undefined {
    if (this.recent?.rows !== rows || this.recent.length !== rows.length) {
      if (!this.recent) setTimeout(() => delete this.recent, INDEX_TIME)
      this.recent = { rows, length: rows.length, steps: 0 }
    }
    const { recent } = this
    recent.steps += steps
    if (recent.steps > MAX_WALKS * Math.max(rows.length, MAX_HINTS)) recent.index ??= this.createIndex(rows)
    return recent.index
  }

  private createIndex (rows: readonly T[]): Index {
    const index: Index = { places: new Map(), repeated: new Set() }
    rows.forEach((row, at) => {
      const key = this.keyOf(row)
      if (index.places.has(key)) index.repeated.add(key)
      else index.places.set(key, at)
    })
    return index
  }
}
