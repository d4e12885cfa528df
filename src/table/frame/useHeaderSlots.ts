import { computed, h, type VNode, type VNodeChild } from 'vue'
import { useRtl } from 'vuetify'
import { markupContext } from '../body/useMarkup.ts'
import { type Column, columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import type { SortItem, TableProps } from '../props.ts'
import type { TableColumn } from '../types.ts'
import HeaderCell from './HeaderCell.vue'
import { HeaderRows, type HeadersScope } from './HeaderRows.ts'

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

type HeaderSlots = Record<string, (scope: never) => VNodeChild>

/**
 * The slots for Vuetify's header. Its rows are ours where columns are windowed, arranged or pinned from right to left.
 * Elsewhere only the cells that have controls are, and the rest is left to Vuetify.
 */
export function useHeaderSlots (settings: TableProps, controls: HeaderControl[]): () => HeaderSlots {
  const { slots } = markupContext.inject()
  const { all, byKey, tracks } = columnsContext.inject()
  const { isWide, isArranged } = sizesContext.inject()
  const { isRtl } = useRtl()

  const drawsRows = computed(() => {
    const hasMirroredPins = isRtl.value && tracks.value.some(({ side }) => side)
    return !slots.value.headers && (isWide.value || isArranged.value || hasMirroredPins)
  })

  function renderContent (scope: HeaderScope): VNodeChild {
    const column = scope.column.children ? undefined : byKey.value.get(scope.column.key)
    const own = column ? controls.filter(control => control.isFor(column)) : []
    const appSlot = slots.value[`header.${scope.column.key}`]
    if (appSlot && own.length === 0) return appSlot(scope)
    const { disableSort, multiSort, color } = settings
    return h(HeaderCell, { scope, canSort: !disableSort, multiSort: Boolean(multiSort), color }, {
      default: appSlot && (() => appSlot(scope)),
      controls: column && own.length > 0 ? () => own.map(control => control.render(column)) : undefined,
    })
  }

  return () => {
    if (drawsRows.value) return { headers: (scope: HeadersScope) => h(HeaderRows, { scope, settings, renderContent }) }
    const withControls = all.value.filter(column => controls.some(control => control.isFor(column)))
    return Object.fromEntries(withControls.map(column => [`header.${column.key}`, renderContent]))
  }
}
