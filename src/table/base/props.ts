import type { ComponentObjectPropsOptions } from 'vue'
import { VDataTable } from 'vuetify/components/VDataTable'
import { EDITING_EVENTS, EDITING_PROPS } from '../editing/props.ts'
import { LAYOUT_EVENTS, LAYOUT_PROPS } from '../layout/props.ts'
import type { GroupId } from '../rows/local/groups.ts'
import type { LocalRules, SearchFunction } from '../rows/local/rules.ts'
import type { SelectStrategy } from '../selection/selection.ts'
import type { OwnTableProps } from './types.ts'

export type SortItem = { key: string, order?: boolean | 'asc' | 'desc' }

/** The props as the table reads them: ours, and those of Vuetify's that we act on ourselves. */
export interface TableProps<T = unknown> extends OwnTableProps<T>, Pick<LocalRules<T>, 'filterKeys' | 'filterMode' | 'noFilter'> {
  items: readonly T[]
  modelValue: readonly unknown[]
  expanded: readonly unknown[]
  opened: readonly string[]
  search?: string | null
  sortBy: readonly SortItem[]
  groupBy: readonly SortItem[]
  groupKey?: GroupId
  customFilter?: SearchFunction
  customKeyFilter?: LocalRules<T>['keyFilters']
  customKeySort?: LocalRules<T>['sort']
  selectStrategy: string | SelectStrategy
  valueComparator?: (a: unknown, b: unknown) => boolean
  height?: number | string
  density?: 'default' | 'comfortable' | 'compact' | null
  loading?: boolean | string
  mobile?: boolean | null
  color?: string
  striped?: string | null
  multiSort?: unknown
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

/** Every prop of the installed `VDataTable`, and ours. */
export function makeTableProps (): ComponentObjectPropsOptions {
  return {
    ...VDataTable.props as ComponentObjectPropsOptions,
    source: [Function, Object],
    params: Object,
    pageSize: { type: [Number, String], default: 50 },
    debounce: { type: [Number, String], default: 300 },
    itemHeight: [Number, String],
    maxPages: { type: [Number, String], default: 20 },
    refreshInterval: [Number, String],
    topIndex: [Number, String],
    selection: Object,
    expandStrategy: String,
    opened: { type: Array, default: () => [] },
    openAll: Boolean,
    filters: Array,
    showFilters: Boolean,
    ignoreAccents: [Boolean, String],
    ...LAYOUT_PROPS,
    ...EDITING_PROPS,
  }
}

export const TABLE_EVENTS = [
  'load', 'error', 'update:modelValue', 'update:selection', 'update:sortBy', 'update:expanded', 'update:opened', 'update:topIndex',
  'update:filters', ...LAYOUT_EVENTS, ...EDITING_EVENTS,
]
