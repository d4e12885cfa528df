import { isAwaited, type Rows } from './rows.ts'

/** How many lines from one that has not loaded a row may be, and still tell where that one is. */
const REACH = 100

/** A line that can be found again when rows have come and gone, even if its own row has never been seen. */
export interface Bookmark<T> {
  query: string
  /** Where it was last. */
  line: number
  row: T | undefined
  /** Its row, or else the two loaded rows nearest to it, and how many lines below each it lies. */
  landmarks: { row: T, distance: number }[]
}

function landmarksAround<T> (rows: Rows<T>, line: number): Bookmark<T>['landmarks'] {
  const found = []
  for (let steps = 1; steps <= REACH && found.length < 2; steps++) {
    for (const distance of [steps, -steps]) {
      const { row } = rows.lineAt(line - distance)
      if (row !== undefined) found.push({ row, distance })
    }
  }
  return found
}

export function bookmarkAt<T> (rows: Rows<T>, line: number): Bookmark<T> {
  const content = rows.lineAt(line)
  const { row } = content
  const bookmark = { query: rows.key(), line, row }
  if (row !== undefined) return { ...bookmark, landmarks: [{ row, distance: 0 }] }
  return { ...bookmark, landmarks: isAwaited(content) ? landmarksAround(rows, line) : [] }
}

/** Where a bookmark is now. Undefined if that cannot be told: its landmarks are gone, or disagree, or the query is another. */
export function findBookmark<T> (rows: Rows<T>, { query, line, landmarks }: Bookmark<T>): number | undefined {
  if (query !== rows.key()) return undefined
  const lines = landmarks.flatMap(({ row, distance }) => {
    const found = rows.lineOf(row, line - distance)
    return found === undefined ? [] : found + distance
  })
  if (lines.length > 0) return lines.every(other => other === lines[0]) ? lines[0] : undefined
  // Rows that are only out of memory are taken to be where they were.
  return landmarks.every(({ distance }) => isAwaited(rows.lineAt(line - distance))) ? line : undefined
}

/** None of a bookmark's landmarks is in memory, so it goes by its old line alone. */
export const awaitsLandmarks = <T>(rows: Rows<T>, { line, landmarks }: Bookmark<T>): boolean =>
  landmarks.length > 0 && landmarks.every(({ row, distance }) => rows.lineOf(row, line - distance) === undefined)

/** The rows around a bookmark have moved down by this many lines. */
export const shifted = <T>(bookmark: Bookmark<T>, distance: number): Bookmark<T> =>
  ({ ...bookmark, line: Math.max(0, bookmark.line + distance) })
