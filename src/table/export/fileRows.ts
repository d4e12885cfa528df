import { nextTask } from '../rows/local/slices.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import { loadLabels } from '../values/loadLabels.ts'

/** This many cells are written, and packed, in a few milliseconds. */
const CELLS_AT_ONCE = 2500

/** What a file is made of. */
export interface FileContent {
  columns: ColumnValues[]
  batches: AsyncIterable<unknown[]>
  isFormatted: boolean
  signal: AbortSignal
}

/** The rows of a file in parts that do not hold up the page, each once its labels are there. */
export async function* fileRows ({ columns, batches, isFormatted, signal }: FileContent): AsyncGenerator<unknown[]> {
  const size = Math.ceil(CELLS_AT_ONCE / Math.max(1, columns.length))
  for await (const batch of batches) {
    if (isFormatted) await loadLabels(columns, batch, signal)
    for (let start = 0; start < batch.length; start += size) {
      if (start > 0) await nextTask()
      signal.throwIfAborted()
      yield batch.slice(start, start + size)
    }
  }
}
