import { TooManyRows } from '../../source/errors.ts'
import { csvLine } from '../columns/values/csv.ts'
import { nextTask } from '../rows/local/slices.ts'
import type { Rows } from '../rows/rows.ts'

/** The rows that fit in an Excel or LibreOffice sheet, under one header row. */
const MAX_CSV_ROWS = 1_048_575

export interface CsvColumn<T> {
  title: string
  value: (row: T) => unknown
}

export interface CsvOptions<T> {
  /** Default: the columns on show, in their order, with the values that their headers give. */
  columns?: CsvColumn<T>[]
  /** Default: a comma. */
  delimiter?: string
  /** A longer export is refused. Default: 1,048,575, the most that a spreadsheet opens. */
  maxRows?: number
  /** Rows for each request to a source. Default: the table's `page-size`. */
  pageSize?: number
  /** Cancels the export, which then rejects with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (progress: { done: number, total: number | undefined }) => void
}

export async function writeCsv<T> (
  rows: Rows<T>, options: CsvOptions<T> & { columns: CsvColumn<T>[], signal: AbortSignal },
): Promise<Blob> {
  const { columns, delimiter = ',', maxRows = MAX_CSV_ROWS, pageSize, signal, onProgress } = options
  const total = rows.total()
  const tooLong = (): Error => new RangeError(`An export can hold at most ${maxRows.toLocaleString('en')} rows. Narrow the search.`)
  if (total !== undefined && total > maxRows) throw tooLong()

  let reported = 0
  function report (done: number): void {
    if (done > reported) onProgress?.({ done, total })
    reported = Math.max(reported, done)
  }

  // Excel reads UTF-8 only after a byte-order mark.
  const parts: BlobPart[] = [`\uFEFF${csvLine(columns.map(column => column.title), delimiter)}`]
  let written = 0
  try {
    for await (const batch of rows.read({ signal, pageSize, maxRows, onProgress: report })) {
      written += batch.length
      if (written > maxRows) throw tooLong()
      parts.push(new Blob(batch.map(row => csvLine(columns.map(column => column.value(row)), delimiter))))
      report(written)
      await nextTask()
    }
  } catch (error) {
    throw error instanceof TooManyRows ? tooLong() : error
  }
  signal.throwIfAborted()
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
