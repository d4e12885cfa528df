import { TooManyRows } from '../../source/errors.ts'
import type { Progress } from '../base/useTasks.ts'
import { nextTask } from '../rows/local/slices.ts'
import type { Rows, Subset } from '../rows/rows.ts'
import type { ReadRowsOptions } from './types.ts'

/** The rows that fit in an Excel or LibreOffice sheet, under one header row. */
export const MAX_SHEET_ROWS = 1_048_575

export interface RowReading extends ReadRowsOptions {
  signal: AbortSignal
  maxRows: number
  /** The selection, and the number of rows that it is said to have. */
  only?: Subset<unknown> & { total: number | undefined }
  report: (progress: Progress) => void
}

/** Every matching row, or those of a subset, in batches with a pause after each. The query is that of the moment of the call. */
export function readRows (rows: Rows<unknown>, reading: RowReading): AsyncIterable<unknown[]> {
  const { only, maxRows, pageSize, signal, onProgress, report } = reading
  const total = only ? only.total : rows.total()
  const tooLong = (limit: number): Error => new RangeError(`An export can hold at most ${limit.toLocaleString('en')} rows. Narrow the search.`)
  if (total !== undefined && total > maxRows) throw tooLong(maxRows)

  let reported = 0
  function progress (count: number): void {
    // For all but a few, the source counts those few too.
    const done = Math.min(count, only ? total ?? count : count)
    if (done <= reported) return
    reported = done
    report(total ? done / total : 'unknown')
    onProgress?.({ done, total })
  }

  // To find a few rows, more than those may have to be read.
  const maxRead = only ? Math.max(maxRows, MAX_SHEET_ROWS) : maxRows
  const batches = rows.read({ signal, only, pageSize, maxRows: maxRead, onProgress: progress })

  return (async function* () {
    let count = 0
    try {
      for await (const batch of batches) {
        count += batch.length
        if (count > maxRows) throw tooLong(maxRows)
        if (batch.length > 0) yield batch
        progress(count)
        await nextTask()
      }
    } catch (error) {
      throw error instanceof TooManyRows ? tooLong(error.maxRows) : error
    }
    signal.throwIfAborted()
  })()
}
