import { type Ref, toRaw, watch } from 'vue'
import { findNear, indexesOf, type Range } from '../../source/numbers.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { RowWindow } from '../../window/useWindow.ts'
import type { LocalRows } from '../rows/local/useLocalRows.ts'
import type { OnArrivals } from '../rows/rows.ts'

type LocalView = Pick<RowWindow, 'isAtTop' | 'follow'> & Record<'slice' | 'visible', Readonly<Ref<Range>>>

/** Answers changes to local rows: the row being read stays put, and an edit in view is sorted and searched again. */
export function useLocalChanges<T> (rows: LocalRows<T>, window: LocalView, onArrivals: OnArrivals): void {
  /** What was in view at the last render. The array may have changed in place since. */
  let seen = new Map<unknown, number>()
  watch([window.visible, rows.arrangement, rows.count], () => {
    seen = new Map(indexesOf(window.visible.value).map(line => [rows.rowKeyAt(line), line]))
    seen.delete(undefined)
  }, { flush: 'post', immediate: true })

  /** Goes by the row that is now nearest to the old top, which is not one that has moved far away. */
  function followRows (top: number): void {
    const to = findNear(top, rows.count(), line => seen.has(rows.rowKeyAt(line)))
    if (to !== undefined) window.follow(seen.get(rows.rowKeyAt(to)) ?? top, to)
  }

  function reportArrivals (added: Set<T | undefined>): void {
    const lines: number[] = []
    for (let line = 0; line < window.visible.value.start && lines.length < added.size; line++) {
      if (added.has(toRaw(rows.rawAt(line)))) lines.push(line)
    }
    if (lines.length > 0) onArrivals({ count: lines.length, line: lines[0], row: rows.rawAt(lines[0]) })
  }

  watch(rows.arrangement, (next, previous) => {
    const [top] = seen.values()
    const added = rows.takeAdded()
    // At the very top, rows that are added above should show.
    if (top === undefined || window.isAtTop() || next?.key !== previous?.key) return
    followRows(top)
    reportArrivals(added)
  })

  watch(() => {
    const arrangement = rows.arrangement.value
    const lines = arrangement?.order || arrangement?.groups ? indexesOf(window.slice.value) : []
    const shown = lines.map(line => rows.lineAt(line).row).filter(row => row !== undefined)
    return { arrangement, cells: new Map<T, string>(shown.map(row => [row, valueKey(rows.arrangedBy(row))])) }
  }, (next, previous) => {
    const isEdited = ([row, cells]: [T, string]): boolean => (previous.cells.get(row) ?? cells) !== cells
    if (next.arrangement === previous.arrangement && [...next.cells].some(isEdited)) rows.refresh()
  })
}
