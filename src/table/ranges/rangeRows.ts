import type { Range } from '../../source/numbers.ts'
import type { Task } from '../base/useTasks.ts'
import { collect, type Rows } from '../rows/rows.ts'
import { holdsRow } from './span.ts'

/** A line that has a row, or will have. */
export interface Slot {
  line: number
  /** As the user has it before them. Undefined if it is not loaded. */
  row: unknown
}

/** The rows that a source gives are not the ones that the user meant. */
export class RowsMoved extends Error {}

/** The first `limit` slots among some lines. A group's header is none. */
export function slotsIn (rows: Rows<unknown>, { start, end }: Range, limit: number): Slot[] {
  const slots: Slot[] = []
  for (let line = start, last = Math.min(end, rows.count()); line < last && slots.length < limit; line++) {
    if (holdsRow(rows, line)) slots.push({ line, row: rows.rawAt(line) })
  }
  return slots
}

/**
 * The rows of some slots: at once if they are all loaded, and else as a task that reads them. `more` rows are read
 * beyond the last, as far as the list has them. The task fails unless every row that the user saw is still in its place.
 */
export function rowsOf (
  rows: Rows<unknown>, slots: Slot[], idOf: (row: unknown) => unknown, more = 0,
): unknown[] | Task<unknown[]> {
  if (more === 0 && slots.every(({ row }) => row !== undefined)) return slots.map(({ row }) => row)
  const [first, last] = [slots[0], slots.at(-1)!]
  const endOf = ({ row }: Slot): unknown[] => row === undefined ? [] : [row]
  const range = { start: first.line, end: last.line + 1 + more, firstRows: endOf(first), lastRows: more > 0 ? [] : endOf(last) }
  const mayEndEarly = rows.hasMore()
  // A row that leads is left out of its own place, and there is no telling which of the unloaded lines that is.
  const slack = rows.leading()
  const query = rows.key()
  const inside = new Set(slots.map(({ row }) => idOf(row)))
  const outside = new Set(rows.loaded().map(idOf).filter(id => !inside.has(id)))

  function isAsSeen (found: unknown[]): boolean {
    // Rows without ids can only be taken by their place.
    if (found.some(row => idOf(row) === undefined)) return true
    const places = new Map(found.map((row, at) => [idOf(row), at]))
    const isInPlace = (at: number, expected: number): boolean => at <= expected && at >= expected - slack
    const hasItsLength = mayEndEarly ? found.length <= slots.length + more : isInPlace(found.length, slots.length)
    if (!hasItsLength || found.some(row => outside.has(idOf(row)))) return false
    return slots.every(({ row }, at) => row === undefined || isInPlace(places.get(idOf(row)) ?? Infinity, at))
  }

  return async (signal, report) => {
    if (query !== rows.key()) throw new RowsMoved()
    const onProgress = (done: number): void => report(mayEndEarly ? 'unknown' : done / (range.end - range.start))
    const found = await collect(rows, { range, signal, onProgress })
    if (!isAsSeen(found)) throw new RowsMoved()
    return found
  }
}
