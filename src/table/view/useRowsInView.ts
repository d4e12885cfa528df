import { onMounted, watch } from 'vue'
import type { TableWindow } from './useTableWindow.ts'
import { useLocalChanges } from './useLocalChanges.ts'
import type { OnArrivals } from '../rows/rows.ts'
import type { TableRows } from '../rows/useRows.ts'

/** Ties the rows and the window together: a source loads what is in view, and the view follows rows that move. */
export function useRowsInView (data: TableRows, window: TableWindow, onArrivals: OnArrivals): void {
  const { rows, local, remote, holders, placement } = data
  holders.push(window.kept)
  /** A placed row moves the others by a line, up or down. */
  const margin = (): number => placement.value?.line === placement.value?.from ? 0 : 1

  function show (): void {
    const { start, end } = window.slice.value
    const wanted = { start: Math.max(0, start - margin()), end: end + margin() }
    if (rows.paging()) remote.show(window.passing.value ? undefined : wanted, window.direction.value)
  }
  onMounted(() => watch([window.slice, window.passing, () => remote.key(), margin], show, { immediate: true, flush: 'post' }))

  const follow = (from: number, to: number): void => window.follow(...holders[0].follow?.(from, to) ?? [from, to])

  remote.attach({
    reading: () => window.isAtTop() || window.sought.value !== undefined ? undefined : window.visible.value,
    onShift ({ from, to }, arrivals) {
      if (from !== to) follow(from, to)
      onArrivals(arrivals)
    },
  })
  useLocalChanges(local, { ...window, follow }, onArrivals)
}
