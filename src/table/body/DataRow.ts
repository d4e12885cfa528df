import { defineComponent, h, mergeProps, type PropType, toDisplayString, type VNode, type VNodeChild, withModifiers } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { type Attributes, cellAttributes, type CellColumn } from '../columns/cells.ts'
import { type TableContext, useTableContext } from '../context.ts'
import type { CellSlot, RowSlot } from '../types.ts'
import { useRowMarks } from './useRowMarks.ts'

/** Rows have one tab stop between them; Space and the arrows do what these controls do. */
export const controlProps = { class: 'v-infinite-table__control', tabindex: -1 }

const resolve = <Context>(props: Attributes | ((context: Context) => Attributes) | undefined, context: Context): Attributes =>
  (typeof props === 'function' ? props(context) : props) ?? {}

function renderContent (table: TableContext, cell: CellSlot<unknown>): VNodeChild {
  const { props, slots, actions, translate } = table
  const { column, internalItem: item, index } = cell
  const slot = slots.value[`item.${column.key}`]

  if (column.key === 'data-table-select') {
    const box = {
      color: props.color,
      disabled: !item.selectable,
      modelValue: actions.isSelected(item),
      onClick: withModifiers((event: Event) => actions.toggleSelect(item, index, event as MouseEvent), ['stop']),
    }
    return slot?.({ ...cell, props: box })
      ?? h(VCheckboxBtn, { ...box, ...controlProps, density: props.density, 'aria-label': translate('selectRow') })
  }

  if (column.key === 'data-table-expand') {
    const isOpen = actions.isExpanded(item)
    const button = {
      icon: isOpen ? props.collapseIcon ?? '$collapse' : props.expandIcon ?? '$expand',
      size: 'small',
      variant: 'text' as const,
      onClick: withModifiers(() => actions.toggleExpand(item), ['stop']),
    }
    return slot?.({ ...cell, props: button })
      ?? h(VBtn, { ...button, ...controlProps, 'aria-label': translate('expandRow'), 'aria-expanded': isOpen })
  }

  const content = slot?.(cell) ?? toDisplayString(cell.value)
  if (!table.mobile.value) return content
  const title = slots.value[`header.${column.key}`]?.({
    column,
    sortBy: table.sortBy.value,
    isSorted: ({ key }: { key: string }) => table.sortBy.value.some(sort => sort.key === key),
    getSortIcon: () => '',
  })
  return [h('div', { class: 'v-data-table__td-title' }, title ?? column.title ?? ''), h('div', { class: 'v-data-table__td-value' }, content)]
}

function renderCell (table: TableContext, row: RowSlot<unknown>, { column, props, attributes, plain }: CellColumn): VNode {
  const value = row.internalItem.columns[column.key!]
  if (plain) return h('td', typeof value === 'number' ? plain.number : plain.text, toDisplayString(value))

  const isComputed = table.props.cellProps || column.cellProps
  const cell = { ...row, value, column }
  const merged = isComputed && mergeProps(props, resolve(table.props.cellProps, cell), resolve(column.cellProps, cell))
  return h(merged ? merged.tag as string ?? 'td' : 'td', merged ? cellAttributes(merged) : { ...attributes }, [renderContent(table, cell)])
}

/**
 * One row, with the markup of Vuetify's but no component for a cell. Its props do not change as the table scrolls,
 * so it renders once.
 */
export const DataRow = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableRow',
  props: {
    row: null,
    index: { type: Number, required: true },
    ariaIndex: { type: Number, required: true },
    isLast: Boolean,
    cells: { type: Array as PropType<CellColumn[]>, required: true },
  },
  setup (props) {
    const table = useTableContext()
    const { actions } = table
    const marks = useRowMarks(props, () => !!table.slots.value.item)

    return () => {
      const { index, cells } = props
      const slots = table.slots.value
      const mobile = table.mobile.value
      const item = table.columns.toItem(props.row, index)
      const row = { index, item: props.row, internalItem: item, columns: cells.map(cell => cell.column), ...actions }
      const isExpanded = actions.isExpanded(item)
      const isSelected = table.props.showSelect && actions.isSelected(item)
      const rowProps = mergeProps(
        marks(),
        table.props.expandOnClick ? { onClick: () => actions.toggleExpand(item) } : {},
        table.listenersFor(':row', row),
        resolve(table.props.rowProps, row),
      )

      const { cellProps, density, color } = table.props
      const main = slots.item?.({ ...row, props: { index, item, mobile, cellProps, density, color, ...rowProps } }) ?? h('tr', mergeProps({
        class: ['v-data-table__tr', {
          'v-data-table__tr--clickable': rowProps.onClick || rowProps.onDblclick || rowProps.onContextmenu,
          'v-data-table__tr--mobile': mobile,
          'v-infinite-table__last': props.isLast && !isExpanded,
        }],
        'aria-selected': table.props.showSelect ? isSelected : undefined,
        'data-selected': isSelected || undefined,
        'data-expanded': isExpanded || undefined,
      }, rowProps), cells.map(cell => renderCell(table, row, cell)))
      if (!slots['expanded-row'] && !slots.expanded) return main

      const details = isExpanded && (slots['expanded-row']?.(row)
        ?? h('tr', { class: 'v-data-table__tr--expanded' }, h('td', { colspan: cells.length }, h('div', slots.expanded!(row)))))
      return [main, details]
    }
  },
})
