import { capitalize, computed, type ComputedRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import { type ColumnType, toColumnType } from '../../source/columnType.ts'
import { reader } from '../../source/property.ts'
import { arrange } from '../layout/arrange.ts'
import type { Layout } from '../layout/useLayout.ts'
import type { TableProps } from '../props.ts'
import type { Identity } from '../rows/useIdentity.ts'
import type { TableHeader, TableItem } from '../types.ts'
import { keyOf, leavesOf, modernize, toTracks, type Track, withBuiltIns } from './headers.ts'

export interface Column {
  key: string
  title: string
  /** Undefined if the header names none of ours. */
  type: ColumnType | undefined
  header: TableHeader
  read: (row: unknown) => unknown
}

export interface Columns {
  /** As the app gives them, in the form that Vuetify takes. */
  headers: ComputedRef<TableHeader[]>
  /** As the layout has them, with Vuetify's own. */
  arranged: ComputedRef<TableHeader[]>
  /** The columns on show, from start to end. */
  tracks: ComputedRef<Track[]>
  /** Every column that has a key, hidden or not, in the app's order. */
  all: ComputedRef<Column[]>
  byKey: ComputedRef<Map<string | undefined, Column>>
  /** Wraps a row as Vuetify does for its slots. */
  toItem: (row: unknown, index: number) => TableItem
  /** The same, but its `columns` are read only if someone asks for them. */
  toLazyItem: (row: unknown, index: number) => TableItem
}

export interface ColumnsOptions {
  identity: Identity
  layout: Layout
  firstRow: () => unknown
}

type ColumnProps = Pick<TableProps, 'headers' | 'showSelect' | 'showExpand' | 'groupBy' | 'source'>

export const columnsContext = /* @__PURE__ */ defineContext<Columns>('columns')

export function toColumn (header: TableHeader): Column[] {
  const key = keyOf(header)
  if (!key) return []
  return [{ key, header, title: header.title ?? key, type: toColumnType(header.type), read: reader(header.value ?? key) }]
}

/** Which columns there are and how their cells are read, by the same rules as in `VDataTable`. */
export function useColumns (props: ColumnProps, { identity, layout, firstRow }: ColumnsOptions): Columns {
  // Without headers the first row names the columns. A source's first row comes and goes; its columns stay.
  const fields = computed((previous?: string[]) => {
    const row = props.headers ? undefined : firstRow()
    return row ? Object.keys(row) : previous ?? []
  })
  const headers = useStable(() => props.headers?.map(modernize) ?? fields.value.map(key => ({ key, title: capitalize(key) })))
  const all = computed(() => leavesOf(headers.value).flatMap(toColumn))
  const byKey = computed(() => new Map<string | undefined, Column>(all.value.map(column => [column.key, column])))

  const arranged = useStable(() => {
    const group = !props.source && props.groupBy.length > 0
    const complete = withBuiltIns(headers.value, { select: props.showSelect, expand: props.showExpand, group })
    return layout.isInUse.value ? arrange(complete, layout.current.value) : complete
  })
  const tracks = computed(() => toTracks(arranged.value))

  function readCells (row: unknown): Record<string, unknown> {
    const columns: Record<string, unknown> = {}
    for (const { key, read } of all.value) columns[key] = read(row)
    return columns
  }

  const toItem = (row: unknown, index: number, columns = readCells(row)): TableItem =>
    ({ type: 'item', key: identity.readId(row), index, ...identity.toSelectable(row), columns, raw: row })

  function toLazyItem (row: unknown, index: number): TableItem {
    const cells = computed(() => readCells(row))
    return Object.defineProperty(toItem(row, index, {}), 'columns', { get: () => cells.value })
  }

  return columnsContext.provide({ headers, arranged, tracks, all, byKey, toItem, toLazyItem })
}
