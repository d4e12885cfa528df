import { capitalize, computed, type ComputedRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import { type ColumnType, toColumnType } from '../../source/columnType.ts'
import { reader } from '../../source/property.ts'
import type { TableProps } from '../props.ts'
import type { Identity } from '../rows/useIdentity.ts'
import type { TableHeader, TableItem } from '../types.ts'
import { keyOf, leavesOf, modernize } from './headers.ts'

export interface Column {
  key: string
  title: string
  /** Undefined if the header names none of ours. */
  type: ColumnType | undefined
  header: TableHeader
  read: (row: unknown) => unknown
}

export interface Columns {
  /** In the form that Vuetify takes. */
  headers: ComputedRef<TableHeader[]>
  /** Every column that has a key, in the app's order. */
  all: ComputedRef<Column[]>
  /** Wraps a row as Vuetify does for its slots. */
  toItem: (row: unknown, index: number) => TableItem
}

export const columnsContext = /* @__PURE__ */ defineContext<Columns>('columns')

function toColumn (header: TableHeader): Column[] {
  const key = keyOf(header)
  if (!key) return []
  return [{ key, header, title: header.title ?? key, type: toColumnType(header.type), read: reader(header.value ?? key) }]
}

/** Which columns there are and how their cells are read, by the same rules as in `VDataTable`. */
export function useColumns (props: Pick<TableProps, 'headers'>, identity: Identity, firstRow: () => unknown): Columns {
  // Without headers the first row names the columns. A source's first row comes and goes; its columns stay.
  const fields = computed((previous?: string[]) => {
    const row = props.headers ? undefined : firstRow()
    return row ? Object.keys(row) : previous ?? []
  })
  const headers = useStable(() => props.headers?.map(modernize) ?? fields.value.map(key => ({ key, title: capitalize(key) })))
  const all = computed(() => leavesOf(headers.value).flatMap(toColumn))

  function toItem (row: unknown, index: number): TableItem {
    const columns: Record<string, unknown> = {}
    for (const { key, read } of all.value) columns[key] = read(row)
    return { type: 'item', key: identity.readId(row), index, ...identity.toSelectable(row), columns, raw: row }
  }

  return columnsContext.provide({ headers, all, toItem })
}
