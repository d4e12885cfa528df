import { computed, onMounted, watch } from 'vue'
import type { Range } from '../../source/numbers.ts'
import type { OnArrivals } from '../rows/rows.ts'
import type { TableData } from '../rows/useRows.ts'
import { useLocalChanges } from './useLocalChanges.ts'
import type { TableWindow } from './useTableWindow.ts'

export interface RowsInViewOptions {
  /** By how many lines the rows on show may be off from those that are given. */
  margin: () => number
  /** The rows being read have moved between two lines. */
  onShift: (from: number, to: number) => void
  onArrivals: OnArrivals
}

/** Ties the rows and the window together: a source loads what is in view, and the view follows rows that move. */
export function useRowsInView ({ rows, local, remote }: TableData, window: TableWindow, options: RowsInViewOptions): void {
  const { margin, onArrivals } = options

  // The pager and the local rows count their lines from under the leading rows.
  function below (range: Range): Range {
    const leading = rows.leading()
    return leading === 0 ? range : { start: Math.max(0, range.start - leading), end: Math.max(1, range.end - leading) }
  }
  const [slice, visible] = [window.slice, window.visible].map(range => computed(() => below(range.value)))
  const onShift = (from: number, to: number): void => options.onShift(from + rows.leading(), to + rows.leading())

  watch(() => rows.leading(), (count, before) => {
    const { start } = window.visible.value
    if (!window.isAtTop() && start >= before) options.onShift(start, start + count - before)
  }, { flush: 'sync' })

  function show (): void {
    const { start, end } = slice.value
    const wanted = { start: Math.max(0, start - margin()), end: end + margin() }
    if (rows.isPaged()) remote.show(window.passing.value ? undefined : wanted, window.direction.value)
  }
  onMounted(() => watch([slice, window.passing, remote.key, margin], show, { immediate: true, flush: 'post' }))

  remote.attach({
    reading: () => window.isAtTop() || window.sought.value !== undefined ? undefined : visible.value,
    onShift ({ from, to }, arrivals) {
      if (from !== to) onShift(from, to)
      onArrivals(arrivals)
    },
  })
  useLocalChanges(local, { slice, visible, isAtTop: window.isAtTop, follow: onShift }, onArrivals)
}
