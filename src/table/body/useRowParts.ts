import { computed, type ComputedRef } from 'vue'
import type { Attributes, TableColumn } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { type CellColumn, mirroredPin, type RowPart, toCellColumn } from '../columns/cells.ts'
import { gapAttributes, withGaps } from '../columns/gaps.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'

/** The cells that every row draws, for the columns that Vuetify has made of our headers. */
export function useRowParts (columns: () => TableColumn[]): ComputedRef<RowPart[]> {
  const { look, slots, mobile, isRtl } = markupContext.inject()
  const { tracks, byKey } = columnsContext.inject()
  const { chosenIds } = sizesContext.inject()
  const { drawn } = columnWindowContext.inject()

  const addedTo = (column: TableColumn, place: number): Attributes => ({
    key: tracks.value[place]?.id,
    ...chosenIds.value.includes(tracks.value[place]?.id) && { class: 'v-infinite-table__sized' },
    ...drawn.value && { 'aria-colindex': place + 1 },
    ...isRtl.value && column.fixed ? { style: mirroredPin(column) } : {},
  })

  function cellAt (place: number): CellColumn {
    const column = columns()[place]
    return toCellColumn(column, {
      read: byKey.value.get(column.key)?.read ?? (() => undefined),
      isMobile: mobile.value,
      isCustom: Boolean(look.cellProps ?? column.cellProps) || `item.${column.key}` in slots.value,
      added: addedTo(column, place),
    })
  }

  return computed(() => {
    const { length } = columns()
    const places = drawn.value?.filter(place => place < length) ?? [...columns().keys()]
    return withGaps(places, length).map(part => typeof part === 'number' ? cellAt(part) : { attributes: gapAttributes(part) })
  })
}
