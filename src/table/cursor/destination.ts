import { clamp } from '../../source/numbers.ts'

export interface Place {
  line: number
  column: string | undefined
}

/** What the keys move over. */
export interface Grid {
  lines: number
  /** How many lines are in view. */
  inView: number
  columns: readonly string[]
  isRtl: boolean
  /** In the mobile layout a row's cells stand under one another. */
  isStacked: boolean
}

export function stepOf (key: string, inView = 0): number | undefined {
  const page = Math.max(1, inView - 1)
  return { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key]
}

/** 1 towards the row's end, and -1 towards its start. */
export function sideOf (key: string, isRtl: boolean): number | undefined {
  const right = isRtl ? -1 : 1
  return { ArrowRight: right, ArrowLeft: -right }[key]
}

/** Where a key leads from a cell, or from a whole line. Undefined if it is no moving key, or a side arrow at the row's end. */
export function destinationOf (event: KeyboardEvent, { line, column }: Place, grid: Grid): Place | undefined {
  const { columns, lines } = grid
  const step = stepOf(event.key, grid.inView)
  const stepped = clamp(line + (step ?? 0), 0, lines - 1)
  if (column !== undefined) {
    const stacked = grid.isStacked && event.key.startsWith('Arrow') ? step : undefined
    const along = sideOf(event.key, grid.isRtl) ?? stacked
    const next = along && columns[columns.indexOf(column) + along]
    if (next) return { line, column: next }
    if (stacked) return { line: stepped, column: stepped === line ? column : columns.at(stacked > 0 ? 0 : -1) }
    const isToEnd = step === Infinity || step === -Infinity
    if (isToEnd) return { line: event.ctrlKey || event.metaKey ? stepped : line, column: columns.at(step < 0 ? 0 : -1) }
  }
  return step === undefined ? undefined : { line: stepped, column }
}
