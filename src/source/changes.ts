import { unexpected } from './errors.ts'

/** Changes to the data that the app has learnt of. They apply in the order `remove`, `update`, `add`. */
export interface Changes<T> {
  /** New rows. One whose id is already there replaces that row. */
  add?: readonly T[]
  /** Rows that replace those with the same ids. */
  update?: readonly T[]
  /** The ids of rows that are gone. */
  remove?: readonly unknown[]
  /** Where added rows go until the server, or the sort, says otherwise. Default: 0. */
  index?: number
}

/** Throws before anything has changed if a part is malformed. The result has every part, in lists of its own. */
export function checkChanges<T> (changes: Changes<T>, idOf: (row: T) => unknown): Required<Changes<T>> {
  const isObject = typeof changes === 'object' && changes !== null && !Array.isArray(changes)
  if (!isObject) throw unexpected('applyChanges needs { add, update, remove, index }', changes)
  const { add = [], update = [], remove = [], index = 0 } = changes
  for (const [name, list] of Object.entries({ add, update, remove })) {
    if (!Array.isArray(list)) throw unexpected(`applyChanges needs a list for \`${name}\``, list)
  }
  for (const row of [...add, ...update]) {
    if (row == null || idOf(row) === undefined) throw unexpected('applyChanges needs rows that have an id (`item-value`)', row)
  }
  const isLine = Number.isInteger(index) || index === Infinity
  if (!isLine || index < 0) throw unexpected('applyChanges needs a whole number from 0 for `index`', index)
  return { add: [...add], update: [...update], remove: [...remove], index }
}
