/** How many results are kept. Each takes 4 bytes for a row. */
const KEPT = 4

/** What some rows were narrowed and ordered by. */
export interface Criteria {
  /** The search in lower case. */
  needle: string
  /** Names each filter. */
  filterKeys: string[]
  /** Names the sort; empty for the rows' own order. */
  ordering: string
}

export interface Result extends Criteria {
  indexes: Uint32Array
}

function holdsEveryMatch (result: Result, wanted: Criteria): boolean {
  return wanted.needle.includes(result.needle) && result.filterKeys.every(key => wanted.filterKeys.includes(key))
}

const narrowestFirst = (a: Result, b: Result): number =>
  a.indexes.length - b.indexes.length || b.needle.length - a.needle.length || b.filterKeys.length - a.filterKeys.length

/** The last few results, so that a query that only narrows one of them need not start from all rows. */
export class RecentResults {
  /** The latest first. */
  private results: Result[] = []

  /** The best result to start from: one that is in the wanted order already, or else one in the rows' own order. */
  closestTo (wanted: Criteria): Result | undefined {
    const candidates = this.results.filter(result => holdsEveryMatch(result, wanted)).sort(narrowestFirst)
    const closest = candidates.find(({ ordering }) => ordering === wanted.ordering) ?? candidates.find(({ ordering }) => !ordering)
    if (closest) this.keep(closest)
    return closest
  }

  keep (result: Result): void {
    this.results = [result, ...this.results.filter(({ indexes }) => indexes !== result.indexes)].slice(0, KEPT)
  }
}
