import { computed, type Ref, shallowRef, watch } from 'vue'
import { includes, type Range } from '../../source/numbers.ts'
import type { Identity } from '../base/useIdentity.ts'
import { isBuiltIn } from '../columns/headers.ts'
import type { ShownColumns } from '../columns/useShownColumns.ts'
import { type Bookmark, bookmarkAt, findBookmark, shifted } from '../rows/bookmark.ts'
import { type Neighbours, placeAmong, type Placement, toGivenLine, withPlacedRow } from '../rows/placedRow.ts'
import { delegateTo, isAwaited, type Line, type Rows } from '../rows/rows.ts'
import type { TableData } from '../rows/useRows.ts'

/**
 * What has the focus inside the cursor's row. With either, the row stays drawn and outlives its page. Only a text field
 * keeps a row that a refresh has taken away: a Delete button must not.
 */
export type InnerFocus = 'control' | 'textField' | undefined

/** Where the cursor is. It follows its row, and knows nothing of the page. */
export interface Position {
  /** The rows as they are shown: with the cursor's row kept in its place, if it has to be. */
  rows: Rows<unknown>
  placement: Readonly<Ref<Placement<unknown> | undefined>>
  /** Undefined before the user has come to the rows of this query. */
  line: Readonly<Ref<number | undefined>>
  /** What stands on that line. */
  content: Readonly<Ref<Line<unknown> | undefined>>
  /** The key of its column. Undefined in a table whose cursor is a whole row. */
  column: Readonly<Ref<string | undefined>>
  /** The columns that it can be in. */
  columns: Readonly<Ref<string[]>>
  /** Counts the times that it was put elsewhere. Following its row is no move. */
  moves: Readonly<Ref<number>>
  innerFocus: Ref<InnerFocus>
  place: (line: number, column?: string) => void
  /** Gives it a line when a new query has left it none. That is no move of the user's. */
  startAt: (line: number) => void
  /** Its line, in the rows as they are given. */
  bookmark: () => Bookmark<unknown> | undefined
  /**
   * Keeps its row among its neighbours until the cursor leaves, whatever a save, a push or a new query does.
   * `latest` gives the row for when it is no longer among the rows.
   */
  lock: (latest: () => unknown) => void
  unlock: () => void
  isLocked: () => boolean
  /** The rows being read have moved between two lines. Answers how a view that shows these lines should move. */
  shift: (from: number, to: number, visible: Range) => [from: number, to: number]
}

export interface PositionOptions {
  data: TableData
  identity: Identity
  shownColumns: ShownColumns
  hasCells: () => boolean
}

interface Lock extends Neighbours<unknown> {
  latest: () => unknown
}

export function usePosition ({ data, identity, shownColumns, hasCells }: PositionOptions): Position {
  const { rows: given, current, lastPush } = data
  const bookmark = shallowRef<Bookmark<unknown>>()
  const lock = shallowRef<Lock>()
  const innerFocus = shallowRef<InnerFocus>()
  const wantedColumn = shallowRef<string>()
  const moves = shallowRef(0)

  function locateLocked ({ query, line, row }: Bookmark<unknown>, locked: Lock): Placement<unknown> {
    const latest = locked.latest() ?? row
    const own = given.leading() > 0 ? given.lineOf(latest, line) : undefined
    if (own !== undefined && own < given.leading()) return { row: given.lineAt(own).row, line: own, from: own }
    // A query that changes under the user's typing starts with the row.
    if (query !== given.key()) return placeAmong(given, latest, given.leading(), { above: undefined, below: undefined })
    return placeAmong(given, latest, line, locked)
  }

  function locateFree (mark: Bookmark<unknown>): Placement<unknown> | undefined {
    if (mark.query !== given.key() || given.count() === 0) return undefined
    const found = findBookmark(given, mark)
    const hasLeftMemory = found === undefined && given.isPaged() && identity.idOf(mark.row) !== undefined
    if (hasLeftMemory && innerFocus.value === 'textField') return { row: mark.row, line: mark.line, from: undefined }

    // A row that is gone leaves its place to the next.
    const line = Math.max(0, Math.min(found ?? mark.line, given.count() - 1))
    const outlivesPage = innerFocus.value !== undefined && found === line
    return { row: given.lineAt(line).row ?? (outlivesPage ? mark.row : undefined), line, from: line }
  }

  const located = computed(() => {
    if (!bookmark.value) return undefined
    return lock.value ? locateLocked(bookmark.value, lock.value) : locateFree(bookmark.value)
  })

  const placement = computed(() => {
    const now = located.value
    if (now?.row === undefined) return undefined
    const isWhereGiven = now.from === now.line && given.lineAt(now.line).row !== undefined
    return isWhereGiven ? undefined : now
  })
  const shown = computed(() => placement.value ? withPlacedRow(current.value, placement.value, identity.keyOf) : current.value)
  const rows = delegateTo(() => shown.value)
  const line = computed(() => located.value?.line)
  const content = computed(() => line.value === undefined ? undefined : rows.lineAt(line.value))

  /** One that is only out of memory stays a neighbour. */
  function neighboursOf (at: number): Neighbours<unknown> {
    const rowOf = (beside: Line<unknown>, known: unknown): unknown => isAwaited(beside) ? known : beside.row
    return { above: rowOf(rows.lineAt(at - 1), lock.value?.above), below: rowOf(rows.lineAt(at + 1), lock.value?.below) }
  }

  /** Notes where the cursor is now, as that is where the next search for it starts. */
  function renewBookmark (): void {
    const [mark, now] = [bookmark.value, located.value]
    if (!mark || !now) return
    const isOutOfMemory = now.row === undefined && isAwaited(given.lineAt(now.line)) && findBookmark(given, mark) === now.line
    const isUpToDate = mark.query === given.key() && mark.line === now.line && (isOutOfMemory || mark.row === now.row)
    const neighbours = neighboursOf(now.line)
    const hasOtherNeighbours = neighbours.above !== lock.value?.above || neighbours.below !== lock.value?.below

    if (!isUpToDate) bookmark.value = isOutOfMemory ? { ...mark, line: now.line } : bookmarkAt(rows, now.line)
    if (lock.value && hasOtherNeighbours) lock.value = { ...lock.value, ...neighbours }
  }
  watch(located, renewBookmark, { flush: 'post' })

  watch(lastPush, push => {
    if (push?.gone.has(identity.idOf(bookmark.value?.row))) innerFocus.value = undefined
  }, { flush: 'sync' })

  const columns = computed(() => shownColumns.keys.value.filter(key => key !== 'data-table-group'))
  /** A column that is hidden leaves the cursor to the one that takes its place. */
  const columnIndex = computed<number | undefined>(previous => {
    const index = columns.value.indexOf(wantedColumn.value ?? '')
    return index < 0 ? previous : index
  })
  const column = computed(() => {
    if (!hasCells()) return undefined
    const first = Math.max(0, columns.value.findIndex(key => !isBuiltIn(key)))
    return columns.value[Math.min(columnIndex.value ?? first, columns.value.length - 1)]
  })
  watch(() => line.value === undefined ? undefined : column.value, key => {
    shownColumns.kept.value = key
  })

  function place (next: number, key = column.value): void {
    const isOtherLine = next !== line.value
    const isOtherColumn = hasCells() && key !== column.value
    if (hasCells()) wantedColumn.value = key
    if (isOtherLine) {
      bookmark.value = bookmarkAt(given, placement.value ? toGivenLine(placement.value, next) : next)
      lock.value = undefined
      innerFocus.value = undefined
    }
    if (isOtherLine || isOtherColumn) moves.value++
  }

  function shift (from: number, to: number, visible: Range): [number, number] {
    if (!bookmark.value) return [from, to]
    const last = bookmark.value.line
    bookmark.value = shifted(bookmark.value, to - from)
    // The rows around a locked one are on other lines than the paging thinks, so a view that shows it goes by that row.
    return lock.value && includes(visible, last) ? [last, line.value ?? last] : [from, to]
  }

  return {
    rows,
    placement,
    line,
    content,
    column,
    columns,
    moves,
    innerFocus,
    place,
    startAt (at) {
      bookmark.value = bookmarkAt(given, at)
    },
    bookmark: () => bookmark.value,
    lock (latest) {
      if (lock.value || content.value?.row === undefined) return
      const neighbours = neighboursOf(line.value!)
      bookmark.value = bookmarkAt(rows, line.value!)
      lock.value = { latest, ...neighbours }
    },
    unlock () {
      lock.value = undefined
    },
    isLocked: () => lock.value !== undefined,
    shift,
  }
}
