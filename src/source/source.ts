import type { Filter, Operator } from './filter.ts'

/** One column of a sort. */
export interface SortKey {
  key: string
  order: 'asc' | 'desc'
}

/** Which rows are wanted, and in what order. Queries are compared by value. */
export interface Query {
  search: string
  sortBy: SortKey[]
  /** Conditions that every row must meet. The components always send a list; other callers may leave it out. */
  filters?: Filter[]
  params: Record<string, unknown>
}

/** One page of a query. Use whichever of `offset`, `page` and `cursor` the server understands. */
export interface PageRequest extends Query {
  /** The number of rows before this page. */
  offset: number
  /** The number of rows wanted. */
  limit: number
  /** The page number, from 1. */
  page: number
  /** The previous page's `next` or `after`. */
  cursor?: unknown
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
}

/**
 * A source's answer. The first of `hasMore`, `next` and `total` that is given decides where the list ends;
 * with none of them, a page shorter than `limit` is the last.
 */
export interface Page<T> {
  items: T[]
  /** How many rows match. With a total and no `next`, pages may be asked for in any order. */
  total?: number
  /** The `cursor` of the following page, or `null` at the end. Pages are then read in order. */
  next?: unknown
  hasMore?: boolean
  /**
   * For a source with a `maxOffset`: a `cursor` for the following page that is not bound by it. Pickers, lists and
   * exports read on with it. Unlike `next`, it leaves a table free to ask for pages in any order.
   */
  after?: unknown
}

export type Loader<T> = (request: PageRequest) => Promise<Page<T> | T[]>

export interface ResolveContext {
  params: Record<string, unknown>
  signal: AbortSignal
}

export interface SourceObject<T> {
  load: Loader<T>
  /** Finds the rows that have these values, in any order, so that a picker can label a preset value. */
  resolve?: (values: unknown[], context: ResolveContext) => Promise<T[]>
  /** Names the data. A new key reloads; a new source object or function does not. */
  key?: string
  /** The most rows that the server lets a request reach: `offset + limit` never exceeds it. Default: no limit. */
  maxOffset?: number
  /** The operators that the source can apply to a column. A filter menu offers no others. Default: all. */
  operators?: (key: string) => readonly Operator[]
}

/** Where rows come from: a function that loads one page, or an object with such a function. */
export type Source<T> = Loader<T> | SourceObject<T>

/** The payload of a `load` event. */
export interface LoadEvent<T> extends Page<T> {
  request: PageRequest
}

export function toSourceObject<T> (source: Source<T>): SourceObject<T> {
  return typeof source === 'function' ? { load: source } : source
}

/** A copy for the app or its source, which then cannot change the query. */
export function copyOfQuery ({ search, sortBy, filters = [], params }: Query): Required<Query> {
  const copyOfFilter = (filter: Filter): Filter =>
    Array.isArray(filter?.value) ? { ...filter, value: [...filter.value] } : { ...filter }
  return { search, sortBy: sortBy.map(sort => ({ ...sort })), filters: [filters].flat().map(copyOfFilter), params: { ...params } }
}
