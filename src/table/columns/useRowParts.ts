import { computed, type ComputedRef } from 'vue'
import { useRtl } from 'vuetify'
import { markupContext } from '../body/useMarkup.ts'
import type { TableColumn } from '../types.ts'
import { type CellColumn, mirroredPin, type RowPart, toCellColumn } from './cells.ts'
import { gapsOver } from './gaps.ts'
import { columnsContext } from './useColumns.ts'
import { columnWindowContext } from './useColumnWindow.ts'

/** The cells that every row draws, for the columns that Vuetify has made of our headers. */
export function useRowParts (columns: () => TableColumn[]): ComputedRef<RowPart[]> {
  const { look, slots, mobile } = markupContext.inject()
  const { tracks, byKey } = columnsContext.inject()
  const { drawn } = columnWindowContext.inject()
  const { isRtl } = useRtl()

  function cellAt (place: number): CellColumn {
    const column = columns()[place]
    return toCellColumn(column, {
      read: byKey.value.get(column.key)?.read ?? (() => undefined),
      isMobile: mobile.value,
      isCustom: Boolean(look.cellProps ?? column.cellProps) || `item.${column.key}` in slots.value,
      added: {
        key: tracks.value[place]?.id,
        ...drawn.value && { 'aria-colindex': place + 1 },
        ...isRtl.value && column.fixed ? { style: mirroredPin(column) } : {},
      },
    })
  }

  return computed(() => {
    const count = columns().length
    const gaps = (start: number, end: number): RowPart[] => gapsOver(start, end).map(attributes => ({ attributes }))
    const places = drawn.value?.filter(place => place < count) ?? [...columns().keys()]
    const cells = places.flatMap((place, at) => [...gaps((places[at - 1] ?? -1) + 1, place), cellAt(place)])
    return [...cells, ...gaps((places.at(-1) ?? -1) + 1, count)]
  })
}
