import { computed, type Ref, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { indexesOf } from '../../source/numbers.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { WindowElements } from '../../window/elements.ts'
import { useTopIndex } from '../../window/useTopIndex.ts'
import { type RowWindow, useWindow } from '../../window/useWindow.ts'
import type { LoadingAddOns } from '../addOns/useAddOns.ts'
import type { Columns } from '../columns/useColumns.ts'
import { useColumnWidths } from './useColumnFit.ts'
import type { RowFocus } from '../cursor/useFocus.ts'
import type { TableProps } from '../base/props.ts'
import type { Rows } from '../rows/rows.ts'
import type { TableQuery } from '../rows/useQuery.ts'
import { type KeptRow, useKeptRow } from '../body/useKeptRow.ts'
import type { Markup } from '../base/useMarkup.ts'

/** Vuetify's heights for a row, in pixels. */
const ROW_HEIGHTS = { default: 52, comfortable: 44, compact: 36 }

export interface TableWindow extends RowWindow {
  /** Set by the body once it is on the page. */
  elements: Ref<WindowElements | undefined>
  /** Set by the body too. */
  rowFocus?: RowFocus
  kept: KeptRow
}

export interface TableWindowOptions {
  markup: Markup
  columns: Columns
  addOns: LoadingAddOns
  query: TableQuery
  rows: Rows<unknown>
  onTopIndex: (index: number) => void
}

type WindowProps = Pick<TableProps, 'height' | 'itemHeight' | 'topIndex' | 'groupBy' | 'multiSort'>

export const windowContext = /* @__PURE__ */ defineContext<TableWindow>('window')

/** Which lines of the table are drawn. */
export function useTableWindow (props: WindowProps, options: TableWindowOptions): TableWindow {
  const { markup: { look, mobile }, columns, addOns: { current: addOns }, query, rows, onTopIndex } = options
  const elements = shallowRef<WindowElements>()
  const kept = useKeptRow(rows, () => elements.value)
  const rowShape = computed(() => valueKey([mobile.value, look.density]))
  const columnShape = computed(() => {
    const sortBadges = props.multiSort ? query.sorts.value.length : 0
    // In any order, so that moving a column leaves every width as it is.
    const shown = columns.tracks.value.map(({ id, side }) => id + side).sort()
    const added = [addOns.value?.sizes.isArranged.value ?? false, addOns.value?.filters.columns.value.size ?? 0]
    return valueKey([rowShape.value, columns.headers.value, shown, props.groupBy, sortBadges, added])
  })

  function isLoaded (line: number): boolean {
    if (line >= rows.count() || rows.paging()?.isGap(line)) return true
    return rows.at(line) !== undefined || rows.grouping()?.lineAt(line) !== undefined
  }

  const window: RowWindow = useWindow({
    elements: () => elements.value,
    count: () => rows.count(),
    isLoaded,
    estimate: () => Number(props.itemHeight) > 0 ? Number(props.itemHeight) : ROW_HEIGHTS[look.density ?? 'default'],
    height: () => props.height,
    kept: kept.line,
    shape: () => rowShape.value,
    beforeMeasure: useColumnWidths(columns, {
      addOns,
      spacer: () => elements.value?.before,
      shape: () => columnShape.value,
      hasRows: () => indexesOf(window.slice.value).some(line => rows.at(line) !== undefined),
    }),
  })
  useTopIndex(window, {
    model: () => props.topIndex,
    report: onTopIndex,
    askedQuery: () => query.key.value,
    shownQuery: () => rows.key(),
  })

  function follow (from: number, to: number): void {
    kept.shift(to - from)
    window.follow(from, to)
  }

  return windowContext.provide({ ...window, follow, elements, kept })
}
