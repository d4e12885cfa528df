import type { Selection } from '../base/types.ts'
import type { Rows } from '../rows/rows.ts'

export const only = (values: Iterable<unknown>): Selection => ({ all: false, values: [...values] })

/** Ticks or unticks some values. `idOf` is equal for values that mean the same row. */
export function withValues (
  selection: Selection, values: unknown[], selected: boolean, idOf: (value: unknown) => unknown,
): Selection {
  const listed = new Map(selection.values.map(value => [idOf(value), value]))
  // With `all`, the list is of the rows that are not selected.
  const belongsOnList = selected !== selection.all
  for (const value of values) {
    if (!belongsOnList) listed.delete(idOf(value))
    else if (!listed.has(idOf(value))) listed.set(idOf(value), value)
  }
  return { all: selection.all, values: [...listed.values()] }
}

export interface ExceptionCounter {
  /** How many of these ids belong to matching rows. Undefined if that cannot be told of one. */
  count: (ids: ReadonlySet<unknown>) => number | undefined
  /** A row that is known to match, which spares a walk over all. */
  confirm: (row: unknown) => void
}

/**
 * Counts the rows that are left out of "all". One may have been deleted since it was unticked, so it counts only if it
 * has been seen among the matches since they last changed.
 */
export function exceptionCounter (rows: Rows<unknown>, idOf: (row: unknown) => unknown): ExceptionCounter {
  let seen = { version: undefined as unknown, ids: new Set<unknown>() }

  function seenIds (): Set<unknown> {
    if (seen.version !== rows.version()) seen = { version: rows.version(), ids: new Set() }
    return seen.ids
  }

  return {
    confirm: row => row !== undefined && seenIds().add(idOf(row)),
    count (ids) {
      const known = seenIds()
      const countKnown = (): number => [...ids].filter(id => known.has(id)).length
      if (countKnown() === ids.size) return ids.size
      const loaded = rows.loaded()
      for (const row of loaded) if (ids.has(idOf(row))) known.add(idOf(row))
      const count = countKnown()
      return count === ids.size || loaded.length === rows.total() ? count : undefined
    },
  }
}
