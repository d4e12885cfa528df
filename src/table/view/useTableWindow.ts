import { computed, type Ref, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { indexesOf } from '../../source/numbers.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { WindowElements } from '../../window/elements.ts'
import { useTopIndex } from '../../window/useTopIndex.ts'
import { type RowWindow, useWindow } from '../../window/useWindow.ts'
import type { TableProps } from '../base/props.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { ColumnWindow } from '../columns/useColumnWindow.ts'
import { isAwaited, type Rows } from '../rows/rows.ts'
import type { TableQuery } from '../rows/useQuery.ts'
import { lacksLabels } from '../values/loadLabels.ts'
import type { TableValues } from '../values/useColumnValues.ts'
import { useColumnFit } from './useColumnFit.ts'

/** Vuetify's heights for a row, in pixels. */
const ROW_HEIGHTS = { default: 52, comfortable: 44, compact: 36 }

export interface TableWindow extends RowWindow {
  /** Set by the body once it is on the page. */
  elements: Ref<WindowElements | undefined>
}

export interface TableWindowOptions {
  markup: Markup
  columns: Columns
  values: TableValues
  sizes: ColumnSizes
  columnWindow: ColumnWindow
  query: TableQuery
  rows: Rows<unknown>
  /** A line to draw wherever the view is. */
  kept: () => number | undefined
  /** Changes when the header's cells hold other controls. */
  headerShape: () => unknown
  onTopIndex: (index: number) => void
}

type WindowProps = Pick<TableProps, 'height' | 'itemHeight' | 'topIndex' | 'groupBy' | 'multiSort'>

export const windowContext = /* @__PURE__ */ defineContext<TableWindow>('table window')

/** Which lines of the table are drawn. */
export function useTableWindow (props: WindowProps, options: TableWindowOptions): TableWindow {
  const { markup, columns, values, sizes, columnWindow, query, rows, kept, headerShape, onTopIndex } = options
  const { look, mobile, slots } = markup
  const elements = shallowRef<WindowElements>()
  const rowShape = computed(() => valueKey([mobile.value, look.density]))
  const columnShape = computed(() => {
    const sortBadges = props.multiSort ? query.sorts.value.length : 0
    // In any order, so that moving a column leaves every width as it is.
    const shown = columns.tracks.value.map(({ id, side }) => id + side).sort()
    const header = [columns.headers.value, sortBadges, headerShape()]
    return valueKey([rowShape.value, header, shown, props.groupBy, sizes.isArranged.value])
  })

  const labelled = computed(() => columns.tracks.value.map(({ id }) => values.of(id))
    .filter(({ column, showsLabels, select }) => showsLabels && select?.labels.hasResolver && !(`item.${column.key}` in slots.value)))
  const drawnRows = (): unknown[] =>
    indexesOf(window.slice.value).map(line => rows.lineAt(line).row).filter(row => row !== undefined)

  const window: RowWindow = useWindow({
    elements: () => elements.value,
    count: () => rows.count(),
    isLoaded: line => !isAwaited(rows.lineAt(line)),
    estimate: () => Number(props.itemHeight) > 0 ? Number(props.itemHeight) : ROW_HEIGHTS[look.density ?? 'default'],
    height: () => props.height,
    kept,
    shape: () => rowShape.value,
    beforeMeasure: useColumnFit(columns, {
      sizes,
      columnWindow,
      spacer: () => elements.value?.before,
      shape: () => columnShape.value,
      texts: () => values.look.value,
      hasRows: () => drawnRows().length > 0,
      lacksLabels: () => elements.value !== undefined && labelled.value.length > 0 && lacksLabels(labelled.value, drawnRows()),
    }),
  })
  useTopIndex(window, {
    model: () => props.topIndex,
    report: onTopIndex,
    askedQuery: () => query.key.value,
    shownQuery: () => rows.key(),
  })

  return windowContext.provide({ ...window, elements })
}
