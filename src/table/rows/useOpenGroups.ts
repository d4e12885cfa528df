import { computed, shallowRef, useModel } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { GroupActions } from '../base/types.ts'

export const groupsContext = /* @__PURE__ */ defineContext<GroupActions>('groups')

/** Which groups are open. */
export function useGroups (props: Pick<TableProps, 'opened' | 'openAll'>): GroupActions {
  const opened = useModel(props, 'opened')
  const openIds = computed(() => new Set(opened.value))
  /** With `open-all`, a group is open unless the user has closed it. */
  const closedIds = shallowRef(new Set<string>())

  function isGroupOpen ({ id }: { id: string }): boolean {
    const isOpenByDefault = Boolean(props.openAll) && !closedIds.value.has(id)
    return isOpenByDefault || openIds.value.has(id)
  }

  function toggleGroup ({ id }: { id: string }): void {
    if (isGroupOpen({ id })) {
      closedIds.value = new Set(closedIds.value).add(id)
      opened.value = opened.value.filter(other => other !== id)
    } else {
      opened.value = [...opened.value, id]
    }
  }

  return groupsContext.provide({ isGroupOpen, toggleGroup })
}
