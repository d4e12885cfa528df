import { h, toDisplayString, type VNodeChild, withModifiers } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { useMessages } from '../../host/useMessages.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { NewRow } from '../base/newRow.ts'
import type { CellSlot } from '../base/types.ts'
import { CONTROL, markupContext } from '../base/useMarkup.ts'
import { queryContext } from '../rows/useQuery.ts'
import { valuesContext } from '../values/useColumnValues.ts'

/** `text` is shown in place of the cell's value and its slot. */
export type CellContent = (cell: CellSlot<unknown>, text?: string) => VNodeChild

/** Returns what draws the inside of a cell as Vuetify would: its slot, its value, or one of Vuetify's own controls. */
export function useCellContent (): CellContent {
  const { look, slots, mobile } = markupContext.inject()
  const { sortBy } = queryContext.inject()
  const values = valuesContext.inject()
  const translate = useMessages()

  const renderSelectBox: CellContent = cell => {
    const { internalItem: item, index } = cell
    const props = {
      color: look.color,
      disabled: !item.selectable,
      modelValue: cell.isSelected(item),
      onClick: withModifiers((event: Event) => cell.toggleSelect(item, index, event as MouseEvent), ['stop']),
    }
    return slots.value['item.data-table-select']?.({ ...cell, props })
      ?? h(VCheckboxBtn, { ...props, ...CONTROL, density: look.density, 'aria-label': translate('selectRow') })
  }

  const renderExpandButton: CellContent = cell => {
    const isOpen = cell.isExpanded(cell.internalItem)
    const props = {
      icon: isOpen ? look.collapseIcon ?? '$collapse' : look.expandIcon ?? '$expand',
      size: 'small',
      variant: 'text' as const,
      onClick: withModifiers(() => cell.toggleExpand(cell.internalItem), ['stop']),
    }
    return slots.value['item.data-table-expand']?.({ ...cell, props })
      ?? h(VBtn, { ...props, ...CONTROL, 'aria-label': translate('expandRow'), 'aria-expanded': isOpen })
  }

  /** In the mobile layout each value stands beside its column's title. */
  const renderTitle: CellContent = ({ column }) => slots.value[`header.${column.key}`]?.({
    column,
    sortBy: sortBy.value,
    isSorted: ({ key }: { key: string }) => sortBy.value.some(sort => sort.key === key),
    getSortIcon: () => '',
  }) ?? column.title

  const shownValue = ({ column, value, item }: CellSlot<unknown>): string =>
    values.of(column.key ?? '').show?.(value, item) ?? toDisplayString(value)

  const valueOfNew = (cell: CellSlot<unknown>): string => isEmpty(cell.value) ? '' : shownValue(cell)

  return (cell, text) => {
    const { key } = cell.column
    const isNew = cell.item instanceof NewRow
    if (key === 'data-table-select') return isNew ? '' : renderSelectBox(cell)
    if (key === 'data-table-expand') return isNew ? '' : renderExpandButton(cell)

    const content = text ?? (isNew ? valueOfNew(cell) : slots.value[`item.${key}`]?.(cell) ?? shownValue(cell))
    if (!mobile.value) return content
    return [
      h('div', { class: 'v-data-table__td-title' }, renderTitle(cell) ?? ''),
      h('div', { class: 'v-data-table__td-value' }, content),
    ]
  }
}
