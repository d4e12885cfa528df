import { computed } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { RowActions } from '../base/types.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { Model } from '../base/useModels.ts'

export interface Expansion extends Pick<RowActions, 'isExpanded' | 'toggleExpand'> {
  /** The values of the expanded rows. */
  expanded: Model<readonly unknown[]>
}

export const expansionContext = /* @__PURE__ */ defineContext<Expansion>('expansion')

export function useExpansion (
  props: Pick<TableProps, 'expandStrategy'>, expanded: Expansion['expanded'], { idOfValue }: Identity,
): Expansion {
  const ids = computed(() => new Set(expanded.value.map(idOfValue)))
  const isExpanded: RowActions['isExpanded'] = item => ids.value.size > 0 && ids.value.has(idOfValue(item.value))

  const toggleExpand: RowActions['toggleExpand'] = item => {
    const others = expanded.latest().filter(value => idOfValue(value) !== idOfValue(item.value))
    if (isExpanded(item)) expanded.value = others
    else expanded.value = props.expandStrategy === 'single' ? [item.value] : [...others, item.value]
  }

  return expansionContext.provide({ expanded, isExpanded, toggleExpand })
}
