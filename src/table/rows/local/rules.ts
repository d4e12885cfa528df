import { reader } from '../../../source/property.ts'

/** Vuetify's filter function, which decides what a search finds. Every result but `false` and -1 is a match. */
export type SearchFunction = (value: never, search: string, item: never) => unknown

export interface LocalQuery {
  search: string
  /** Group keys come first. As in Vuetify, order false skips the key and a missing order is 'asc'. */
  sortBy: readonly { key: string, order?: boolean | 'asc' | 'desc' }[]
  locale: string
}

/** How rows are read and compared. It stays the same object while nothing in it changes. */
export interface LocalRules<T> {
  /** A reader for each column's key. A sort key that is no column is read from the row. */
  columns: Record<string, (row: T) => unknown>
  /** `customKeySort` merged with the headers' `sort`. */
  sort: Partial<Record<string, (a: unknown, b: unknown) => number | null>>
  sortRaw: Partial<Record<string, (a: T, b: T) => number | null>>
  /** `customKeyFilter` merged with the headers' `filter`. */
  keyFilters: Record<string, SearchFunction>
  customFilter?: SearchFunction
  filterKeys?: string | readonly string[]
  filterMode: 'some' | 'every' | 'union' | 'intersection'
  noFilter: boolean
  /** Vuetify's internal item, the third argument of filters. */
  toItem: (row: T, index: number) => unknown
}

/** The reader for a key that names a column, or a path inside a column's value. */
export function columnReader<T> ({ columns }: LocalRules<T>, key: string): ((row: T) => unknown) | undefined {
  const [head] = key.split(/[.[]/)
  const readPath = reader(key)
  return columns[key] ?? (columns[head] && (row => readPath({ [head]: columns[head](row) })))
}

/** Only Turkish, Azerbaijani and Lithuanian systems have a lower case of their own, which takes twice as long. */
const hasOwnCase = 'IÌ'.toLocaleLowerCase() !== 'iì'

/** A value as VDataTable sees it when it sorts and searches. */
export function toText (value: unknown): string {
  const text = String(value ?? '')
  return hasOwnCase ? text.toLocaleLowerCase() : text.toLowerCase()
}
