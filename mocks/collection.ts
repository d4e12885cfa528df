import { get, has, orderBy } from 'lodash-es'

export type Row = Record<string, unknown>

export interface Filter {
  field: string
  operator: 'eq' | 'ne' | 'gte' | 'lte' | 'like'
  values: string[]
}

export interface ListQuery {
  /** In lower case. */
  search: string
  filters: Filter[]
  sortBy: { key: string, order: 'asc' | 'desc' }[]
}

/** The rows that match a query. An array will do. */
export interface Matches {
  length: number
  slice: (start: number, end?: number) => object[]
}

export interface Collection {
  /** Throws a `RangeError` for a query that it does not support. */
  list: (query: ListQuery) => Matches
  find: (id: string) => object | undefined
  create?: (row: Row) => Row
  /** Changes some fields of a row that exists, and gives the row. Throws a `RangeError` for a value that it refuses. */
  update?: (id: string, fields: Row) => object
}

export function contains (value: unknown, search: string): boolean {
  if (value && typeof value === 'object') return Object.values(value).some(part => contains(part, search))
  return !!value && String(value).toLowerCase().includes(search)
}

export function passes (row: object, { field, operator, values }: Filter): boolean {
  const actual = get(row, field)
  if (actual == null) return false
  switch (operator) {
    case 'eq': return values.includes(String(actual))
    case 'ne': return !values.includes(String(actual))
    case 'gte': return values.some(value => actual >= value)
    case 'lte': return values.some(value => actual <= value)
    case 'like': return values.some(value => new RegExp(value, 'i').test(String(actual)))
  }
}

/** Serves an array as json-server does. Created rows are pushed to it, and changes to it show in later answers. */
export function arrayCollection (rows: object[]): Collection {
  return {
    list ({ search, filters, sortBy }) {
      const known = filters.filter(({ field, operator }) => operator !== 'eq' || rows.some(row => has(row, field)))
      const matches = rows.filter(row => known.every(filter => passes(row, filter)) && (!search || contains(row, search)))
      return sortBy.length ? orderBy(matches, sortBy.map(sort => sort.key), sortBy.map(sort => sort.order)) : matches
    },
    find: id => rows.find(row => String((row as Row).id) === id),
    update (id, fields) {
      const index = rows.findIndex(row => String((row as Row).id) === id)
      rows[index] = { ...rows[index], ...fields, id: (rows[index] as Row).id }
      return rows[index]
    },
    create (fields) {
      const highest = rows.reduce((max, row) => Math.max(max, Number((row as Row).id) || 0), 0)
      const row = { ...fields, id: fields.id ?? highest + 1 }
      rows.push(row)
      return row
    },
  }
}
