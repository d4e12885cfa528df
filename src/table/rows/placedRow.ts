import { indexesOf } from '../../source/numbers.ts'
import { NewRow } from '../base/newRow.ts'
import { isAwaited, type Line, type Rows } from './rows.ts'

/** A row that is shown on a line, whatever the rows say. */
export interface Placement<T> {
  row: T
  line: number
  /** The line that the rows have it on. Undefined if they do not have it, so that it takes a line more. */
  from: number | undefined
}

/** The rows that were last seen around a row. */
export interface Neighbours<T> {
  above: T | undefined
  below: T | undefined
}

/**
 * Where a row is shown that is to stay where the user has it. It goes with its neighbours when rows come and go above
 * them, and stays when it has moved itself, or one of them has. So of the three places that they suggest, the nearest to
 * its last one is right.
 */
export function placeAmong<T> (rows: Rows<T>, row: T, last: number, { above, below }: Neighbours<T>): Placement<T> {
  const own = rows.lineOf(row, last)

  /** Counted without the row itself. */
  function lineOfOther (other: T | undefined): number[] {
    const line = other === undefined ? undefined : rows.lineOf(other, last)
    if (line === undefined) return []
    return [own !== undefined && own < line ? line - 1 : line]
  }

  const byNeighbours = [...lineOfOther(above).map(line => line + 1), ...lineOfOther(below)]
  const places = byNeighbours.length > 0 && own !== undefined ? [own, ...byNeighbours] : byNeighbours
  const [nearest = last] = places.sort((a, b) => Math.abs(a - last) - Math.abs(b - last))
  if (own !== undefined) return { row: rows.lineAt(own).row ?? row, line: Math.min(nearest, rows.count() - 1), from: own }

  const line = Math.min(nearest, rows.count())
  // Where its page is not in memory, it is taken to be where it was.
  return { row, line, from: isAwaited(rows.lineAt(line)) ? line : undefined }
}

/** From a line on show, other than the placed row's, to that of the rows. */
export function toGivenLine ({ line, from = Infinity }: Placement<unknown>, shown: number): number {
  const closed = shown > line ? shown - 1 : shown
  return closed < from ? closed : closed + 1
}

/** The way back. */
export function toShownLine ({ line, from = Infinity }: Placement<unknown>, given: number): number {
  if (given === from) return line
  const closed = given > from ? given - 1 : given
  return closed < line ? closed : closed + 1
}

/** The same rows with one of them placed. The others keep their order and make room, so none is hidden or shown twice. */
export function withPlacedRow<T> (rows: Rows<T>, placement: Placement<T>, keyOf: (row: T) => unknown): Rows<T> {
  const { row, line, from } = placement
  const added = from === undefined ? 1 : 0

  function lineAt (shown: number): Line<T> {
    if (shown !== line) return rows.lineAt(toGivenLine(placement, shown))
    return { kind: row instanceof NewRow ? 'new' : 'row', key: keyOf(row), depth: rows.lineAt(from ?? line).depth, row }
  }

  return {
    ...rows,
    count: () => rows.count() + added,
    known: () => rows.known() + added,
    lineAt,
    rawAt (shown) {
      if (shown !== line) return rows.rawAt(toGivenLine(placement, shown))
      return row instanceof NewRow ? undefined : row
    },
    lineOf (other, near) {
      if (keyOf(other) === keyOf(row)) return line
      const given = rows.lineOf(other, near)
      return given === undefined ? given : toShownLine(placement, given)
    },
    async* read (options) {
      const shown = options.range && indexesOf(options.range).map(lineAt)
      if (!shown || shown.some(isAwaited)) yield* rows.read(options)
      else yield shown.flatMap(found => found.kind === 'row' ? [found.row] : [])
    },
  }
}
