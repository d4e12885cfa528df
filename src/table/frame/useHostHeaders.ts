import type { ComputedRef } from 'vue'
import { useStable } from '../../host/useStable.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import type { TableHeader } from '../types.ts'

/** The headers for Vuetify. A pinned column gets its true `width`, from which Vuetify works out where the next one sticks. */
export function useHostHeaders (): ComputedRef<TableHeader[]> {
  const { arranged, tracks } = columnsContext.inject()
  const { isWide, isArranged, settledWidths } = sizesContext.inject()

  return useStable(() => {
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
}
