import { toRaw, watch } from 'vue'
import { indexesOf } from '../../../source/numbers.ts'
import { valueKey } from '../../../source/valueKey.ts'
import type { RowWindow } from '../../../window/useWindow.ts'
import type { LocalRows } from './useLocalRows.ts'

/** Answers changes to local rows: the row being read stays put, and an edit in view is sorted and searched again. */
export function useLocalChanges<T> (rows: LocalRows<T>, window: RowWindow, idOf: (row: T) => unknown): void {
  const identify = (row: T | undefined): unknown => row === undefined ? undefined : idOf(row) ?? toRaw(row)

  /** What was in view at the last render. The array may have changed in place since. */
  let seen = new Map<unknown, number>()
  watch([window.visible, rows.arrangement, rows.count], () => {
    seen = new Map(indexesOf(window.visible.value).map(line => [identify(rows.rawAt(line)), line]))
    seen.delete(undefined)
  }, { flush: 'post', immediate: true })

  watch(rows.arrangement, (next, previous) => {
    const [top] = seen.values()
    // At the very top, rows that are added above should show.
    if (top === undefined || window.isAtTop() || next?.key !== previous?.key) return
    const count = rows.count()
    // Outwards from the old place, since the rows seldom move far.
    for (let distance = 0; distance < Math.max(count, top + 1); distance++) {
      for (const line of [top + distance, top - distance]) {
        const from = line >= 0 && line < count ? seen.get(identify(rows.rawAt(line))) : undefined
        if (from !== undefined) return window.follow(from, line)
      }
    }
  })

  watch(() => {
    const arrangement = rows.arrangement.value
    const lines = arrangement?.order || arrangement?.groups ? indexesOf(window.slice.value) : []
    const shown = lines.map(rows.at).filter(row => row !== undefined)
    return { arrangement, cells: new Map<T, string>(shown.map(row => [row, valueKey(rows.arrangedBy(row))])) }
  }, (next, previous) => {
    const isEdited = ([row, cells]: [T, string]): boolean => (previous.cells.get(row) ?? cells) !== cells
    if (next.arrangement === previous.arrangement && [...next.cells].some(isEdited)) rows.refresh()
  })
}
