import { onMounted, watch } from 'vue'
import type { RowWindow } from '../../window/useWindow.ts'
import { useLocalChanges } from './local/useLocalChanges.ts'
import type { OnArrivals } from './rows.ts'
import type { TableRows } from './useRows.ts'

/** Ties the rows and the window together: a source loads what is in view, and the view follows rows that move. */
export function useRowsInView ({ rows, local, remote }: TableRows, window: RowWindow, onArrivals: OnArrivals): void {
  function show (): void {
    if (rows.paging()) remote.show(window.passing.value ? undefined : window.slice.value, window.direction.value)
  }
  onMounted(() => watch([window.slice, window.passing, remote.key], show, { immediate: true, flush: 'post' }))

  remote.attach({
    reading: () => window.isAtTop() || window.sought.value !== undefined ? undefined : window.visible.value,
    onShift ({ from, to }, arrivals) {
      if (from !== to) window.follow(from, to)
      onArrivals(arrivals)
    },
  })
  useLocalChanges(local, window, onArrivals)
}
