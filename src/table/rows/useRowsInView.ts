import { onMounted, watch } from 'vue'
import type { RowWindow } from '../../window/useWindow.ts'
import { useLocalChanges } from './local/useLocalChanges.ts'
import type { Identity } from './useIdentity.ts'
import type { TableRows } from './useRows.ts'

/** Ties the rows and the window together: a source loads what is in view, and the view follows local rows that change. */
export function useRowsInView ({ rows, local, remote }: TableRows, window: RowWindow, identity: Identity): void {
  function show (): void {
    if (rows.paging()) remote.show(window.passing.value ? undefined : window.slice.value, window.direction.value)
  }
  onMounted(() => watch([window.slice, window.passing, remote.key], show, { immediate: true, flush: 'post' }))
  useLocalChanges(local, window, identity.idOf)
}
