import { h } from 'vue'
import { drawnParts } from '../columns/drawnParts.ts'
import { useColumnSizes } from '../columns/useColumnSizes.ts'
import { useColumnWindow } from '../columns/useColumnWindow.ts'
import { useHeldHeights } from '../columns/useHeldHeights.ts'
import { useShownColumns } from '../columns/useShownColumns.ts'
import { useSideways } from '../view/useSideways.ts'
import { WideColgroup } from '../frame/WideColgroup.ts'
import { useEditing } from '../editing/editingFeature.ts'
import { useFilterParts } from '../filters/filtersFeature.ts'
import { useFilters } from '../filters/useFilters.ts'
import { useHeaderSlots } from '../frame/useHeaderContent.ts'
import { useHostHeaders } from '../frame/useHostHeaders.ts'
import { arrange } from '../layout/arrange.ts'
import { useLayout } from '../layout/useLayout.ts'
import { useLayoutParts } from '../layout/layoutFeature.ts'
import LiveParts from '../live/LiveParts.vue'
import type { AddOns, TableParts } from './types.ts'

/** Puts the add-ons together. Menus, grips and editors are chunks of their own, which load when they are switched on. */
export function useAddOnParts (table: TableParts): AddOns {
  const layout = useLayout(table)
  const sizes = useColumnSizes(table, layout)
  const columnWindow = useColumnWindow(table.columns, sizes)
  const filters = useFilters(table)
  const filterParts = useFilterParts(table, filters)
  const layoutParts = useLayoutParts(table, layout)
  const headerSlots = useHeaderSlots(table, sizes, [filterParts.headerButton, ...layoutParts.headerControls])
  useSideways(table, sizes, columnWindow)

  return {
    layout,
    controls: layoutParts.controls,
    sizes,
    columnWindow,
    shown: useShownColumns(table.columns, columnWindow),
    filters,
    editing: useEditing(table),
    arrange: headers => layout.isInUse.value ? arrange(headers, layout.current.value) : headers,
    hostHeaders: useHostHeaders(table.columns, sizes, headerSlots),
    classes: () => ({
      'v-infinite-table--wide': sizes.isWide.value,
      'v-infinite-table--arranged': sizes.isArranged.value,
      'v-infinite-table--crowded': columnWindow.isCrowded.value,
    }),
    headerSlots,
    renderAboveRows: () => [layoutParts.renderAboveRows(filterParts.renderAboveRows()), table.live.isLive.value && h(LiveParts)],
    renderColgroup: () => sizes.isWide.value ? h(WideColgroup) : undefined,
    toParts: drawnParts(table, sizes, columnWindow),
    hasHeldHeights: useHeldHeights(table, sizes, columnWindow),
  }
}
