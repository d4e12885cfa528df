import { computed, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { GroupActions } from '../base/types.ts'
import type { Model } from '../base/useModels.ts'

export const groupsContext = /* @__PURE__ */ defineContext<GroupActions>('groups')

/** Which groups are open. */
export function useOpenGroups (props: Pick<TableProps, 'openAll'>, opened: Model<readonly string[]>): GroupActions {
  const openIds = computed(() => new Set(opened.value))
  /** With `open-all`, a group is open unless the user has closed it. */
  const closedIds = shallowRef(new Set<string>())

  function isGroupOpen ({ id }: { id: string }): boolean {
    const isOpenByDefault = Boolean(props.openAll) && !closedIds.value.has(id)
    return isOpenByDefault || openIds.value.has(id)
  }

  function toggleGroup ({ id }: { id: string }): void {
    const others = opened.latest().filter(other => other !== id)
    if (isGroupOpen({ id })) {
      closedIds.value = new Set(closedIds.value).add(id)
      opened.value = others
    } else {
      opened.value = [...others, id]
    }
  }

  return groupsContext.provide({ isGroupOpen, toggleGroup })
}
