import { valueKey } from '../../../source/valueKey.ts'
import { sortTextsNearly } from './alphabet.ts'
import { digitCheck } from './digitCheck.ts'
import { numberWords, presort } from './presort.ts'
import { type Criteria, RecentResults } from './recentResults.ts'
import type { LocalQuery } from './rules.ts'
import { hasOwnSearch, isSearched } from './search.ts'
import { Sieve, sortsOf } from './queryRunner.ts'
import { hasOwnSort } from './sort.ts'
import type { Work } from './steps.ts'
import { toNeedle } from './textMatch.ts'
import type { Sorting } from './valueOrder.ts'

export const radixSorting: Sorting = {
  numbers: (entries, numbers) => presort(entries, numberWords(numbers)),
  texts: sortTextsNearly,
}

/** A sieve for long lists, with the same results. It sorts by radix, and builds on what it has found before. */
export class QuickSieve<T> extends Sieve<T> {
  protected override readonly sorting = radixSorting
  protected override readonly digitCheck = digitCheck
  private readonly recent = new RecentResults()

  /** Those of a few rows that match a query. */
  matching (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    return this.carryOut({ indexes, narrowings: this.narrowingsFor(query), sorts: [], locale: query.locale })
  }

  /** A few rows in a query's order, as they would stand among all. */
  ordered (indexes: Uint32Array, query: LocalQuery): Work<Uint32Array> {
    return this.carryOut({ indexes: indexes.slice().sort(), narrowings: [], sorts: sortsOf(query), locale: query.locale })
  }

  protected override* answer (query: LocalQuery): Work<Uint32Array> {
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
}
