import { computed, type Ref, shallowRef } from 'vue'
import type { GroupActions, RowActions } from '../types.ts'

export function useExpansion (
  expanded: Ref<readonly unknown[]>, idOf: (value: unknown) => unknown, isSingle: () => boolean,
): Pick<RowActions, 'isExpanded' | 'toggleExpand'> {
  const ids = computed(() => new Set(expanded.value.map(idOf)))
  const isExpanded: RowActions['isExpanded'] = item => ids.value.size > 0 && ids.value.has(idOf(item.value))
  return {
    isExpanded,
    toggleExpand (item) {
      expanded.value = isExpanded(item)
        ? expanded.value.filter(value => idOf(value) !== idOf(item.value))
        : [...isSingle() ? [] : expanded.value, item.value]
    },
  }
}

export function useOpenGroups (opened: Ref<readonly string[]>, openAll: () => boolean): GroupActions {
  const openIds = computed(() => new Set(opened.value))
  /** With `open-all`, a group is open unless the user has closed it. */
  const closedIds = shallowRef(new Set<string>())
  const isGroupOpen: GroupActions['isGroupOpen'] = ({ id }) => openIds.value.has(id) || (openAll() && !closedIds.value.has(id))
  return {
    isGroupOpen,
    toggleGroup ({ id }) {
      const wasOpen = isGroupOpen({ id })
      if (wasOpen) closedIds.value = new Set(closedIds.value).add(id)
      opened.value = wasOpen ? opened.value.filter(other => other !== id) : [...opened.value, id]
    },
  }
}
