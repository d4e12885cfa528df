import type { TableParts } from '../addOns/types.ts'
import type { Attributes, TableColumn } from '../base/types.ts'
import { gapAttributes, withGaps } from './gaps.ts'
import { mirroredPin } from './mirroredPin.ts'
import type { ColumnSizes } from './useColumnSizes.ts'
import type { ColumnWindow } from './useColumnWindow.ts'
import type { ToParts } from '../body/useRowParts.ts'

/** A row's parts where columns are windowed, sized or pinned from right to left. */
export function drawnParts (table: TableParts, { chosenIds }: ColumnSizes, { drawn }: ColumnWindow): ToParts {
  const { markup: { isRtl }, columns: { tracks } } = table

  const addedTo = (column: TableColumn, place: number): Attributes => ({
    ...chosenIds.value.includes(tracks.value[place]?.id) && { class: 'v-infinite-table__sized' },
    ...drawn.value && { 'aria-colindex': place + 1 },
    ...isRtl.value && column.fixed ? { style: mirroredPin(column) } : {},
  })

  return (columns, cellAt) => {
    const places = drawn.value?.filter(place => place < columns.length) ?? [...columns.keys()]
    return withGaps(places, columns.length)
      .map(part => typeof part === 'number' ? cellAt(part, addedTo(columns[part], part)) : { attributes: gapAttributes(part) })
  }
}
