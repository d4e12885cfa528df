import { type Compare, mergeSort } from './mergeSort.ts'
import { keyReader, type LocalRules, ownEntry } from './rules.ts'
import { each, LONG_STEP, part, sequence, type Work } from './steps.ts'
import { orderValues } from './valueOrder.ts'

/** Whether the app's own functions decide the order by a key. */
export const hasOwnSort = <T>(rules: LocalRules<T>, key: string): boolean =>
  Boolean(ownEntry(rules.sort, key) ?? ownEntry(rules.sortRaw, key))

/** The places of some rows, in the order of the app's `sortRaw` and `sort` functions. */
function* orderByOwnSort<T> (count: number, rowAt: (at: number) => T, key: string, rules: LocalRules<T>): Work<Uint32Array> {
  const read = keyReader(rules, key)
  const sort = rules.sort[key]
  const sortRaw = rules.sortRaw[key]
  const values = new Array<unknown>(count)
  const readValue = (at: number): void => {
    values[at] = read(rowAt(at))
  }
  const compare: Compare = (a, b) => {
    const byRows = sortRaw ? sortRaw(rowAt(a), rowAt(b)) : 0
    // A tie goes on to `sort`, but null leaves the pair to the next key.
    if (byRows === null || byRows === undefined) return 0
    return byRows || (sort?.(values[a], values[b]) ?? 0)
  }

  if (sort) yield* part(0, 0.1, each(count, readValue))
  const order = yield* part(0.1, 0.1, sequence(count))
  yield* part(0.1, 1, mergeSort(order, compare))
  return order
}

/** Sorts row indexes by one key, rising. Ties keep their order. */
export function* sortRows<T> (
  rows: readonly T[], indexes: Uint32Array, key: string, rules: LocalRules<T>, locale: string,
): Work<Uint32Array> {
  const read = ownEntry(rules.readers, key)?.sorted ?? keyReader(rules, key)
  const rowAt = (at: number): T => rows[indexes[at]]
  const order = hasOwnSort(rules, key)
    ? yield* orderByOwnSort(indexes.length, rowAt, key, rules)
    : yield* orderValues(indexes.length, at => read(rowAt(at)), locale)

  // So far the order holds places in `indexes`.
  yield* part(1, 1, each(order.length, at => {
    order[at] = indexes[order[at]]
  }, LONG_STEP))
  return order
}
