import { defineComponent, h, mergeProps, type PropType, toDisplayString, type VNode, type VNodeChild } from 'vue'
import { NewRow } from '../base/newRow.ts'
import type { Attributes, RowSlot, TableColumn } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { cellAttributes, type CellColumn, type RowPart } from '../columns/cells.ts'
import { columnsContext } from '../columns/useColumns.ts'
import type { CellContent } from './useCellContent.ts'
import { type CellOverlay, overlaysContext } from './useOverlays.ts'
import { useRowActions } from './useRowActions.ts'
import { useRowMarks } from './useRowMarks.ts'

/** `row-props` and `cell-props` are attributes, or a function that gives them. */
function resolve<Scope> (given: Attributes | ((scope: Scope) => Attributes) | undefined, scope: Scope): Attributes {
  return (typeof given === 'function' ? given(scope) : given) ?? {}
}

/**
 * One row, with the markup of Vuetify's but no component for a cell. Its props do not change as the table scrolls,
 * so it renders once. It is a render function because a jump draws hundreds of cells within one frame.
 */
export const DataRow = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableRow',
  props: {
    row: null,
    rowKey: null,
    index: { type: Number, required: true },
    ariaIndex: { type: Number, required: true },
    isLast: Boolean,
    cursorColumn: String,
    columns: { type: Array as PropType<TableColumn[]>, required: true },
    parts: { type: Array as PropType<RowPart[]>, required: true },
    renderContent: { type: Function as PropType<CellContent>, required: true },
  },
  setup (props) {
    const { look, slots, mobile, listenersFor } = markupContext.inject()
    const { toLazyItem } = columnsContext.inject()
    const { overlaysOf, rowAttributesOf } = overlaysContext.inject()
    const actions = useRowActions()
    const marks = useRowMarks(props, () => 'item' in slots.value)

    /** Set at each render, as every cell asks. */
    let isNew = false

    /** What a `VDataTableRow` in the `item` slot needs to look like the other rows. */
    const lookOfRow = (): Attributes =>
      ({ mobile: mobile.value, cellProps: look.cellProps, density: look.density, color: look.color })

    function renderCell (row: RowSlot<unknown>, cellColumn: CellColumn, overlay: CellOverlay | undefined): VNode {
      const { column, read, show, props: shared, attributes, plain } = cellColumn
      const value = read(props.row)
      const plainAttributes = typeof value === 'number' ? plain?.number : plain?.text
      if (plainAttributes && !isNew && !overlay?.render && !overlay?.append) {
        const all = overlay?.attributes ? mergeProps(plainAttributes, overlay.attributes) : plainAttributes
        return h('td', all, show ? show(value, props.row) : toDisplayString(value))
      }

      const cell = { ...row, value, column }
      const content = [overlay?.render ? overlay.render(cell, props.renderContent) : props.renderContent(cell)]
      if (overlay?.append) content.push(overlay.append())
      const added = overlay?.attributes ?? {}
      if (plainAttributes) return h('td', mergeProps(plainAttributes, added), content)
      if (isNew || (!look.cellProps && !column.cellProps)) return h('td', mergeProps(attributes, added), content)
      const merged = mergeProps(shared, resolve(look.cellProps, cell), resolve(column.cellProps, cell), added)
      return h(String(merged.tag ?? 'td'), cellAttributes(merged), content)
    }

    function renderRow (row: RowSlot<unknown>, rowProps: Attributes): VNode {
      const isExpanded = actions.isExpanded(row.internalItem)
      const isSelected = look.showSelect ? actions.isSelected(row.internalItem) : undefined
      const overlays = overlaysOf({ key: props.rowKey, row: props.row, index: props.index }, props.cursorColumn)
      const renderPart = (part: RowPart): VNode =>
        part.column ? renderCell(row, part, overlays?.get(String(part.column.key))) : h('td', part.attributes)
      return h('tr', mergeProps({
        class: ['v-data-table__tr', {
          'v-data-table__tr--clickable': rowProps.onClick ?? rowProps.onDblclick ?? rowProps.onContextmenu,
          'v-data-table__tr--mobile': mobile.value,
          'v-infinite-table__last': props.isLast && !isExpanded,
        }],
        'aria-selected': isSelected,
        'data-selected': isSelected || undefined,
        'data-expanded': isExpanded || undefined,
      }, rowProps, rowAttributesOf(props.row)), props.parts.map(renderPart))
    }

    function renderDetails (row: RowSlot<unknown>): VNodeChild {
      if (!actions.isExpanded(row.internalItem)) return undefined
      const { 'expanded-row': wholeRow, expanded } = slots.value
      return wholeRow?.(row)
        ?? h('tr', { class: 'v-data-table__tr--expanded' }, h('td', { colspan: row.columns.length }, h('div', expanded?.(row))))
    }

    const withDetails = (main: VNodeChild, row: RowSlot<unknown>): VNodeChild =>
      'expanded-row' in slots.value || 'expanded' in slots.value ? [main, renderDetails(row)] : main

    return () => {
      const { index } = props
      const item = toLazyItem(props.row, index)
      const row = { index, item: props.row, internalItem: item, columns: props.columns, ...actions }
      isNew = props.row instanceof NewRow
      if (isNew) return withDetails(renderRow(row, marks()), row)
      const rowProps = mergeProps(
        marks(),
        look.expandOnClick ? { onClick: () => actions.toggleExpand(item) } : {},
        listenersFor(':row', row),
        resolve(look.rowProps, row),
      )

      const main = slots.value.item?.({ ...row, props: { index, item, ...lookOfRow(), ...rowProps } }) ?? renderRow(row, rowProps)
      return withDetails(main, row)
    }
  },
})
