import { watchPostEffect } from 'vue'
import { type Bookmark, bookmarkAt, findBookmark } from '../../rows/bookmark.ts'
import type { Edits } from '../store/useEdits.ts'
import type { EditingCore } from '../types.ts'

export interface RowLines {
  /** Where a row is that has edits or actions to undo, as far as the rows on show tell. */
  lineOf: (row: { id: unknown, item: unknown }) => number | undefined
}

/** Another query or a refresh gives a row another line, which can be learnt only while its page is in memory. */
export function useRowLines ({ rows, cursor }: EditingCore, edits: Edits): RowLines {
  const { store } = edits
  const bookmarks = new Map<unknown, Bookmark<unknown>>()

  watchPostEffect(() => {
    if (!edits.hasStarted.value || !rows.isPaged()) return
    for (const id of bookmarks.keys()) if (store.itemOf(id) === undefined) bookmarks.delete(id)
    const hasRecords = edits.all.value.length + store.records.size > 0
    for (const row of hasRecords ? rows.loaded() : []) {
      const id = edits.idOf(row)
      const line = store.itemOf(id) === undefined ? undefined : rows.lineOf(row, 0)
      if (line !== undefined) bookmarks.set(id, bookmarkAt(rows, line))
    }
  })

  return {
    lineOf ({ id, item }) {
      const bookmark = store.isRemoved(id) ? undefined : bookmarks.get(id)
      return rows.lineOf(item, cursor.line.value ?? 0) ?? (bookmark && findBookmark(rows, bookmark))
    },
  }
}
