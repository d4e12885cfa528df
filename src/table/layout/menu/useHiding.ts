import { computed, type ComputedRef } from 'vue'
import { ownKeysOf } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { inOrder } from '../arrange.ts'
import type { ColumnLayout } from '../types.ts'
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
  const { current, update } = layoutContext.inject()
  const keys = computed(() => [...new Set(ownKeysOf(inOrder(headers.value, current.value.order)))])
  const shownKeys = computed(() => new Set(ownKeysOf(arranged.value)))

  /** Without the column that stays on show when the layout hides them all. */
  function hiddenKeys ({ hidden = [] }: ColumnLayout): readonly string[] {
    return keys.value.every(key => hidden.includes(key)) ? hidden.filter(key => key !== keys.value[0]) : hidden
  }

  return {
    keys,
    shownKeys,
    canHide: computed(() => shownKeys.value.size > 1),
    hide: key => update(layout => ({ hidden: [...new Set([...hiddenKeys(layout), key])] })),
    show: shown => update(layout => ({ hidden: hiddenKeys(layout).filter(key => !shown.includes(key)) })),
  }
}
