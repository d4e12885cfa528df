import { computed, type ComputedRef } from 'vue'
import { useStable } from '../../host/useStable.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { TableHeader } from '../base/types.ts'
import type { HeaderSlots } from './useHeaderContent.ts'

/** The headers for Vuetify. A pinned column gets its true `width`, from which Vuetify works out where the next one sticks. */
export function useHostHeaders (columns: Columns, sizes: ColumnSizes, slots: HeaderSlots): ComputedRef<TableHeader[]> {
  const { arranged, tracks } = columns
  const { isWide, isArranged, settledWidths } = sizes

  const headers = useStable(() => {
    if (!isWide.value && !isArranged.value) return arranged.value
    let next = 0
    function withWidth (header: TableHeader): TableHeader {
      if (header.children) return { ...header, children: header.children.map(withWidth) }
      const place = next++
      if (!tracks.value[place].side) return header
      // Vuetify reports an error for a missing width, but not for an empty one.
      return { ...header, width: settledWidths.value[place] ?? (parseFloat(String(header.width)) || '') }
    }
    return arranged.value.map(withWidth)
  })

  // Vuetify's header cells notice a slot that has come only if they are given other headers.
  return computed(() => slots.keys.value.length > 0 ? [...headers.value] : headers.value)
}
