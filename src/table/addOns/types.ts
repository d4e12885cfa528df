import type { ComputedRef, Ref, VNodeChild } from 'vue'
import type { Markup } from '../base/useMarkup.ts'
import type { TableWindow } from '../view/useTableWindow.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { ColumnWindow } from '../columns/useColumnWindow.ts'
import type { ToParts } from '../body/useRowParts.ts'
import type { ShownColumns } from '../columns/useShownColumns.ts'
import type { CellEdit } from '../editing/types.ts'
import type { Editing } from '../editing/editingFeature.ts'
import type { Filters } from '../filters/useFilters.ts'
import type { HeaderSlots } from '../frame/useHeaderContent.ts'
import type { ColumnLayout } from '../layout/types.ts'
import type { Layout } from '../layout/useLayout.ts'
import type { LayoutControls } from '../layout/layoutFeature.ts'
import type { LiveRows } from '../live/liveFeature.ts'
import type { TableProps } from '../base/props.ts'
import type { TableQuery } from '../rows/useQuery.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { Attributes, TableHeader } from '../base/types.ts'

/** What the add-ons build on. They may start long after the table's setup, and so cannot inject it. */
export interface TableParts {
  settings: TableProps
  markup: Markup
  columns: Columns
  layoutModel: Ref<ColumnLayout | null | undefined>
  query: TableQuery
  data: TableRows
  window: TableWindow
  live: LiveRows
  onError: (error: Error) => void
  onEdits: (edits: CellEdit[]) => void
}

/** The state that their own components share. */
export interface AddOnState {
  layout: Layout
  controls: LayoutControls
  sizes: ColumnSizes
  columnWindow: ColumnWindow
  shown: ShownColumns
  filters: Filters
  editing: Editing
}

/** That state, and what they change about the table. */
export interface AddOns extends AddOnState {
  arrange: (headers: TableHeader[]) => TableHeader[]
  hostHeaders: ComputedRef<TableHeader[]>
  classes: () => Attributes
  headerSlots: HeaderSlots
  /** What stands between the app's `top` slot and the header. */
  renderAboveRows: () => VNodeChild
  /** Undefined if the usual one will do. */
  renderColgroup: () => VNodeChild
  toParts: ToParts
  hasHeldHeights: () => boolean
}
