import type { VNodeChild } from 'vue'
import type { VDataTable } from 'vuetify/components/VDataTable'
import type { Changes } from '../source/changes.ts'
import type { Query } from '../source/source.ts'
import type { Align } from '../window/viewport.ts'
import type {
  Attributes, CellSlot, CoreProps, GroupSlot, RowActions, RowSlot, TableGroup, TableItem, TableStatus,
} from './base/types.ts'
import type { EditingMethods, EditingProps, EditingSlots } from './editing/types.ts'
import type { CsvOptions, ReadRowsOptions, XlsxOptions } from './export/types.ts'
import type { FilterProps, FilterSlot } from './filters/types.ts'
import type { LayoutProps } from './layout/types.ts'
import type { LiveProps } from './live/liveFeature.ts'
import type { RangeProps } from './ranges/types.ts'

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

export interface OwnTableProps<T> extends CoreProps<T>, FilterProps, LayoutProps, EditingProps<T>, LiveProps, RangeProps {}

type PagingProp = 'page' | `itemsPerPage${string}` | 'pageBy' | 'pageText' | `onUpdate:${'page' | 'itemsPerPage' | 'currentItems'}`

export type InfiniteDataTableProps<T> = OwnTableProps<T>
  & Omit<HostProps, keyof OwnTableProps<T> | PagingProp | '$children' | `v-slot${string}`>

export interface InfiniteDataTableMethods<T> extends EditingMethods<T> {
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
  /** The same as an Excel workbook, with real numbers, dates and booleans. */
  exportXlsx: (options?: XlsxOptions<T>) => Promise<Blob>
  /** Every matching row, or the selected ones, in order and in batches. Throws rather than leave one out. */
  readRows: (options?: ReadRowsOptions) => AsyncIterable<T[]>
  /** The search, sort, filters and params of the rows on show, as a source is given them. */
  currentQuery: () => Required<Query>
}
