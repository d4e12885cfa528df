import type { Range } from '../../source/numbers.ts'
import type { TableColumn } from '../base/types.ts'
import { depthOf } from '../columns/headers.ts'

/** A header's cell. Its range is that of the places under it. */
export interface HeaderBox extends Range {
  column: TableColumn
  /** How many parents it has. */
  level: number
  rowspan: number
  children: HeaderBox[]
}

/** Lays headers out as Vuetify does: each reaches down to its children, and the last of them end on one line. */
export function toBoxes (headers: readonly TableColumn[]): { top: HeaderBox[], depth: number } {
  let next = 0
  function toBox (column: TableColumn, level: number, rowsLeft: number): HeaderBox {
    const start = next
    const rowsBelow = column.children ? depthOf(column.children) : 0
    const children = column.children?.map(child => toBox(child, level + 1, rowsBelow)) ?? []
    if (!column.children) next++
    return { column, start, end: next, level, rowspan: rowsLeft - rowsBelow, children }
  }
  const depth = depthOf(headers)
  return { top: headers.map(header => toBox(header, 0, depth)), depth }
}
