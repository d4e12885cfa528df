import type { VNodeChild } from 'vue'
import type { VDataTable } from 'vuetify/components/VDataTable'
import type { EditingHeader, EditingProps, EditingSlots } from '../editing/types.ts'
import type { CsvOptions } from '../export/writeCsv.ts'
import type { LayoutProps } from '../layout/types.ts'
import type { Align } from '../../window/viewport.ts'
import type { ColumnType } from '../../source/columnType.ts'
import type { Filter, Operator } from '../../source/filter.ts'
import type { Changes } from '../../source/changes.ts'
import type { Property } from '../../source/property.ts'
import type { LoadEvent, Source } from '../../source/source.ts'
import type { Selectable, Selection } from '../selection/selection.ts'

export type Attributes = Record<string, unknown>
/** Method syntax, so that a function may name the type of a cell that we only know as `unknown`. */
type Compare<V> = { compare (a: V, b: V): number | null }['compare']
type SearchFunction<T> = { filter (value: string, search: string, item?: TableItem<T>): boolean | number | readonly unknown[] }['filter']

/** A `VDataTable` header. `text` is the older name of `title`. */
export interface TableHeader<T = unknown> extends EditingHeader<T> {
  key?: string
  value?: Property<T>
  title?: string
  text?: string
  fixed?: boolean | string
  align?: string
  width?: number | string
  minWidth?: number | string
  maxWidth?: number | string
  nowrap?: boolean
  indent?: number
  headerProps?: Attributes
  cellProps?: Attributes | ((cell: Pick<CellSlot<T>, 'index' | 'item' | 'internalItem' | 'value'>) => Attributes)
  sortable?: boolean
  sort?: Compare<unknown>
  sortRaw?: Compare<T>
  filter?: SearchFunction<T>
  children?: readonly TableHeader<T>[]
  /** What the cells hold. Default, and for any other name: `'text'`. */
  type?: ColumnType | (string & {})
  /** A `select` column's choices. Default for local rows: the column's own values. Other types leave this field to the app. */
  options?: readonly unknown[] | Source<unknown> | object
  /** An option's label. Default: `title`. */
  optionTitle?: Property<never>
  /** What a cell holds of an option. Default: `value`. */
  optionValue?: Property<never>
  /** Whether `show-filters` gives the column a button. Default: true. */
  filterable?: boolean
  /** The operators that its menu offers, the first preselected. Default: those that suit its type. */
  operators?: readonly (Operator | (string & {}))[]
}

/** A header that has cells under it, as Vuetify hands it to slots. */
export interface TableColumn<T = unknown> extends TableHeader<T> {
  fixedOffset?: number
  fixedEndOffset?: number
  lastFixed?: boolean
  firstFixedEnd?: boolean
}

/** A row as Vuetify wraps it: a slot's `internalItem`. */
export interface TableItem<T = unknown> extends Selectable {
  type: 'item'
  key: unknown
  /** The row's place in the whole list. */
  index: number
  columns: Record<string, unknown>
  raw: T
}

export interface TableGroup<T = unknown> {
  type: 'group' | 'group-summary'
  id: string
  key: string
  value: unknown
  depth: number
  items: readonly (TableItem<T> | TableGroup<T>)[]
}

export interface RowActions {
  isSelected: (items: Selectable | Selectable[]) => boolean
  toggleSelect: (item: Selectable, index?: number, event?: { shiftKey: boolean }) => void
  isExpanded: (item: Pick<Selectable, 'value'>) => boolean
  toggleExpand: (item: Pick<Selectable, 'value'>) => void
}

export interface GroupActions {
  isGroupOpen: (group: { id: string }) => boolean
  toggleGroup: (group: { id: string }) => void
}

interface RowBase<T> extends RowActions {
  /** The row's place in the whole list. */
  index: number
  item: T
  internalItem: TableItem<T>
}

export interface RowSlot<T> extends RowBase<T> {
  columns: TableColumn<T>[]
}

export interface CellSlot<T, V = unknown> extends RowBase<T> {
  value: V
  column: TableColumn<T>
}

export interface GroupSlot<T> extends RowActions, GroupActions {
  index: number
  item: TableGroup<T>
  columns: TableColumn<T>[]
}

export interface FilterSlot<T> {
  column: TableHeader<T>
  /** The filters on this column. */
  filters: Filter[]
  /** Replaces them. An empty list clears the column. */
  setFilters: (filters: readonly Omit<Filter, 'key'>[]) => void
  close: () => void
}

export interface TableStatus {
  /** The first and last row in view, counted from 1. Both are 0 when there are none. */
  first: number
  last: number
  /** Undefined while the source has not said and the end has not been reached. */
  total: number | undefined
  /** How many rows can be shown, if the source's `maxOffset` keeps the table from showing all. */
  cappedAt?: number
  /** Undefined when all of an unknown number are selected. */
  selected: number | undefined
}

type HostProps = InstanceType<typeof VDataTable>['$props']
type HostSlots = InstanceType<typeof VDataTable>['$slots']
type HostSlot<Name extends keyof HostSlots> = Parameters<NonNullable<HostSlots[Name]>>[0]
type Slot<Props> = (props: Props) => VNodeChild

export type FrameSlot<T> = Omit<HostSlot<'top'>, 'items' | 'internalItems' | keyof RowActions> & RowActions & {
  /** The rows that are drawn. */
  items: T[]
  internalItems: TableItem<T>[]
}

type FrameSlotName = 'top' | 'bottom' | 'colgroup' | 'thead' | 'tbody' | 'tfoot' | 'body.prepend' | 'body.append'

export type InfiniteDataTableSlots<T> = Pick<HostSlots, Extract<keyof HostSlots, `header${string}` | 'mobile.header' | 'loader' | 'caption'>>
  & EditingSlots<T>
  & { [Name in FrameSlotName]?: Slot<FrameSlot<T>> }
  & { [Key in Extract<keyof T, string> as `item.${Key}`]?: Slot<CellSlot<T, T[Key]>> }
  & { [Name in 'item.data-table-select' | 'item.data-table-expand']?: Slot<CellSlot<T> & { props: Attributes }> }
  & {
    [name: `item.${string}`]: Slot<CellSlot<T>> | undefined
    /** Replaces the content of a column's filter menu. */
    [name: `filter.${string}`]: Slot<FilterSlot<T>> | undefined
    item?: Slot<RowSlot<T> & { props: Attributes }>
    'expanded-row'?: Slot<RowSlot<T>>
    expanded?: Slot<RowSlot<T>>
    'group-header'?: Slot<GroupSlot<T>>
    'group-summary'?: Slot<GroupSlot<T>>
    'data-table-group'?: Slot<{ item: TableGroup<T>, count: number, props: Attributes }>
    'data-table-select'?: Slot<{ props: Attributes }>
    'no-data'?: () => VNodeChild
    loading?: () => VNodeChild
    'footer.prepend'?: () => VNodeChild
    /** Replaces the text of the status line. */
    status?: Slot<TableStatus>
    /** Replaces the message and the Retry button of a page that failed. */
    error?: Slot<{ error: Error, retry: () => void }>
  }

type RowEvent<T> = (event: MouseEvent, row: RowSlot<T>) => void

export interface OwnTableProps<T> extends LayoutProps, EditingProps<T> {
  /** Local rows. Give these or a `source`. */
  items?: readonly T[]
  /** Remote rows. The server then searches and sorts. */
  source?: Source<T>
  /** Passed to the source. Compared by value; a change reloads. */
  params?: Record<string, unknown>
  headers?: readonly TableHeader<T>[]
  /** A row's id. Default: `'id'`. Rows need none. */
  itemValue?: Property<T>
  itemSelectable?: Property<T>
  rowProps?: Attributes | ((row: RowSlot<T>) => Attributes)
  cellProps?: Attributes | ((cell: CellSlot<T>) => Attributes)
  /** Rows for each request. Default: 50. */
  pageSize?: number | string
  /** Milliseconds from the last change of `search` to the request. Local rows are searched at once. Default: 300. */
  debounce?: number | string
  /** A first guess at a row's height, in pixels; rows are measured. Default: that of the `density`. */
  itemHeight?: number | string
  /** Pages kept in memory. Default: 20. */
  maxPages?: number | string
  /** Milliseconds from one answer of the source to the next refresh. It rests while the table is out of sight or offline. */
  refreshInterval?: number | string
  /** The index of the first row in view. */
  topIndex?: number | string
  /** The selected values. */
  modelValue?: readonly unknown[]
  /** The selection, in a form that can hold rows that are not loaded. */
  selection?: Selection
  /** The values of the expanded rows. */
  expanded?: readonly unknown[]
  expandStrategy?: 'single' | 'multiple'
  /** The ids of the open groups. */
  opened?: readonly string[]
  /** Groups start open. Default: false. */
  openAll?: boolean
  /** Conditions that every row must meet. Default: none. */
  filters?: readonly Filter[] | null
  /** Adds a filter button to each header, and chips above the rows. Default: false. */
  showFilters?: boolean
  /** Local search and text filters ignore accents: on both sides, or only in the `query` or the `target`. Default: false. */
  ignoreAccents?: boolean | 'query' | 'target'
  'onUpdate:filters'?: (filters: Filter[]) => void
  onLoad?: (event: LoadEvent<T>) => void
  onError?: (error: Error) => void
  'onUpdate:topIndex'?: (index: number) => void
  'onUpdate:modelValue'?: { on (values: unknown[]): void }['on']
  'onUpdate:selection'?: { on (selection: Selection): void }['on']
  'onUpdate:expanded'?: { on (values: unknown[]): void }['on']
  'onUpdate:opened'?: (ids: string[]) => void
  'onClick:row'?: RowEvent<T>
  'onDblclick:row'?: RowEvent<T>
  'onContextmenu:row'?: RowEvent<T>
}

type PagingProp = 'page' | `itemsPerPage${string}` | 'pageBy' | 'pageText' | `onUpdate:${'page' | 'itemsPerPage' | 'currentItems'}`

export type InfiniteDataTableProps<T> = OwnTableProps<T>
  & Omit<HostProps, keyof OwnTableProps<T> | PagingProp | '$children' | `v-slot${string}`>

export interface InfiniteDataTableMethods<T> {
  /** Brings a row into view, loading it if need be. `align` defaults to `'start'`. */
  scrollToIndex: (index: number, options?: { align?: Align }) => void
  /** Loads the rows in view again, or sorts and searches local rows again, and keeps the place. */
  refresh: () => void
  /** Asks again for every page that failed. */
  retry: () => void
  /** Replaces the row that has this one's id, with no request. Returns false if it is not in memory. */
  updateRow: (item: T) => boolean
  /** Shows changes at once. A source is then asked for the true order; `items` is changed in place. */
  applyChanges: (changes: Changes<T>) => void
  /** Every matching row, in the order on show. Rejects rather than give a short file. */
  exportCsv: (options?: CsvOptions<T>) => Promise<Blob>
}
