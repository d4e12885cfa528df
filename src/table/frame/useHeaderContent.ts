import { computed, type ComputedRef, h, type VNode, type VNodeChild } from 'vue'
import { useStable } from '../../host/useStable.ts'
import type { TableParts } from '../addOns/types.ts'
import type { Column } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { SortItem } from '../base/props.ts'
import type { TableColumn } from '../base/types.ts'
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

export interface HeaderSlots {
  /** The columns that have controls. */
  keys: ComputedRef<string[]>
  byName: () => Record<string, (scope: never) => VNodeChild>
}

/**
 * The slots for Vuetify's header. Its rows are ours where columns are windowed, arranged or pinned from right to left.
 * Elsewhere only the cells that have controls are, and the rest is left to Vuetify.
 */
export function useHeaderSlots (table: TableParts, { isWide, isArranged }: ColumnSizes, controls: HeaderControl[]): HeaderSlots {
  const { settings, markup: { slots, isRtl }, columns: { all, byKey, tracks } } = table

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

  const keys = useStable(() => all.value.filter(column => controls.some(control => control.isFor(column))).map(({ key }) => key))

  return {
    keys,
    byName () {
      if (drawsRows.value) return { headers: (scope: HeadersScope) => h(HeaderRows, { scope, settings, renderContent }) }
      return Object.fromEntries(keys.value.map(key => [`header.${key}`, renderContent]))
    },
  }
}
