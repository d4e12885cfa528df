import type { ColumnType } from '../../source/columnType.ts'
import type { Filter, Operator } from '../../source/filter.ts'
import type { Property } from '../../source/property.ts'
import type { LoadEvent, Source } from '../../source/source.ts'

export type Attributes = Record<string, unknown>
/** Method syntax, so that a function may name the type of a cell that we only know as `unknown`. */
type Compare<V> = { compare (a: V, b: V): number | null }['compare']
type SearchFunction<T> = { filter (value: string, search: string, item?: TableItem<T>): boolean | number | readonly unknown[] }['filter']
/** Headers without a type annotation have `string` for `'currency'`. `Intl` checks the texts. */
type Widened<Options> = {
  [Name in keyof Options]: Options[Name] | (Extract<Options[Name], string> extends never ? never : string & {})
}
type CellFormatter<T> = { format (value: unknown, row: T): string }['format']

type Verdict = boolean | string

/** One of Vuetify's validation rules. Method syntax, so that it may name the type of a value that we only know as `unknown`. */
export type CellRule = Verdict | PromiseLike<Verdict> | { check (value: unknown): Verdict | PromiseLike<Verdict> }['check']

/** An app's headers may have a field of the same name that means something else to it. */
type AppsOwn = NonNullable<unknown> | null

/** A `VDataTable` header. `text` is the older name of `title`. */
export interface TableHeader<T = unknown> {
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
  /** `true` for the type's usual format, `Intl`'s options, or a function. Default: as `format-cells` says. */
  cellFormat?: boolean | Widened<Intl.NumberFormatOptions> | Widened<Intl.DateTimeFormatOptions> | CellFormatter<T> | null
  /** `true` for a `number` column whose values are decimals as text. They are typed, saved and compared with no rounding. */
  exact?: boolean | AppsOwn
  /** `true` for a `select` column whose cells hold lists, also when one is null. */
  multiple?: boolean | AppsOwn
  /** Whether `show-filters` gives the column a button. Default: true. */
  filterable?: boolean
  /** The operators that its menu offers, the first preselected. Default: those that suit its type. */
  operators?: readonly (Operator | (string & {}))[]
  /** With `save`: `true`, or a function of the row, lets cells be edited. Default: false. */
  editable?: boolean | ((item: T) => boolean) | AppsOwn
  /** What a user is told who tries to edit a cell that `editable` does not allow. */
  lockedReason?: string | ((item: T) => string | undefined) | AppsOwn
  /** With `save`: a list of Vuetify's rules, which get the value in its type. */
  rules?: readonly CellRule[] | AppsOwn
}

/** A header that has cells under it, as Vuetify hands it to slots. */
export interface TableColumn<T = unknown> extends TableHeader<T> {
  fixedOffset?: number
  fixedEndOffset?: number
  lastFixed?: boolean
  firstFixedEnd?: boolean
}

/** With `all`, every matching row, loaded or not, except `values`. Without it, just `values`. */
export interface Selection<V = unknown> {
  all: boolean
  values: V[]
}

export interface Selectable {
  value: unknown
  selectable: boolean
}

export type StrategyItems = Record<'allItems' | 'currentPage' | 'filteredItems', Selectable[]>

/** Vuetify's custom `select-strategy`. */
export interface SelectStrategy {
  showSelectAll: boolean
  allSelected: (data: StrategyItems) => Selectable[]
  select: (data: { items: Selectable[], value: boolean, selected: Set<unknown> }) => Set<unknown>
  selectAll: (data: StrategyItems & { value: boolean, selected: Set<unknown> }) => Set<unknown>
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

type RowEvent<T> = (event: MouseEvent, row: RowSlot<T>) => void

export interface CoreProps<T> {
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
  /** Every column that has a `type` shows its values in the user's locale. Default: false. */
  formatCells?: boolean
  /** A wide table draws only the columns in view. Default: true. */
  virtualColumns?: boolean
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
