import type { Arrivals } from '../../paging/windowPager.ts'
import type { Changes } from '../../source/changes.ts'
import { indexesOf, type Range } from '../../source/numbers.ts'
import type { Progress } from '../base/useTasks.ts'

export type OnArrivals = (arrivals: Arrivals) => void

/** A page that could not be loaded, and its lines. */
export interface PageFailure extends Range {
  error: Error
  retry: () => void
}

/** The rows that share a value. */
export interface Group<T> {
  id: string
  key: string
  value: unknown
  depth: number
  count: number
  groups?: Group<T>[]
  /** Those of its rows that are in memory, in its subgroups too. `rawRows` is for many, as it makes none reactive. */
  rows: () => T[]
  rawRows: () => T[]
  /** What Vuetify calls the index of one of these. */
  indexAt: (at: number) => number
}

type LineContent<T> =
  /** With a failure, the row is what its page held before that failed to load again. */
  | { kind: 'row', row: T, failure?: PageFailure }
  /** A row that is being entered. Nothing of the app's draws it or hears of it. */
  | { kind: 'new', row: T }
  | { kind: 'group' | 'summary', row?: undefined, group: Group<T> }
  /** With `resume`, so many pages came empty that the next one waits for the user. */
  | { kind: 'loading', row?: undefined, resume?: () => void }
  | { kind: 'failed', row?: undefined, failure: PageFailure }
  /** It shows nothing: its row is on an earlier line too, or the list has ended. */
  | { kind: 'gap', row?: undefined }

/** What stands on one line of the table. `key` tells it from the others, and `depth` is the number of groups around it. */
export type Line<T> = LineContent<T> & { key: unknown, depth: number }

/** A line that stands for a row that has not come. */
export const isAwaited = ({ kind }: Line<unknown>): boolean => kind === 'loading' || kind === 'failed'

/** The key of a line that has only its place to go by. */
export const lineKey = (line: number): string => `line:${line}`

/**
 * Some lines, and the rows at their two ends, by which they are found if they have moved. Each list runs inwards.
 * If one is empty, the lines are read by their place.
 */
export interface LineRange<T> extends Range {
  firstRows: T[]
  lastRows: T[]
}

/** Some of the rows, such as the selected ones. */
export interface Subset<T> {
  has: (row: T) => boolean
  /** There are no more than this, so a read may stop when it has found them. Undefined if they are all but a few. */
  count: number | undefined
  /** Where some of them were last seen. */
  lines: number[]
}

export interface ReadOptions<T> {
  signal: AbortSignal
  /** Default: every matching row. */
  range?: LineRange<T>
  /** Leaves out all rows but some. */
  only?: Subset<T>
  /** Default: for every row of a long list, as many as the source gives, and else the table's own. */
  pageSize?: number
  /** A source stops early once more rows than this turn up. */
  maxRows?: number
  /** A source's rows come only once they are known to be all. Until then this is told how many have been read. */
  onProgress?: (done: number) => void
}

/** What a table asks of its rows, local or remote. Every member is reactive. */
export interface Rows<T> {
  /** The lines to lay out. */
  count: () => number
  /** The same without those that only say that more is coming. */
  known: () => number
  /** The number of matching rows, when it is known. */
  total: () => number | undefined
  /** How many lines stand above those of the query. */
  leading: () => number
  lineAt: (line: number) => Line<T>
  /** A line's row, not made reactive, for a walk over many lines. A row that is being entered is none. */
  rawAt: (line: number) => T | undefined
  /** The line that a row is on now, if it is in memory. The search starts from `near`. */
  lineOf: (row: T, near: number) => number | undefined
  /** The row as it is now, if it is in memory, whether or not it matches. */
  find: (row: T) => T | undefined
  /** The error to give if several rows are known to have this row's id. It may walk over all of them. */
  findRepeatedId: (row: T) => Error | undefined

  /** Names the query on show. */
  key: () => string
  /** Is another value whenever other rows may match, also under the same query. */
  version: () => unknown
  /** The query that was asked for has no answer yet. */
  pending: () => boolean
  /** Set while long work is under way that leaves the old rows on show: the share that is done, if it can be told. */
  progress: () => Progress | undefined
  /** Only some of the rows are in memory, so one that is not found may exist all the same. */
  isPaged: () => boolean
  isGrouped: () => boolean
  /** Whether the list may grow. */
  hasMore: () => boolean
  /** More rows match than the source lets the table reach. */
  isCapped: () => boolean
  /** The error of any page that failed. */
  pageError: () => Error | undefined
  /** Why the filters cannot be applied, if that is known without asking a source. */
  filterError: () => Error | undefined

  /** The matching rows that are in memory, in order. */
  loaded: () => readonly T[]
  /** The rows that match at the time of the call, in order and in batches, loading them if need be. */
  read: (options: ReadOptions<T>) => AsyncIterable<T[]>
  retry: () => void
  refresh: () => void
  /** Replaces the row that has this row's id. Returns whether there was one. */
  update: (row: T) => boolean
  applyChanges: (changes: Required<Changes<T>>) => void
}

/** Skeleton rows shown while the number of rows is unknown. */
export const STAND_INS = 10

const BATCH = 1000

export interface RowList<T> {
  length: number
  at: (index: number) => T | undefined
}

/** Hands rows on in parts, between which the reader can let the page breathe. With `only`, a part may be empty. */
export function* inBatches<T> (rows: RowList<T>, { signal, only }: ReadOptions<T>): Generator<T[]> {
  for (let start = 0; start < rows.length; start += BATCH) {
    signal.throwIfAborted()
    const batch = indexesOf({ start, end: Math.min(rows.length, start + BATCH) }).map(index => rows.at(index) as T)
    yield only ? batch.filter(only.has) : batch
  }
}

/** How far into a source's list rows are looked for, if nothing tells where they are. */
export const MAX_SEARCHED = 100_000

/** All that a read gives, as one list. */
export async function collect<T> (rows: Rows<T>, options: ReadOptions<T>): Promise<T[]> {
  const found: T[] = []
  for await (const batch of rows.read(options)) found.push(...batch)
  return found
}

/** There are no rows to show yet, not even those of an earlier query. */
export const isAwaitingRows = (rows: Rows<unknown>): boolean => rows.pending() && rows.total() === undefined

/** Rows that are whichever `current` gives at the moment. A member that is taken off them stays with those. */
export function delegateTo<T> (current: () => Rows<T>): Rows<T> {
  return new Proxy({} as Rows<T>, { get: (_, member) => current()[member as keyof Rows<T>] })
}
