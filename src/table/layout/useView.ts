import { type Columns, useColumns } from '../columns/useColumns.ts'
import { type ColumnSizes, useColumnSizes } from '../columns/useColumnSizes.ts'
import { type ColumnWindow, useColumnWindow } from '../columns/useColumnWindow.ts'
import { useShownColumns } from '../columns/useShownColumns.ts'
import type { TableProps } from '../props.ts'
import type { Identity } from '../rows/useIdentity.ts'
import { type TableQuery, useQuery } from '../rows/useQuery.ts'
import { useLayout } from './useLayout.ts'
import { useStoredView } from './useStoredView.ts'

/** The columns, with how wide they are and which of them are drawn. */
export interface PlacedColumns extends Columns {
  sizes: ColumnSizes
  window: ColumnWindow
}

/** What the user has chosen to see: the columns, the sort and the filters. */
export interface View {
  columns: PlacedColumns
  query: TableQuery
}

export function useView (props: TableProps, identity: Identity, firstRow: () => unknown): View {
  const models = useStoredView(props)
  const layout = useLayout(props, models.columnLayout.model)
  const columns = useColumns(props, { identity, layout, firstRow })
  const sizes = useColumnSizes(props, columns, layout)
  const window = useColumnWindow(columns, sizes)
  useShownColumns(columns, window)
  return { columns: { ...columns, sizes, window }, query: useQuery(props, models) }
}
