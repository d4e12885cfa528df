import type { Range } from '../../source/numbers.ts'
import { type Bookmark, bookmarkAt, findBookmark, shifted } from '../rows/bookmark.ts'
import { isAwaited, type Rows } from '../rows/rows.ts'

/** How many lines on each side of an end are remembered. */
const NEIGHBOURS = 3

/** A row beside an end, and how many lines below that it lies. */
interface Neighbour {
  row: unknown
  offset: number
}

/** The first or the last line of a span. */
interface End {
  mark: Bookmark<unknown>
  /** The nearest of these takes over if the end's own row leaves. */
  inside: Neighbour[]
  /** No end passes these: its row has then been sorted elsewhere, and would drag others into the span. */
  outside: Neighbour[]
}

/** Lines that follow their rows. */
export interface Span {
  first: End
  /** Undefined if it reaches to the end of a list that may still grow. */
  last: End | undefined
}

/** Whether a line has a row, or is about to. */
export const holdsRow = (rows: Rows<unknown>, line: number): boolean =>
  rows.rawAt(line) !== undefined || isAwaited(rows.lineAt(line))

/** The first such line from here in a direction. */
export function nextRowLine (rows: Rows<unknown>, from: number, step: number): number | undefined {
  for (let line = from, count = rows.count(); line >= 0 && line < count; line += step) if (holdsRow(rows, line)) return line
  return undefined
}

function endAt (rows: Rows<unknown>, line: number, inwards: number, length: number, known: End | undefined): End {
  if (known && isAwaited(rows.lineAt(line))) return { ...known, mark: { ...known.mark, line } }

  function along (step: number, count: number, before: Neighbour[] = []): Neighbour[] {
    const offsets = Array.from({ length: Math.min(NEIGHBOURS, count) }, (_, at) => step * (at + 1))
    return offsets.flatMap(offset => {
      const row = rows.rawAt(line + offset)
      if (row !== undefined) return { row, offset }
      return isAwaited(rows.lineAt(line + offset)) ? before.filter(other => other.offset === offset) : []
    })
  }
  // A single row can go anywhere.
  const outside = length > 1 ? along(-inwards, NEIGHBOURS, known?.outside) : []
  return { mark: bookmarkAt(rows, line), inside: along(inwards, length - 1, known?.inside), outside }
}

/** The ends of `known` still name the rows that are out of memory. */
export function spanOf (rows: Rows<unknown>, { start, end }: Range, known: Partial<Span> = {}): Span {
  return { first: endAt(rows, start, 1, end - start, known.first), last: endAt(rows, end - 1, -1, end - start, known.last) }
}

function findEnd (rows: Rows<unknown>, { mark, inside, outside }: End, inwards: number): number | undefined {
  if (mark.row === undefined) return findBookmark(rows, mark)
  const lineOf = ({ row, offset }: Neighbour): number | undefined => rows.lineOf(row, mark.line + offset)
  const fence = outside.map(lineOf)
  const isWithinFence = (line: number): boolean => fence.every(other => other === undefined || (line - other) * inwards > 0)
  const isUnloaded = (line: number): boolean => isAwaited(rows.lineAt(line))

  for (const neighbour of [{ row: mark.row, offset: 0 }, ...inside]) {
    const line = lineOf(neighbour)
    // The end's own row may only have slid onto a page that is still to come.
    if (line !== undefined && isWithinFence(line)) return isUnloaded(line - neighbour.offset) ? line - neighbour.offset : line
  }
  const [guess = mark.line] = outside.flatMap(({ offset }, at) => fence[at] === undefined ? [] : fence[at] - offset)
  return isUnloaded(guess) ? guess : undefined
}

/** Where a span is now. Undefined if that cannot be told. */
export function findSpan (rows: Rows<unknown>, { first, last }: Span): Range | undefined {
  if (first.mark.query !== rows.key()) return undefined
  const [start, lastLine] = [findEnd(rows, first, 1), last ? findEnd(rows, last, -1) : rows.count() - 1]
  const isWhole = start !== undefined && lastLine !== undefined && start <= lastLine && lastLine < rows.count()
  return isWhole ? { start, end: lastLine + 1 } : undefined
}

/** The rows around a span have moved down by this many lines. */
export function shiftSpan ({ first, last }: Span, distance: number): Span {
  const shift = (end: End): End => ({ ...end, mark: shifted(end.mark, distance) })
  return { first: shift(first), last: last && shift(last) }
}
