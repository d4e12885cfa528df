import { nextTask } from '../rows/local/slices.ts'
import type { Rows } from '../rows/rows.ts'
import { csvLine, MAX_CSV_ROWS } from './csv.ts'

export interface CsvColumn<T> {
  title: string
  value: (row: T) => unknown
}

export interface CsvOptions<T> {
  /** Default: the table's columns, with the values that their headers give. */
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
  function checkLimit (count: number): void {
    if (count > maxRows) throw new RangeError(`An export can hold at most ${maxRows.toLocaleString('en')} rows. Narrow the search.`)
  }
  checkLimit(total ?? 0)

  // Excel reads UTF-8 only after a byte-order mark.
  const parts: BlobPart[] = [`\uFEFF${csvLine(columns.map(column => column.title), delimiter)}`]
  let done = 0
  for await (const batch of rows.read({ signal, pageSize })) {
    done += batch.length
    checkLimit(done)
    parts.push(new Blob(batch.map(row => csvLine(columns.map(column => column.value(row)), delimiter))))
    onProgress?.({ done, total })
    await nextTask()
  }
  signal.throwIfAborted()
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
