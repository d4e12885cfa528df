import { type Columns, useColumns } from '../columns/useColumns.ts'
import { useShownColumns, type ShownColumns } from '../columns/useShownColumns.ts'
import type { TableProps } from '../props.ts'
import type { Identity } from '../rows/useIdentity.ts'
import { type TableQuery, useQuery } from '../rows/useQuery.ts'

/** What the user has chosen to see: the columns, the sort and the filters. */
export interface View {
  columns: Columns
  shownColumns: ShownColumns
  query: TableQuery
}

export function useView (props: TableProps, identity: Identity, firstRow: () => unknown): View {
  const columns = useColumns(props, identity, firstRow)
  return { columns, shownColumns: useShownColumns(), query: useQuery(props) }
}
