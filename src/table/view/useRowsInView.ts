import { onMounted, watch } from 'vue'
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
  const { margin, onShift, onArrivals } = options

  function show (): void {
    const { start, end } = window.slice.value
    const wanted = { start: Math.max(0, start - margin()), end: end + margin() }
    if (rows.isPaged()) remote.show(window.passing.value ? undefined : wanted, window.direction.value)
  }
  onMounted(() => watch([window.slice, window.passing, remote.key, margin], show, { immediate: true, flush: 'post' }))

  remote.attach({
    reading: () => window.isAtTop() || window.sought.value !== undefined ? undefined : window.visible.value,
    onShift ({ from, to }, arrivals) {
      if (from !== to) onShift(from, to)
      onArrivals(arrivals)
    },
  })
  useLocalChanges(local, { ...window, follow: onShift }, onArrivals)
}
