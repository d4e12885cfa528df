import type { Arrivals } from '../../paging/windowPager.ts'
import type { Changes } from '../../source/changes.ts'
import type { Range } from '../../source/numbers.ts'
import type { Group, GroupLine } from './local/groups.ts'

export type OnArrivals = (arrivals: Arrivals) => void

/** Some lines, and the rows at their two ends, by which they are found if they have moved. Each list runs inwards. */
export interface LineRange<T> extends Range {
  firstRows: T[]
  lastRows: T[]
}

export interface ReadOptions<T> {
  signal: AbortSignal
  /** Default: every matching row. */
  range?: LineRange<T>
  pageSize?: number
  /** A source stops early once more rows than this turn up. */
  maxRows?: number
  /** A source's rows come only once they are known to be all. Until then this is told how many have been read. */
  onProgress?: (done: number) => void
}

/** A page that could not be loaded, and its lines. */
export interface PageFailure extends Range {
  error: Error
  retry: () => void
}

/** What only rows from a source have. */
export interface Paging {
  /** The error of any page that failed. */
  error: () => Error | undefined
  failureAt: (line: number) => PageFailure | undefined
  retry: () => void
  /** Whether the list may grow. */
  hasMore: () => boolean
  /** More rows match than the source lets the table reach. */
  isCapped: () => boolean
  /** A line whose row is on an earlier line too. It shows nothing. */
  isGap: (line: number) => boolean
  /** So many pages came empty that the next one waits for `loadMore`. */
  isStalled: () => boolean
  loadMore: () => void
}

/** What only grouped rows have. */
export interface Grouping<T> {
  lineAt: (line: number) => GroupLine | undefined
  /** A group's rows, those of its subgroups too. The second kind is for many rows, as it makes none reactive. */
  rowsOf: (group: Group) => T[]
  rawRowsOf: (group: Group) => T[]
}

/** What a table asks of its rows, local or remote. Every member is reactive. */
export interface Rows<T> {
  /** The lines to lay out: rows, group headers, and stand-ins for rows that are awaited. */
  count: () => number
  /** The same without the stand-ins that only say that more is coming. */
  known: () => number
  /** The number of matching rows, when it is known. */
  total: () => number | undefined
  /** Names the query on show. */
  key: () => string
  /** The query that was asked for has no answer yet. */
  pending: () => boolean
  /** Set while long work is under way that leaves the old rows on show: the share that is done, if it can be told. */
  progress: () => Progress | undefined
  at: (line: number) => T | undefined
  /** The line that a row is on now, if it is in memory. The search starts from `near`. */
  lineOf: (row: T, near: number) => number | undefined
  paging: () => Paging | undefined
  grouping: () => Grouping<T> | undefined
  /** The matching rows that are in memory, in order. */
  loaded: () => readonly T[]
  /** Matching rows in order and in batches, loading them if need be. */
  read: (options: ReadOptions<T>) => AsyncIterable<T[]>
  refresh: () => void
  /** Replaces the row that has this row's id. Returns whether there was one. */
  update: (row: T) => boolean
  applyChanges: (changes: Required<Changes<T>>) => void
}

/** The share of some work that is done, from 0 to 1. */
export type Progress = number | 'unknown'

/** Skeleton rows shown while the number of rows is unknown. */
export const STAND_INS = 10

const BATCH = 1000

/** Hands rows on in parts, between which the reader can let the page breathe. */
export function* inBatches<T> (rows: readonly T[], signal: AbortSignal): Generator<T[]> {
  for (let start = 0; start < rows.length; start += BATCH) {
    signal.throwIfAborted()
    yield rows.slice(start, start + BATCH)
  }
}

/** There are no rows to show yet, not even those of an earlier query. */
export const isAwaitingRows = (rows: Rows<unknown>): boolean => rows.pending() && rows.total() === undefined

export const nothing = (): undefined => undefined

/** The same rows, as if they were still to come. */
export const withheld = <T>(rows: Rows<T>): Rows<T> =>
  ({ ...rows, pending: () => true, total: nothing, at: nothing, grouping: nothing })

/** Rows that are whichever `current` gives at the moment. A member that is taken off them stays with those. */
export function delegateTo<Kind extends Rows<unknown>> (current: () => Kind): Kind {
  return new Proxy({} as Kind, { get: (_, member) => current()[member as keyof Kind] })
}
