import type { Column } from '../../columns/useColumns.ts'
import { isAwaited, type Rows } from '../../rows/rows.ts'
import type { Direction } from './typing.ts'

/** How many lines are looked through for a cell to go on in. */
const REACH = 200

export interface Target {
  line: number
  key: string
}

export interface Editables {
  keys: string[]
  canEdit: (item: unknown, key: string) => boolean
  columnOf: (key: string) => Column
}

/** Where the cursor goes after a save: along the column, or to the nearest cell that can be edited. Undefined at the end. */
export function nextCell (rows: Rows<unknown>, from: Target, direction: Direction, editables: Editables): Target | undefined {
  const { canEdit, columnOf } = editables
  const step = direction === 'down' || direction === 'next' ? 1 : -1
  const keys = step > 0 ? editables.keys : [...editables.keys].reverse()

  function keyOn (line: number): string | undefined {
    const content = rows.lineAt(line)
    if (content.row === undefined && !isAwaited(content)) return undefined
    if (direction === 'down' || direction === 'up') return line === from.line ? undefined : from.key
    const { row } = content
    const ahead = line === from.line ? keys.slice(keys.indexOf(from.key) + 1) : keys
    return ahead.find(key => row === undefined ? columnOf(key).header.editable : canEdit(row, key))
  }

  const isInReach = (line: number): boolean => line >= 0 && line < rows.count() && Math.abs(line - from.line) <= REACH
  for (let line = from.line; isInReach(line); line += step) {
    const key = keyOn(line)
    if (key !== undefined) return { line, key }
  }
  return undefined
}
