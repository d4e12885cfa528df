import type { Range } from '../../source/numbers.ts'
import type { GroupLine } from './groups/groups.ts'

export interface ReadOptions {
  signal: AbortSignal
  /** Default: every matching row. */
  range?: Range
  pageSize?: number
}

/** What a table asks of its rows, local or remote. Every member is reactive. */
export interface Rows<T> {
  /** The lines to lay out: rows, group headers, and stand-ins for rows that are awaited. */
  count: () => number
  /** The number of matching rows, when it is known. */
  total: () => number | undefined
  /** Names the query on show. */
  key: () => string
  /** The query that was asked for has no answer yet. */
  pending: () => boolean
  at: (line: number) => T | undefined
  groupAt: (line: number) => GroupLine | undefined
  /** The matching rows that are in memory, in order. */
  loaded: () => readonly T[]
  /** Matching rows in order and in batches, loading them if need be. */
  read: (options: ReadOptions) => AsyncIterable<T[]>
  refresh: () => void
  /** Replaces the row that has this row's id. Returns whether there was one. */
  update: (row: T) => boolean
}

/** Skeleton rows shown while the number of rows is unknown. */
export const STAND_INS = 10
