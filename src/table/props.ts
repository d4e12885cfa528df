import { camelize, type ComponentObjectPropsOptions, computed, getCurrentInstance, reactive, watchEffect } from 'vue'
import { VDataTable } from 'vuetify/components/VDataTable'
import type { SelectStrategy } from './selection/useTableSelection.ts'
import { warn } from '../source/errors.ts'
import type { Filter, LocalRules } from './rows/local/sieve.ts'
import type { GroupId } from './rows/groups/groups.ts'
import { useSettings } from '../host/useSettings.ts'
import type { OwnTableProps } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

type SortItem = { key: string, order?: boolean | 'asc' | 'desc' }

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
  customFilter?: Filter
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
    topIndex: [Number, String],
    selection: Object,
    expandStrategy: String,
    opened: { type: Array, default: () => [] },
    openAll: Boolean,
  }
}

/** Returns whether the parent passes a prop, or listens for its changes. */
export function useIsBound (): (name: string) => boolean {
  const instance = getCurrentInstance()!
  return name => Object.entries(instance.vnode.props ?? {}).some(([key, value]) => {
    const camelKey = camelize(key)
    return value !== undefined && (camelKey === name || camelKey === `onUpdate:${name}`)
  })
}

/** The props with Vuetify's `defaults` filled in. Rows read them often, so each is worked out once. */
export function useTableProps (given: Record<string, unknown>): TableProps {
  const { settings } = useSettings(given, 'InfiniteDataTable', 'VDataTable')
  const entries = Object.keys(given).map(key => [key, computed(() => settings[key])])
  return reactive(Object.fromEntries(entries)) as unknown as TableProps
}

/** In development, names what was carried over from `VDataTable` but cannot work here. */
export function useMisuseWarnings (props: TableProps, slots: object, isBound: (name: string) => boolean): void {
  if (process.env.NODE_ENV !== 'production') {
    const paging = [
      'page', 'itemsPerPage', 'itemsPerPageOptions', 'itemsPerPageText', 'itemsLength', 'pageBy', 'pageText', 'currentItems',
    ]
    const localOnly = ['customFilter', 'customKeyFilter', 'customKeySort', 'filterKeys', 'groupBy']
    const warned = new Set<string>()
    watchEffect(() => {
      const isSet = (name: string): boolean => isBound(name) && (name !== 'groupBy' || props.groupBy.length > 0)
      const problems = [
        ...paging.filter(isSet).map(name => `ignores "${name}", as it scrolls instead of paging. Remove it.`),
        ...['ignoreAccents', 'expandTransition', 'getMatches'].filter(isSet).map(name => `does not support "${name}". Remove it.`),
        ...['default', 'body'].filter(name => name in slots).map(name => `ignores the "${name}" slot. Use the "item" slot.`),
        ...props.source ? localOnly.filter(isSet).map(name => `ignores "${name}" with a source. Leave that to the server.`) : [],
        ...props.source && isSet('items') ? ['got both "items" and "source", and ignores "items". Remove one of them.'] : [],
      ]
      for (const problem of problems.filter(text => !warned.has(text))) {
        warned.add(problem)
        warn(`InfiniteDataTable ${problem}`)
      }
    })
  }
}
