import { computed, type ComputedRef } from 'vue'
import { ownKeysOf } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { inOrder } from '../arrange.ts'
import { layoutContext } from '../useLayout.ts'

export interface Hiding {
  /** The keys of the app's columns, hidden or not, in the user's order. */
  keys: ComputedRef<string[]>
  shownKeys: ComputedRef<Set<string>>
  /** The last column on show cannot be hidden. */
  canHide: ComputedRef<boolean>
  hide: (key: string) => void
  show: (keys: string[]) => void
}

export function useHiding (): Hiding {
  const { headers, arranged } = columnsContext.inject()
  const { current, set } = layoutContext.inject()
  const keys = computed(() => [...new Set(ownKeysOf(inOrder(headers.value, current.value.order)))])
  const shownKeys = computed(() => new Set(ownKeysOf(arranged.value)))

  /** Without the column that stays on show when the layout hides them all. */
  const hiddenKeys = (): string[] => current.value.hidden?.filter(key => !shownKeys.value.has(key)) ?? []

  return {
    keys,
    shownKeys,
    canHide: computed(() => shownKeys.value.size > 1),
    hide: key => set({ ...current.value, hidden: [...hiddenKeys(), key] }),
    show: shown => set({ ...current.value, hidden: hiddenKeys().filter(key => !shown.includes(key)) }),
  }
}
