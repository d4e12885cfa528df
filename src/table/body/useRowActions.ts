import type { RowActions } from '../base/types.ts'
import { expansionContext } from '../selection/useExpansion.ts'
import { selectionContext } from '../selection/useTableSelection.ts'

/** What Vuetify hands to every slot that draws a part of a row. */
export function useRowActions (): RowActions {
  const { isSelected, toggleSelect } = selectionContext.inject()
  const { isExpanded, toggleExpand } = expansionContext.inject()
  return { isSelected, toggleSelect, isExpanded, toggleExpand }
}
