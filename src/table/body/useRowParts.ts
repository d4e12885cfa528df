import { computed, type ComputedRef } from 'vue'
import { addOnsContext } from '../addOns/useAddOns.ts'
import { markupContext } from '../base/useMarkup.ts'
import type { Attributes, TableColumn } from '../base/types.ts'
import { type CellColumn, type RowPart, toCellColumn } from '../columns/cells.ts'
import { columnsContext } from '../columns/useColumns.ts'

/** Says which cells a row draws, and with what attributes beside the usual ones. */
export type ToParts = (columns: TableColumn[], cellAt: (place: number, added?: Attributes) => CellColumn) => RowPart[]

const allCells: ToParts = (columns, cellAt) => columns.map((_, place) => cellAt(place))

/** The cells that every row draws, for the columns that Vuetify has made of our headers. */
export function useRowParts (columns: () => TableColumn[]): ComputedRef<RowPart[]> {
  const { look, slots, mobile } = markupContext.inject()
  const { tracks, byKey } = columnsContext.inject()
  const addOns = addOnsContext.inject().current

  function cellAt (place: number, added?: Attributes): CellColumn {
    const column = columns()[place]
    return toCellColumn(column, {
      read: byKey.value.get(column.key)?.read ?? (() => undefined),
      isMobile: mobile.value,
      isCustom: Boolean(look.cellProps ?? column.cellProps) || `item.${column.key}` in slots.value,
      added: { key: tracks.value[place]?.id, ...added },
    })
  }

  return computed(() => (addOns.value?.toParts ?? allCells)(columns(), cellAt))
}
