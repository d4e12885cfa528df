import { selectionContext } from '../selection/useTableSelection.ts'
import type { RowActions } from '../base/types.ts'
import { expansionContext } from '../selection/useExpansion.ts'

/** Rows have one tab stop between them; Space and the arrows do what their box and button do. */
export const CONTROL = { class: 'v-infinite-table__control', tabindex: -1 }

/** What Vuetify hands to every slot that draws a part of a row. */
export function useRowActions (): RowActions {
  const { isSelected, toggleSelect } = selectionContext.inject()
  const { isExpanded, toggleExpand } = expansionContext.inject()
  return { isSelected, toggleSelect, isExpanded, toggleExpand }
}
