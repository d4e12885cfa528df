import type { Range } from '../../source/numbers.ts'
import { valueKey } from '../../source/valueKey.ts'
import { toNumberOrDecimal, withoutNoise } from '../../values/decimal.ts'
import { DecimalSum } from '../../values/decimalSum.ts'
import { formatNumber } from '../../values/numberText.ts'
import { each, type Work } from '../rows/local/steps.ts'
import type { ColumnValues } from '../values/columnValues.ts'

/** What the cells of a range come to. */
export interface Figures {
  /** Undefined until they are counted. */
  cells: number | undefined
  /** Some rows are not loaded, so nothing is added up. */
  isPartial: boolean
  /** Nor is it known how many there are. */
  mayBeMore?: boolean
  sum?: string
  average?: string
}

export interface FigureSource {
  rowAt: (line: number) => unknown
  isAwaited: (line: number) => boolean
  /** What a cell shows. */
  valueOf: (row: unknown, column: ColumnValues) => unknown
}

/** In the format of the columns that have the numbers, if they agree on one. */
function show (decimal: string, [first, ...others]: ColumnValues[]): string {
  const { cellFormat } = first.column.header
  const isAlike = ({ column: { header } }: ColumnValues): boolean =>
    header.cellFormat === cellFormat || (typeof cellFormat === 'object' && valueKey(header.cellFormat) === valueKey(cellFormat))
  const isExact = [first, ...others].some(({ format }) => format.isExact)
  const number = isExact ? decimal : toNumberOrDecimal(decimal.includes('.') ? withoutNoise(Number(decimal)) : decimal)!
  return others.every(isAlike) ? first.formatted(number, undefined) : formatNumber(number, first.format.locales())
}

/** A `number` column's cells are numbers, also as text. In a column without a type, only real numbers are. */
export function* addUp ({ start, end }: Range, columns: ColumnValues[], source: FigureSource): Work<Figures> {
  const candidates = columns.filter(({ column: { type } }) => type === 'number' || type === undefined)
  const total = new DecimalSum()
  const withNumbers = new Set<ColumnValues>()
  let rows = 0
  let isPartial = false

  yield* each(end - start, at => {
    const row = source.rowAt(start + at)
    isPartial ||= row === undefined && source.isAwaited(start + at)
    if (row === undefined) return
    rows++
    for (const column of candidates) {
      const value = source.valueOf(row, column)
      const isNumber = column.column.type === 'number' || typeof value === 'number' || typeof value === 'bigint'
      if (isNumber && total.add(value)) withNumbers.add(column)
    }
  })

  if (isPartial) return { cells: undefined, isPartial }
  const figures = { cells: rows * columns.length, isPartial }
  if (total.average === undefined) return figures
  return { ...figures, sum: show(total.sum, [...withNumbers]), average: show(total.average, [...withNumbers]) }
}
