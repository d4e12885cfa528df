import { valueKey } from '../../../source/valueKey.ts'
import { filterTest } from './filterTest.ts'
import { type Criteria, RecentResults, type Result } from './recentResults.ts'
import type { LocalQuery, LocalRules, LocalSort, RowTest } from './rules.ts'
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

const sortsOf = (query: LocalQuery): LocalSort[] => query.sortBy.filter(({ order }) => order !== false)

/** Whether a query may leave rows out. */
export const isNarrowed = <T>({ search, filters = [] }: LocalQuery, rules: LocalRules<T>): boolean =>
  filters.length > 0 || isSearched(search, rules)

/** Filters, searches and sorts one list of rows under one set of rules. When either changes, make a new one. */
export class Sieve<T> {
  private readonly recent = new RecentResults()

  constructor (readonly rows: readonly T[], private readonly rules: LocalRules<T>) {}

  /**
   * Returns row indexes in the order to show, or undefined for all rows as they are. The array may be given out
   * again, so it must not be changed.
   */
  * run (query: LocalQuery): Work<Uint32Array | undefined> {
    const sorts = sortsOf(query)
    if (!isNarrowed(query, this.rules) && sorts.length === 0) return undefined

    const criteria = this.criteriaOf(query)
    const base = this.recent.closestTo(criteria)
    const narrowings = this.narrowingsAfter(base, query, criteria)
    // Stable sorts from the last key to the first leave the first in charge.
    const sortsToDo = base?.ordering ? [] : [...sorts].reverse()
    const next = inEqualParts(narrowings.length + sortsToDo.length)
    // The app's own functions may read state that has changed since, so what they decide is never kept.
    const canKeepMatches = !this.usesOwnSearch(query)
    const canKeepOrder = canKeepMatches && !sorts.some(({ key }) => hasOwnSort(this.rules, key))

    let indexes = base?.indexes
    for (const narrowing of narrowings) indexes = yield* next(this.narrow(indexes, narrowing))
    if (indexes && canKeepMatches) this.recent.keep({ ...criteria, ordering: base?.ordering ?? '', indexes })

    indexes ??= yield* part(0, 0, sequence(this.rows.length))
    for (const sort of sortsToDo) indexes = yield* next(this.sort(indexes, sort, query.locale))
    if (canKeepOrder) this.recent.keep({ ...criteria, indexes })
    return indexes
  }

  /** Those of a few rows that match a query. */
  * matching (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    let left = indexes
    const narrowings = this.narrowingsAfter(undefined, query, this.criteriaOf(query))
    for (const narrowing of narrowings) left = yield* this.narrow(left, narrowing)
    return left
  }

  /** A few rows in a query's order, as they would stand among all. */
  * ordered (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    let order: Uint32Array = indexes.slice().sort()
    for (const sort of sortsOf(query).reverse()) order = yield* this.sort(order, sort, query.locale)
    return order
  }

  private usesOwnSearch ({ search }: LocalQuery): boolean {
    return isSearched(search, this.rules) && hasOwnSearch(this.rules)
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

  /** What is left to do to an earlier result. Filters go first, as they read one column and a search reads all. */
  private narrowingsAfter (base: Result | undefined, query: LocalQuery, criteria: Criteria): Narrowing<T>[] {
    const narrowings: Narrowing<T>[] = []
    const newFilters = query.filters?.filter((_, at) => !base?.filterKeys.includes(criteria.filterKeys[at])) ?? []
    if (newFilters.length > 0) narrowings.push({ passes: filterTest(newFilters, this.rules), step: STEP })

    const usesOwnSearch = this.usesOwnSearch(query)
    if (usesOwnSearch || criteria.needle !== (base?.needle ?? '')) {
      narrowings.push({ passes: searchTest(query.search, this.rules), step: usesOwnSearch ? OWN_SEARCH_STEP : STEP })
    }
    return narrowings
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
    if (order !== 'desc') return yield* sortRows(this.rows, indexes, key, this.rules, locale)
    // Turning the list before and after makes it fall, and still keeps ties in their order.
    const rising = yield* sortRows(this.rows, indexes.slice().reverse(), key, this.rules, locale)
    return rising.reverse()
  }
}
