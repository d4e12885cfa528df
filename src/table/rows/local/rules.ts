import type { Filter } from '../../../source/filter.ts'
import { reader } from '../../../source/property.ts'
import type { SearchFunction, SortItem, TableProps } from '../../base/props.ts'
import type { ComparedType } from './cellTest.ts'
import type { IgnoreAccents } from './textMatch.ts'

export type Reader<T> = (row: T) => unknown
export type RowTest<T> = (row: T, index: number) => boolean

export interface QueryReaders<T> {
  searched?: Reader<T>
  /** Every word that `searched` may have and the value not. Undefined if that cannot be told. */
  words?: () => string | undefined
  filtered?: Reader<T>
  sorted?: Reader<T>
}

export interface LocalQuery {
  search: string
  filters?: readonly Filter[]
  /** Group keys come first. */
  sortBy: readonly SortItem[]
  locale: string
}

/** How rows are read and compared. It stays the same object while nothing in it changes. */
export interface LocalRules<T> extends Pick<TableProps, 'customFilter' | 'filterKeys' | 'filterMode' | 'noFilter'> {
  /** A reader for each column's key. A key that is no column is sorted and filtered by what the row has under it. */
  columns: Record<string, Reader<T>>
  /** The columns that name a type. */
  types?: Partial<Record<string, ComparedType>>
  /** For each column, what stands in for its value. The app's own functions still get the value. */
  readers?: Record<string, QueryReaders<T>>
  /** Changes when those may give other results. */
  version?: unknown
  /** `customKeySort` merged with the headers' `sort`. */
  sort: Partial<Record<string, (a: unknown, b: unknown) => number | null>>
  sortRaw: Partial<Record<string, (a: T, b: T) => number | null>>
  /** `customKeyFilter` merged with the headers' `filter`. */
  keyFilters: Record<string, SearchFunction>
  ignoreAccents?: IgnoreAccents
  /** Vuetify's internal item, the third argument of filters. */
  toItem: (row: T, index: number) => unknown
}

/** Keys may come from a URL, and "constructor" must not find what every object inherits. */
export function ownEntry<Value> (record: Partial<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

/** The reader for a key that names a column, or a path inside a column's value. */
export function columnReader<T> ({ columns }: LocalRules<T>, key: string): Reader<T> | undefined {
  const [head] = key.split(/[.[]/)
  const readHead = ownEntry(columns, head)
  const readPath = reader(key)
  return ownEntry(columns, key) ?? (readHead && (row => readPath({ [head]: readHead(row) })))
}

/** The reader for a key to sort or filter by. */
export const keyReader = <T>(rules: LocalRules<T>, key: string): Reader<T> => columnReader(rules, key) ?? reader(key)
