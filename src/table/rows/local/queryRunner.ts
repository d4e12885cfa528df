import type { Filtering } from './filterTest.ts'
import type { LocalQuery, LocalRules, LocalSort, RowTest } from './rules.ts'
import { hasOwnSearch, isSearched, searchTest } from './search.ts'
import { sortRows } from './sort.ts'
import { each, inEqualParts, part, sequence, STEP, type Work } from './steps.ts'
import type { DigitCheck } from './textMatch.ts'
import type { Sorting } from './valueOrder.ts'

/** The app's search functions may be slow, so there is a pause after this many rows. */
const OWN_SEARCH_STEP = 8

/** One walk over the rows that drops some. */
export interface Narrowing<T> {
  passes: RowTest<T>
  step: number
}

/** What there is to do, beginning with some row indexes, or with all. */
export interface Plan<T> {
  indexes?: Uint32Array
  narrowings: Narrowing<T>[]
  sorts: LocalSort[]
  locale: string
  /** Is given the rows that match, before they are sorted. */
  onMatches?: (indexes: Uint32Array) => void
}

export const sortsOf = (query: LocalQuery): LocalSort[] => query.sortBy.filter(({ order }) => order !== false)

/** Whether a query may leave rows out. */
export const isNarrowed = <T>({ search, filters = [] }: LocalQuery, rules: LocalRules<T>): boolean =>
  filters.length > 0 || isSearched(search, rules)

/** Filters, searches and sorts one list of rows under one set of rules. When either changes, make a new one. */
export class Sieve<T> {
  protected readonly sorting?: Sorting
  protected readonly digitCheck?: DigitCheck

  /** `filtering` loads on demand, and must be there by the first query that has filters. */
  constructor (readonly rows: readonly T[], protected readonly rules: LocalRules<T>, public filtering: Filtering | undefined) {}

  /**
   * Returns row indexes in the order to show, or undefined for all rows as they are. The array may be given out
   * again, so it must not be changed.
   */
  * run (query: LocalQuery): Work<Uint32Array | undefined> {
    const leavesAll = !isNarrowed(query, this.rules) && sortsOf(query).length === 0
    return leavesAll ? undefined : yield* this.answer(query)
  }

  protected answer (query: LocalQuery): Work<Uint32Array> {
    return this.carryOut({ narrowings: this.narrowingsFor(query), sorts: sortsOf(query), locale: query.locale })
  }

  /** Filters go first, as they read one column and a search reads all. */
  protected narrowingsFor ({ filters = [], search }: LocalQuery, searches = isSearched(search, this.rules)): Narrowing<T>[] {
    const { rules } = this
    const narrowings: Narrowing<T>[] = []
    if (filters.length > 0) narrowings.push({ passes: this.filtering!.filterTest(filters, rules), step: STEP })
    const step = hasOwnSearch(rules) ? OWN_SEARCH_STEP : STEP
    if (searches) narrowings.push({ passes: searchTest(search, rules, this.digitCheck), step })
    return narrowings
  }

  protected* carryOut ({ indexes, narrowings, sorts, locale, onMatches }: Plan<T>): Work<Uint32Array> {
    const next = inEqualParts(narrowings.length + sorts.length)
    let found = indexes
    for (const narrowing of narrowings) found = yield* next(this.narrow(found, narrowing))
    if (found) onMatches?.(found)

    found ??= yield* part(0, 0, sequence(this.rows.length))
    // Stable sorts from the last key to the first leave the first in charge.
    for (const sort of [...sorts].reverse()) found = yield* next(this.sort(found, sort, locale))
    return found
  }

  /** The indexes whose rows pass, in the order given. Without indexes, all rows are tested. */
  private* narrow (indexes: Uint32Array | undefined, { passes, step }: Narrowing<T>): Work<Uint32Array> {
    const { rows } = this
    const found = new Uint32Array((indexes ?? rows).length)
    let count = 0
    yield* each(found.length, at => {
      const index = indexes ? indexes[at] : at
      if (passes(rows[index], index)) found[count++] = index
    }, step)
    return found.slice(0, count)
  }

  private* sort (indexes: Uint32Array, { key, order }: LocalSort, locale: string): Work<Uint32Array> {
    const sortRising = (list: Uint32Array): Work<Uint32Array> => sortRows(this.rows, list, key, this.rules, locale, this.sorting)
    if (order !== 'desc') return yield* sortRising(indexes)
    // Turning the list before and after makes it fall, and still keeps ties in their order.
    const rising = yield* sortRising(indexes.slice().reverse())
    return rising.reverse()
  }
}
