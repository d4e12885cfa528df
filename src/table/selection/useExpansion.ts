import { computed, type Ref, useModel } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { RowActions } from '../base/types.ts'

export interface Expansion extends Pick<RowActions, 'isExpanded' | 'toggleExpand'> {
  /** The values of the expanded rows. */
  expanded: Ref<readonly unknown[]>
}

export const expansionContext = /* @__PURE__ */ defineContext<Expansion>('expansion')

export function useExpansion (props: Pick<TableProps, 'expanded' | 'expandStrategy'>, { idOfValue }: Identity): Expansion {
  const expanded = useModel(props, 'expanded')
  const ids = computed(() => new Set(expanded.value.map(idOfValue)))
  const isExpanded: RowActions['isExpanded'] = item => ids.value.size > 0 && ids.value.has(idOfValue(item.value))

  const toggleExpand: RowActions['toggleExpand'] = item => {
    if (isExpanded(item)) expanded.value = expanded.value.filter(value => idOfValue(value) !== idOfValue(item.value))
    else if (props.expandStrategy === 'single') expanded.value = [item.value]
    else expanded.value = [...expanded.value, item.value]
  }

  return expansionContext.provide({ expanded, isExpanded, toggleExpand })
}
