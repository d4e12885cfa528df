import { computed, type ComputedRef, isReactive, isShallow, reactive, shallowRef, toRaw } from 'vue'
import { valueKey } from '../../../source/valueKey.ts'

export interface RowCopies<T> {
  /** The app's rows, with the copies in their places. */
  items: () => readonly T[]
  /** Shows a copy in place of a row, until the app changes that row or replaces it. */
  set: (row: T, copy: T) => void
  shownFor: (row: T) => T
  originalOf: (row: T) => T
}

/** Newer versions of rows that cannot be changed, as frozen and read-only ones. */
export function useRowCopies<T> (given: () => readonly T[]): RowCopies<T> {
  const copies = new WeakMap<object, ComputedRef<T | undefined>>()
  const originals = new WeakMap<object, T>()
  const count = shallowRef(0)
  const keyOf = (row: T): object => toRaw(row) as object
  const shownFor = (row: T): T => (count.value > 0 ? copies.get(keyOf(row))?.value : undefined) ?? row

  const items = computed(() => {
    const list = given()
    if (count.value === 0) return list
    // An iterator subscribes to every change of a reactive array.
    list.values()
    const shown = toRaw(list).map(shownFor)
    return isReactive(list) && !isShallow(list) ? reactive(shown) as T[] : shown
  })

  return {
    items: () => items.value,
    set (row, copy) {
      const fingerprint = valueKey(row)
      copies.set(keyOf(row), computed(() => valueKey(row) === fingerprint ? toRaw(copy) : undefined))
      originals.set(keyOf(copy), row)
      count.value++
    },
    shownFor,
    originalOf: row => originals.get(keyOf(row)) ?? row,
  }
}
