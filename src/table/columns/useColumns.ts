import { capitalize, computed, type ComputedRef, shallowRef, type ShallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import { type ColumnType, toColumnType } from '../../source/columnType.ts'
import { rowReader } from '../base/newRow.ts'
import type { TableProps } from '../base/props.ts'
import type { TableHeader, TableItem } from '../base/types.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { Markup } from '../base/useMarkup.ts'
import { keyOf, leavesOf, modernize, toTracks, type Track, withBuiltIns } from './headers.ts'
import { isWideTable } from './widths.ts'

/** The width of the view, in pixels, until it can be measured. */
const ASSUMED_ROOM = 1440
/** With these slots the app draws every column of the rows or the header, or sizes them itself. */
const SLOTS_FOR_ALL_COLUMNS = ['item', 'headers', 'colgroup']

export interface Column {
  key: string
  title: string
  /** Undefined if the header names none of ours. */
  type: ColumnType | undefined
  header: TableHeader
  read: (row: unknown) => unknown
}

/** How a feature wants the columns, where that is not as `headers` has them. */
export interface ColumnPlan {
  /** Orders, pins and leaves out. */
  arrange: (headers: TableHeader[]) => TableHeader[]
  /** In pixels, by key. */
  widths: Record<string, number> | undefined
}

export interface Columns {
  /** Undefined for a table that is left as Vuetify draws it. */
  plan: () => ColumnPlan | undefined
  /** As the app gives them, in the form that Vuetify takes. */
  headers: ComputedRef<TableHeader[]>
  /** As the plan has them, with Vuetify's own. */
  arranged: ComputedRef<TableHeader[]>
  /** The columns on show, from start to end. */
  tracks: ComputedRef<Track[]>
  /** There are so many of them that only those in view should be drawn. */
  areMany: ComputedRef<boolean>
  /** The width of the view. */
  room: ShallowRef<number>
  /** What the browser made of each column of an ordinary table, by id. */
  measured: ShallowRef<Map<string, number> | undefined>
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
  markup: Markup
  plan: Columns['plan']
  firstRow: () => unknown
}

type ColumnProps = Pick<TableProps, 'headers' | 'showSelect' | 'showExpand' | 'groupBy' | 'source' | 'virtualColumns'>

export const columnsContext = /* @__PURE__ */ defineContext<Columns>('columns')

/** A header that has `Intl`'s options need not name their type. Every option for dates has one of these words. */
function typeOfFormat ({ cellFormat }: TableHeader): ColumnType | undefined {
  if (!cellFormat || typeof cellFormat !== 'object') return undefined
  return Object.keys(cellFormat).some(name => /^(date|time|year|month|day|weekday|hour|minute|second)/.test(name)) ? 'datetime' : 'number'
}

export function toColumn (header: TableHeader): Column[] {
  const key = keyOf(header)
  if (!key) return []
  const type = toColumnType(header.type) ?? typeOfFormat(header)
  return [{ key, header, title: header.title ?? key, type, read: rowReader(header.value ?? key) }]
}

/** Which columns there are and how their cells are read, by the same rules as in `VDataTable`. */
export function useColumns (props: ColumnProps, { identity, markup, plan, firstRow }: ColumnsOptions): Columns {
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
    return plan()?.arrange(complete) ?? complete
  })
  const tracks = computed(() => toTracks(arranged.value))
  const areMany = computed(() => {
    const isDrawnByApp = SLOTS_FOR_ALL_COLUMNS.some(name => name in markup.slots.value)
    const mustDrawAll = !props.virtualColumns || markup.mobile.value || isDrawnByApp
    return !mustDrawAll && isWideTable(tracks.value)
  })
  const room = shallowRef(ASSUMED_ROOM)
  const measured = shallowRef<Map<string, number>>()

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

  return columnsContext.provide({ plan, headers, arranged, tracks, areMany, room, measured, all, byKey, toItem, toLazyItem })
}
