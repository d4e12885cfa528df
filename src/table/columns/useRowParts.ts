import { computed, type ComputedRef } from 'vue'
import { useRtl } from 'vuetify'
import { markupContext } from '../body/useMarkup.ts'
import type { TableColumn } from '../types.ts'
import { type CellColumn, mirroredPin, type RowPart, toCellColumn } from './cells.ts'
import { gapAttributes, withGaps } from './gaps.ts'
import { columnsContext } from './useColumns.ts'
import { sizesContext } from './useColumnSizes.ts'
import { columnWindowContext } from './useColumnWindow.ts'

/** The cells that every row draws, for the columns that Vuetify has made of our headers. */
export function useRowParts (columns: () => TableColumn[]): ComputedRef<RowPart[]> {
  const { look, slots, mobile } = markupContext.inject()
  const { tracks, byKey } = columnsContext.inject()
  const { chosenIds } = sizesContext.inject()
  const { drawn } = columnWindowContext.inject()
  const { isRtl } = useRtl()

  function cellAt (place: number): CellColumn {
    const column = columns()[place]
    const id = tracks.value[place]?.id
    return toCellColumn(column, {
      read: byKey.value.get(column.key)?.read ?? (() => undefined),
      isMobile: mobile.value,
      isCustom: Boolean(look.cellProps ?? column.cellProps) || `item.${column.key}` in slots.value,
      added: {
        key: id,
        ...chosenIds.value.includes(id) && { class: 'v-infinite-table__sized' },
        ...drawn.value && { 'aria-colindex': place + 1 },
        ...isRtl.value && column.fixed ? { style: mirroredPin(column) } : {},
      },
    })
  }

  return computed(() => {
    const count = columns().length
    const places = drawn.value?.filter(place => place < count) ?? [...columns().keys()]
    return withGaps(places, count).map(part => typeof part === 'number' ? cellAt(part) : { attributes: gapAttributes(part) })
  })
}
