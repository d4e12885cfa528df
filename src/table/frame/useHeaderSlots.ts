import { h, type VNode } from 'vue'
import { markupContext } from '../body/useMarkup.ts'
import { type Column, columnsContext } from '../columns/useColumns.ts'
import type { SortItem, TableProps } from '../props.ts'
import type { TableColumn } from '../types.ts'
import HeaderCell from './HeaderCell.vue'

/** What Vuetify gives a `header.<key>` slot. */
export interface HeaderScope {
  column: TableColumn
  sortBy: readonly SortItem[]
  getSortIcon: (column: TableColumn) => string
}

/** Something that a feature puts into header cells. */
export interface HeaderControl {
  isFor: (column: Column) => boolean
  render: (column: Column) => VNode
}

type HeaderSlots = Record<string, (scope: HeaderScope) => VNode>

/** The `header.<key>` slots of the columns that have controls. All other cells are left to Vuetify. */
export function useHeaderSlots (
  props: Pick<TableProps, 'disableSort' | 'multiSort' | 'color'>, controls: HeaderControl[],
): () => HeaderSlots {
  const { slots } = markupContext.inject()
  const { all } = columnsContext.inject()

  function renderCell (column: Column, scope: HeaderScope): VNode {
    const appSlot = slots.value[`header.${column.key}`]
    return h(HeaderCell, { scope, canSort: !props.disableSort, multiSort: Boolean(props.multiSort), color: props.color }, {
      default: appSlot && (() => appSlot(scope)),
      controls: () => controls.filter(control => control.isFor(column)).map(control => control.render(column)),
    })
  }

  return () => {
    const withControls = all.value.filter(column => controls.some(control => control.isFor(column)))
    return Object.fromEntries(withControls.map(column => [`header.${column.key}`, scope => renderCell(column, scope)]))
  }
}
