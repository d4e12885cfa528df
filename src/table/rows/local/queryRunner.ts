import { valueKey } from '../../../source/valueKey.ts'
import type { SortItem } from '../../base/props.ts'
import { filterTest } from './filterTest.ts'
import { type Criteria, RecentResults } from './recentResults.ts'
import type { LocalQuery, LocalRules, RowTest } from './rules.ts'
import { hasOwnSearch, isSearched, searchTest } from './search.ts'
import { hasOwnSort, sortRows } from './sort.ts'
import { each, inEqualParts, part, sequence, STEP, type Work } from './steps.ts'
import { toNeedle } from './textMatch.ts'

/** The app's search functions may be slow, so there is a pause after this many rows. */
const OWN_SEARCH_STEP = 8

/** One walk over the rows that drops some. */
interface Narrowing<T> {
  passes: RowTest<T>
  step: number
}

/** What there is to do, beginning with some row indexes, or with all. */
interface Plan<T> {
  indexes?: Uint32Array
  narrowings: Narrowing<T>[]
  sorts: SortItem[]
  locale: string
  /** Is given the rows that match, before they are sorted. */
  onMatches?: (indexes: Uint32Array) => void
}

const sortsOf = (query: LocalQuery): SortItem[] => query.sortBy.filter(({ order }) => order !== false)

/** Whether a query may leave rows out. */
export const isNarrowed = <T>({ search, filters = [] }: LocalQuery, rules: LocalRules<T>): boolean =>
  filters.length > 0 || isSearched(search, rules)

/**
 * Filters, searches and sorts one list of rows under one set of rules, and builds on what it has found before.
 * When either changes, make a new one.
 */
export class QueryRunner<T> {
  private readonly recent = new RecentResults()

  constructor (readonly rows: readonly T[], private readonly rules: LocalRules<T>) {}

  /**
   * Returns row indexes in the order to show, or undefined for all rows as they are. The array may be given out
   * again, so it must not be changed.
   */
  * run (query: LocalQuery): Work<Uint32Array | undefined> {
    const leavesAll = !isNarrowed(query, this.rules) && sortsOf(query).length === 0
    return leavesAll ? undefined : yield* this.answer(query)
  }

  /** Those of a few rows that match a query. */
  matching (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    return this.carryOut({ indexes, narrowings: this.narrowingsFor(query), sorts: [], locale: query.locale })
  }

  /** A few rows in a query's order, as they would stand among all. */
  ordered (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    return this.carryOut({ indexes: indexes.slice().sort(), narrowings: [], sorts: sortsOf(query), locale: query.locale })
  }

  private* answer (query: LocalQuery): Work<Uint32Array> {
    const { recent, rules } = this
    const criteria = this.criteriaOf(query)
    const base = recent.closestTo(criteria)
    const filters = query.filters?.filter((_, at) => !base?.filterKeys.includes(criteria.filterKeys[at]))
    // The app's own functions may read state that has changed since, so what they decide is never kept.
    const usesOwnSearch = isSearched(query.search, rules) && hasOwnSearch(rules)
    const usesOwnSort = sortsOf(query).some(({ key }) => hasOwnSort(rules, key))

    const order = yield* this.carryOut({
      indexes: base?.indexes,
      narrowings: this.narrowingsFor({ ...query, filters }, usesOwnSearch || criteria.needle !== (base?.needle ?? '')),
      sorts: base?.ordering ? [] : sortsOf(query),
      locale: query.locale,
      onMatches (indexes) {
        if (!usesOwnSearch) recent.keep({ ...criteria, ordering: base?.ordering ?? '', indexes })
      },
    })
    if (!usesOwnSearch && !usesOwnSort) recent.keep({ ...criteria, indexes: order })
    return order
  }

  private criteriaOf (query: LocalQuery): Criteria {
    const sorts = sortsOf(query)
    const isTextSearch = isSearched(query.search, this.rules) && !hasOwnSearch(this.rules)
    return {
      needle: isTextSearch ? toNeedle(query.search) : '',
      filterKeys: query.filters?.map(filter => valueKey(filter)) ?? [],
      ordering: sorts.length > 0 ? valueKey([query.locale, sorts]) : '',
    }
  }

  /** Filters go first, as they read one column and a search reads all. */
  private narrowingsFor ({ filters = [], search }: LocalQuery, searches = isSearched(search, this.rules)): Narrowing<T>[] {
    const { rules } = this
    const narrowings: Narrowing<T>[] = []
    if (filters.length > 0) narrowings.push({ passes: filterTest(filters, rules), step: STEP })
    const step = hasOwnSearch(rules) ? OWN_SEARCH_STEP : STEP
    if (searches) narrowings.push({ passes: searchTest(search, rules), step })
    return narrowings
  }

  private* carryOut ({ indexes, narrowings, sorts, locale, onMatches }: Plan<T>): Work<Uint32Array> {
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

  private* sort (indexes: Uint32Array, { key, order }: SortItem, locale: string): Work<Uint32Array> {
    const sortRising = (list: Uint32Array): Work<Uint32Array> => sortRows(this.rows, list, key, this.rules, locale)
    if (order !== 'desc') return yield* sortRising(indexes)
    // Turning the list before and after makes it fall, and still keeps ties in their order.
    const rising = yield* sortRising(indexes.slice().reverse())
    return rising.reverse()
  }
}
