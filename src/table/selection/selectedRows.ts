import { TooManyRows } from '../../source/errors.ts'
import { indexesOf } from '../../source/numbers.ts'
import type { Identity } from '../base/useIdentity.ts'
import { collect, MAX_SEARCHED, type Rows } from '../rows/rows.ts'
import type { TableSelection } from './useTableSelection.ts'

interface Table {
  rows: Rows<unknown>
  selection: TableSelection
  identity: Identity
}

/**
 * The selected rows that match: at once if they are in memory, and else as a function that reads them. Either way there
 * is a `TooManyRows` for more than `limit`, and one with another number if some could not be found.
 */
export function selectedRows (table: Table, limit: number): unknown[] | ((signal: AbortSignal) => Promise<unknown[]>) {
  const { rows, selection, identity: { keyOf } } = table
  const [only, count] = [selection.subset(), selection.count.value]
  if (only.count === undefined && (count ?? 0) > limit) throw new TooManyRows(limit)
  // A row that leads need not match, and so is none of "all". It can be ticked, though.
  const isTicked = (row: unknown): boolean => only.count !== undefined && only.has(row)
  const leading = indexesOf({ start: 0, end: rows.leading() }).map(line => rows.lineAt(line).row).filter(isTicked)
  const leadingKeys = new Set(leading.map(keyOf))
  const withLeading = (list: unknown[]): unknown[] => [...leading, ...list.filter(row => !leadingKeys.has(keyOf(row)))]
  const inMemory = withLeading(rows.loaded().filter(only.has))
  const isComplete = !rows.isPaged() || inMemory.length === count
  if ((isComplete ? inMemory.length : count ?? 0) > limit) throw new TooManyRows(limit)
  if (isComplete) return inMemory

  return async signal => {
    const found = withLeading(await collect(rows, { only, signal, maxRows: count === undefined ? limit : MAX_SEARCHED }))
    if (found.length > limit) throw new TooManyRows(limit)
    return found
  }
}
