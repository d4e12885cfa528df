import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { includes } from '../../../source/numbers.ts'
import type { RowHolder } from '../../rows/useRows.ts'
import type { Edits } from '../store/useEdits.ts'
import { editingContext } from '../editingFeature.ts'
import { type Pin, placePinned } from './pinnedLine.ts'
import type { Cell } from '../../cursor/usePosition.ts'

export interface PinnedRow {
  id: () => unknown
  pin: (cell: Cell) => void
  release: () => void
}

/** Keeps the row that is being edited where it is, whatever a save, a push or a refresh does to its place. */
export function usePinnedRow ({ store, ofRow, lookAgain }: Edits): PinnedRow {
  const { settings, data: { rows, local, remote, holders }, window } = editingContext.inject()
  const pinned = shallowRef<Pin<unknown> & { id: unknown, query: string }>()
  const own = computed(() => settings.source ? remote : local)

  /** The store has the row as it was last saved. Reading its edits makes this follow the store. */
  const latest = computed(() => pinned.value && (ofRow(pinned.value.id)[0]?.item ?? store.itemOf(pinned.value.id)))

  const placement = computed(() => {
    if (!pinned.value) return undefined
    const { query } = pinned.value
    const row = latest.value ?? pinned.value.row
    // A query that changes under the user's typing starts with the row.
    const isNewQuery = query !== own.value.key()
    return placePinned(own.value, isNewQuery ? { row, line: 0, above: undefined, below: undefined } : { ...pinned.value, row })
  })

  function pinAt (id: unknown, line: number): void {
    const above = line > 0 ? rows.at(line - 1) : undefined
    const next = { id, line, row: window.kept.rowAt(line), above, below: rows.at(line + 1), query: rows.key() }
    const isSame = Object.entries(next).every(([name, part]) => part === pinned.value?.[name as keyof typeof next])
    if (isSame) return
    pinned.value = next
    lookAgain([id])
  }

  watch(placement, now => now && pinAt(pinned.value?.id, now.line), { flush: 'post' })

  const holder: RowHolder = {
    placeIn (given) {
      const now = placement.value
      const isInPlace = now?.line === now?.from && now && given.at(now.line) !== undefined
      return isInPlace ? undefined : now
    },
    // The rows around it are on other lines than the paging thinks, so a view that shows it goes by the row itself.
    follow (from, to) {
      if (!pinned.value) return [from, to]
      const last = pinned.value.line
      pinned.value = { ...pinned.value, line: Math.max(0, last + to - from) }
      const line = placement.value?.line ?? last
      return includes(window.visible.value, last) ? [last, line] : [from, to]
    },
  }
  holders.unshift(holder)
  onScopeDispose(() => holders.splice(holders.indexOf(holder), 1))

  return {
    id: () => pinned.value?.id,
    pin: ({ id, line }) => pinAt(id, line),
    release () {
      pinned.value = undefined
    },
  }
}
