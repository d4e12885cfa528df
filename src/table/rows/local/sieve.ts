import type { LocalQuery, LocalRules } from './rules.ts'
import { hasKeyFilters, searchRows, toNeedle } from './search.ts'
import { sortRows } from './sort.ts'
import { part, sequence, type Work } from './steps.ts'

/** How many results are kept. Each takes 4 bytes for a row. */
const KEPT = 4

interface Result {
  /** The search in lower case. */
  needle: string
  /** Names the sort; empty for the rows' own order. */
  ordering: string
  indexes: Uint32Array
}

/** Searches and sorts one list of rows under one set of rules. When either changes, make a new one. */
export class Sieve<T> {
  /** The latest first. */
  private recent: Result[] = []

  constructor (readonly rows: readonly T[], private readonly rules: LocalRules<T>) {}

  /**
   * Returns row indexes in the order to show, or undefined for all rows as they are. The array may be given out
   * again, so it must not be changed.
   */
  * run ({ search, sortBy, locale }: LocalQuery): Work<Uint32Array | undefined> {
    const { rows, rules } = this
    const sorts = sortBy.filter(({ order }) => order !== false)
    const isSearched = !rules.noFilter && (Boolean(search) || hasKeyFilters(rules))
    if (!isSearched && !sorts.length) return

    // The app's own functions may read state that has changed since, so what they decide is never kept.
    const isOwnSearch = isSearched && (Boolean(rules.customFilter) || hasKeyFilters(rules))
    const isOwnSort = sorts.some(({ key }) => rules.sort[key] || rules.sortRaw[key])
    const needle = isSearched && !isOwnSearch ? toNeedle(search) : ''
    const ordering = sorts.length ? JSON.stringify([locale, sorts]) : ''

    const base = this.closest(needle, ordering) ?? this.closest(needle, '')
    if (base) this.keep(base)
    const mustSearch = isOwnSearch || needle !== (base?.needle ?? '')
    const passes = base?.ordering ? [] : sorts.reverse()
    const share = 1 / (passes.length + Number(mustSearch))
    let done = 0
    const next = <R>(work: Work<R>): Work<R> => part(done * share, ++done * share, work)

    let indexes = base?.indexes
    if (mustSearch) {
      indexes = yield* next(searchRows(rows, indexes, search, rules))
      if (!isOwnSearch && passes.length) this.keep({ needle, ordering: '', indexes })
    }
    indexes ??= yield* part(0, 0, sequence(rows.length))
    // Stable passes from the last key to the first leave the first in charge.
    for (const { key, order } of passes) {
      // Turning the list before and after a pass makes it fall, and still keeps ties in their order.
      const isFalling = order === 'desc'
      indexes = yield* next(sortRows(rows, isFalling ? indexes.slice().reverse() : indexes, key, rules, locale))
      if (isFalling) indexes.reverse()
    }
    if (!isOwnSearch && !isOwnSort) this.keep({ needle, ordering, indexes })
    return indexes
  }

  /** The narrowest kept result in this order that holds every match of the needle. */
  private closest (needle: string, ordering: string): Result | undefined {
    return this.recent
      .filter(result => result.ordering === ordering && needle.includes(result.needle))
      .sort((a, b) => b.needle.length - a.needle.length)[0]
  }

  private keep (result: Result): void {
    this.recent = [result, ...this.recent.filter(({ indexes }) => indexes !== result.indexes)].slice(0, KEPT)
  }
}
