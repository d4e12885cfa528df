import { useStable } from '../../host/useStable.ts'
import { linesOf } from '../../window/slice.ts'
import type { TableProps } from '../base/props.ts'
import type { Attributes, Selectable, SelectStrategy } from '../base/types.ts'
import { identityContext } from '../base/useIdentity.ts'
import { markupContext } from '../base/useMarkup.ts'
import { rowsContext } from '../rows/useRows.ts'
import { selectionContext } from '../selection/useTableSelection.ts'
import { windowContext } from '../view/useTableWindow.ts'

/** Stands for our selection inside Vuetify's table, which has no rows of its own to select. */
const TOKEN: Selectable = { value: 'vuetify-infinite:selection', selectable: true }

/** The props through which Vuetify's header box shows and drives our selection. */
export function useHostSelection (props: Pick<TableProps, 'selectStrategy'>): () => Attributes {
  const { slots } = markupContext.inject()
  const { toSelectable } = identityContext.inject()
  const rows = rowsContext.inject()
  const { slice } = windowContext.inject()
  const selection = selectionContext.inject()

  const selectStrategy: SelectStrategy = {
    get showSelectAll () {
      return typeof props.selectStrategy === 'object' ? props.selectStrategy.showSelectAll : props.selectStrategy !== 'single'
    },
    allSelected: () => selection.allSelected.value ? [TOKEN] : [],
    select ({ items, value, selected }) {
      selection.select(items, value)
      return selected
    },
    selectAll ({ value, selected }) {
      selection.selectAll(value)
      return selected
    },
  }

  // An `item` slot may draw a `VDataTableRow`, which asks Vuetify's table whether it is selected.
  const modelValue = useStable(() => {
    if (!selection.someSelected.value) return []
    const drawn = slots.value.item ? linesOf(slice.value).map(line => rows.lineAt(line).row).filter(row => row !== undefined) : []
    return [TOKEN, ...drawn.map(toSelectable).filter(item => selection.isSelected(item))].map(item => item.value)
  })
  const ignoreUpdate = (): void => {}

  return () => ({ selectStrategy, modelValue: modelValue.value, 'onUpdate:modelValue': ignoreUpdate })
}
