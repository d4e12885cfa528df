import type { Placement } from '../../rows/placedRow.ts'
import type { Rows } from '../../rows/rows.ts'

/** A row that is to stay where the user has it, and the rows that were last seen around it. */
export interface Pin<T> {
  row: T
  line: number
  above: T | undefined
  below: T | undefined
}

/**
 * Where a pinned row is shown. It goes with its neighbours when rows come and go above them, and stays when it has
 * moved itself, or one of them has. So of the places that the three suggest, the nearest to its last one is right.
 */
export function placePinned<T> (rows: Rows<T>, { row, line: last, above, below }: Pin<T>): Placement<T> {
  const own = rows.lineOf(row, last)

  /** Counted without the pinned row. */
  function lineOfOther (other: T | undefined): number[] {
    const line = other === undefined ? undefined : rows.lineOf(other, last)
    if (line === undefined) return []
    return [own !== undefined && own < line ? line - 1 : line]
  }

  const byNeighbours = [...lineOfOther(above).map(line => line + 1), ...lineOfOther(below)]
  const places = byNeighbours.length > 0 && own !== undefined ? [own, ...byNeighbours] : byNeighbours
  const [nearest = last] = places.sort((a, b) => Math.abs(a - last) - Math.abs(b - last))
  if (own !== undefined) return { row: rows.at(own) ?? row, line: Math.min(nearest, rows.count() - 1), from: own }

  const line = Math.min(nearest, rows.count())
  // Its page is not in memory, so it is taken to be where it was.
  const isAwaited = rows.paging() !== undefined && line < rows.count() && rows.at(line) === undefined
  return { row, line, from: isAwaited ? line : undefined }
}
