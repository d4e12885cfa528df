import { computed, type ComputedRef, mergeProps } from 'vue'
import type { Attributes, TableColumn } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { type CellColumn, mirroredPin, type RowPart, toCellColumn } from '../columns/cells.ts'
import { gapAttributes, withGaps } from '../columns/gaps.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import { valuesContext } from '../values/useColumnValues.ts'
import { overlaysContext } from './useOverlays.ts'

/** A number or a date on two lines reads as two. A server may render it in another time zone than the user's. */
function ofFormat ({ type, format }: ColumnValues): Attributes {
  const isFigure = format.isOn && !format.custom && ['number', 'date', 'datetime'].includes(type)
  return isFigure ? { class: 'v-infinite-table__figure', 'data-allow-mismatch': 'children' } : {}
}

/** The cells that every row draws, for the columns that Vuetify has made of our headers. */
export function useRowParts (columns: () => TableColumn[]): ComputedRef<RowPart[]> {
  const { look, slots, mobile, isRtl } = markupContext.inject()
  const { tracks, byKey } = columnsContext.inject()
  const values = valuesContext.inject()
  const { chosenIds } = sizesContext.inject()
  const { drawn } = columnWindowContext.inject()
  const { columnAttributesOf } = overlaysContext.inject()

  const addedTo = (column: TableColumn, place: number): Attributes => ({
    key: tracks.value[place]?.id,
    ...chosenIds.value.includes(tracks.value[place]?.id) && { class: 'v-infinite-table__sized' },
    ...drawn.value && { 'aria-colindex': place + 1 },
    ...isRtl.value && column.fixed ? { style: mirroredPin(column) } : {},
  })

  function cellAt (place: number): CellColumn {
    const column = columns()[place]
    const own = byKey.value.has(column.key) ? values.of(String(column.key)) : undefined
    const hasSlot = `item.${column.key}` in slots.value
    return toCellColumn(column, {
      read: own?.column.read ?? (() => undefined),
      show: own?.show,
      isMobile: mobile.value,
      isCustom: Boolean(look.cellProps ?? column.cellProps) || hasSlot,
      added: mergeProps(addedTo(column, place), own && !hasSlot ? ofFormat(own) : {}, columnAttributesOf(String(column.key))),
    })
  }

  return computed(() => {
    const { length } = columns()
    const places = drawn.value?.filter(place => place < length) ?? [...columns().keys()]
    return withGaps(places, length).map(part => typeof part === 'number' ? cellAt(part) : { attributes: gapAttributes(part) })
  })
}
