import { computed, type ComputedRef, shallowRef, type ShallowRef, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { ColumnType } from '../../source/columnType.ts'
import type { Filter } from '../../source/filter.ts'
import { toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import { isBuiltIn } from '../columns/headers.ts'
import type { Column } from '../columns/useColumns.ts'
import type { TableCore } from '../core/feature.ts'
import { isFilter, toFilter } from '../rows/filterEntries.ts'
import { type Condition, offeredConditions } from './conditions.ts'
import type { FilterProps } from './types.ts'

/** A column that has a filter menu. */
export interface FilterColumn extends Column {
  type: ColumnType
  conditions: Condition[]
}

/** One time that a menu was asked for. */
export interface Opening {
  key: string
  /** The button that was pressed. */
  anchor: HTMLElement
  /** What has been typed on it since, which the menu takes over as soon as it is there. */
  earlyKeys: string[]
}

export interface Filters {
  /** The model as a list. It may hold entries that are no filters. */
  entries: ComputedRef<readonly unknown[]>
  /** The well-formed filters on a column. */
  of: (key: string) => Filter[]
  /** Puts others in their place. */
  set: (key: string, filters: readonly Omit<Filter, 'key'>[]) => void
  remove: (entries: readonly unknown[]) => void
  /** By key. Empty without `show-filters`. */
  columns: ComputedRef<Map<string, FilterColumn>>
  /** The menu that is open. */
  opening: ShallowRef<Opening | undefined>
}

export const filtersContext = /* @__PURE__ */ defineContext<Filters>('filters')

/** The filters as the controls see and change them. Applying them is up to the rows. */
export function useFilters (core: TableCore<FilterProps>): Filters {
  const { props, query: { filters: model } } = core
  const entries = computed((): readonly unknown[] => [model.value ?? []].flat())
  const latest = (): readonly unknown[] => [model.latest() ?? []].flat()
  const of = (key: string): Filter[] => entries.value.filter(isFilter).filter(filter => filter.key === key)

  function write (next: unknown[]): void {
    const isChange = [entries.value, latest()].some(list => valueKey(list) !== valueKey(next))
    if (isChange) model.value = next as Filter[]
  }

  function set (key: string, filters: readonly Omit<Filter, 'key'>[]): void {
    const isReplaced = (entry: unknown): boolean => (entry as Partial<Filter> | null)?.key === key
    const next = latest().filter(entry => !isReplaced(entry))
    // In the old ones' place, so that the chips keep their order.
    const place = latest().findIndex(isReplaced)
    next.splice(place < 0 ? next.length : place, 0, ...filters.map(({ operator, value }) => toFilter(key, operator, value)))
    write(next)
  }

  function toFilterColumn (column: Column): FilterColumn {
    const { type } = core.values.of(column.key)
    const sendable = props.source && toSourceObject(props.source).operators?.(column.key)
    return { ...column, type, conditions: offeredConditions(type, column.header.operators, sendable) }
  }

  const columns = computed(() => {
    const candidates = props.showFilters ? core.columns.all.value : []
    const filterable = candidates.filter(({ key, header }) => !isBuiltIn(key) && header.filterable !== false).map(toFilterColumn)
    return new Map(filterable.filter(({ conditions }) => conditions.length > 0).map(column => [column.key, column]))
  })

  const opening = shallowRef<Opening>()
  watch(columns, now => {
    if (opening.value && !now.has(opening.value.key)) opening.value = undefined
  })

  /** By value, since a parent that reads them from a URL makes them anew each time. */
  function remove (removed: readonly unknown[]): void {
    const gone = new Set(removed.map(entry => valueKey(entry)))
    write(latest().filter(entry => !gone.has(valueKey(entry))))
  }

  return filtersContext.provide({ entries, of, set, remove, columns, opening })
}
