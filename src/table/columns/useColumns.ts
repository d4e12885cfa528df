import { capitalize, computed, type ComputedRef, toRaw } from 'vue'
import type { CsvColumn } from '../export/exportCsv.ts'
import type { Selectable } from '../selection/useTableSelection.ts'
import { useStable } from '../../host/useStable.ts'
import type { LocalRules } from '../rows/local/sieve.ts'
import { reader } from '../../source/property.ts'
import { toId } from '../../source/valueKey.ts'
import type { TableProps } from '../props.ts'
import type { TableHeader, TableItem } from '../types.ts'

export interface Columns {
  /** In the form that Vuetify takes. */
  headers: ComputedRef<TableHeader[]>
  rules: ComputedRef<LocalRules<unknown>>
  csvColumns: () => CsvColumn<unknown>[]
  /** A row's id, if it has one. */
  idOf: (row: unknown) => unknown
  /** Equal for selected or expanded values that mean the same row. */
  idOfValue: (value: unknown) => unknown
  toSelectable: (row: unknown) => Selectable
  toItem: (row: unknown, index: number) => TableItem
}

const keyOf = ({ key, value }: TableHeader): string | undefined => key ?? (typeof value === 'string' ? value : undefined)

/** A `{ text, value }` header was sortable unless it said otherwise, which Vuetify now reads from having a key. */
function modernize (header: TableHeader): TableHeader {
  const older = header.text === undefined ? {} : { title: header.title ?? header.text, key: keyOf(header) }
  return { ...header, ...older, ...header.children && { children: header.children.map(modernize) } }
}

const leavesOf = (headers: readonly TableHeader[]): TableHeader[] =>
  headers.flatMap(header => header.children ? leavesOf(header.children) : [header])

/** How rows are read: their cells, ids and values, by the same rules as in `VDataTable`. */
export function useColumns (props: TableProps, firstRow: () => unknown): Columns {
  // Without headers the first row names the columns. A source's first row comes and goes; its columns stay.
  const fields = computed((previous?: string[]) => {
    const row = props.headers ? undefined : firstRow()
    return row ? Object.keys(row) : previous ?? []
  })
  const headers = useStable(() => props.headers?.map(modernize) ?? fields.value.map(key => ({ key, title: capitalize(key) })))
  const leaves = computed(() => leavesOf(headers.value).filter(keyOf))
  const readers = computed(() => leaves.value.map(header => [keyOf(header)!, reader(header.value ?? keyOf(header))] as const))
  const readId = computed(() => reader(props.itemValue))
  const readSelectable = computed(() => reader(props.itemSelectable))

  const idOf = (row: unknown): unknown => toId(readId.value(row))
  const lacksIds = computed(() => !props.source && props.items.length > 0 && idOf(props.items[0]) === undefined)

  function toSelectable (row: unknown): Selectable {
    const selectable = readSelectable.value(row)
    return { value: props.returnObject ? row : readId.value(row) ?? row, selectable: selectable === undefined || !!selectable }
  }

  function toItem (row: unknown, index: number): TableItem {
    const columns: Record<string, unknown> = {}
    for (const [key, read] of readers.value) columns[key] = read(row)
    return { type: 'item', key: readId.value(row), index, ...toSelectable(row), columns, raw: row }
  }

  const functionsOf = <Name extends 'sort' | 'sortRaw' | 'filter'>(name: Name): Record<string, NonNullable<TableHeader[Name]>> =>
    Object.fromEntries(leaves.value.filter(header => header[name]).map(header => [keyOf(header), header[name]]))

  return {
    headers,
    rules: useStable(() => ({
      columns: Object.fromEntries(readers.value),
      sort: { ...props.customKeySort, ...functionsOf('sort') },
      sortRaw: functionsOf('sortRaw'),
      keyFilters: { ...props.customKeyFilter, ...functionsOf('filter') as LocalRules<unknown>['keyFilters'] },
      customFilter: props.customFilter,
      filterKeys: props.filterKeys,
      filterMode: props.filterMode,
      noFilter: props.noFilter,
      toItem,
    })),
    csvColumns: () => readers.value
      .map(([key, value], at) => ({ key, value, title: leaves.value[at].title ?? key }))
      .filter(({ key }) => !key.startsWith('data-table-')),
    idOf,
    idOfValue (value) {
      if (!value || typeof value !== 'object') return value
      // Two local rows without ids are two rows, even when they hold the same.
      return lacksIds.value ? toRaw(value) : (props.returnObject ? idOf(value) : undefined) ?? toId(value)
    },
    toSelectable,
    toItem,
  }
}
