import type { ComponentObjectPropsOptions } from 'vue'
import { VDataTable } from 'vuetify/components/VDataTable'
import type { CoreProps, SelectStrategy } from './types.ts'

/** As in Vuetify, false skips the key and a missing order is 'asc'. */
export type SortItem = { key: string, order?: boolean | 'asc' | 'desc' }

/** Vuetify's filter function, which decides what a search finds. Every result but `false` and -1 is a match. */
export type SearchFunction = (value: never, search: string, item: never) => unknown

export type GroupId = (group: { key: string, value: unknown, parentKey: string | null }) => string

/** The props as the core reads them: its own, and those of Vuetify's that it acts on itself. */
export interface TableProps<T = unknown> extends CoreProps<T> {
  items: readonly T[]
  modelValue: readonly unknown[]
  expanded: readonly unknown[]
  opened: readonly string[]
  search?: string | null
  sortBy: readonly SortItem[]
  groupBy: readonly SortItem[]
  groupKey?: GroupId
  customFilter?: SearchFunction
  customKeyFilter?: Record<string, SearchFunction>
  customKeySort?: Partial<Record<string, (a: unknown, b: unknown) => number | null>>
  filterKeys?: string | readonly string[]
  filterMode: 'some' | 'every' | 'union' | 'intersection'
  noFilter: boolean
  selectStrategy: string | SelectStrategy
  valueComparator?: (a: unknown, b: unknown) => boolean
  height?: number | string
  density?: 'default' | 'comfortable' | 'compact' | null
  loading?: boolean | string
  mobile?: boolean | null
  color?: string
  striped?: string | null
  multiSort?: boolean | { key?: string }
  headerProps?: Record<string, unknown>
  selectAllLabel?: string
  noDataText: string
  loadingText: string
  expandIcon?: string
  collapseIcon?: string
  groupExpandIcon?: string
  groupCollapseIcon?: string
  returnObject: boolean
  showSelect: boolean
  showExpand: boolean
  expandOnClick: boolean
  disableSort: boolean
  fixedHeader: boolean
  fixedFooter: boolean
  sticky: boolean
  hideNoData: boolean
  hideDefaultHeader: boolean
  hideDefaultFooter: boolean
}

/** Every prop of the installed `VDataTable`, and the core's own. */
export function makeCoreProps (): ComponentObjectPropsOptions {
  return {
    ...VDataTable.props as ComponentObjectPropsOptions,
    source: [Function, Object],
    params: Object,
    pageSize: { type: [Number, String], default: 50 },
    debounce: { type: [Number, String], default: 300 },
    itemHeight: [Number, String],
    maxPages: { type: [Number, String], default: 20 },
    topIndex: [Number, String],
    selection: Object,
    expandStrategy: String,
    opened: { type: Array, default: () => [] },
    openAll: Boolean,
    filters: Array,
    formatCells: Boolean,
    ignoreAccents: [Boolean, String],
    virtualColumns: { type: Boolean, default: true },
  }
}

export const CORE_EVENTS = [
  'load', 'error', 'update:modelValue', 'update:selection', 'update:sortBy', 'update:expanded', 'update:opened', 'update:topIndex',
  'update:filters',
]
