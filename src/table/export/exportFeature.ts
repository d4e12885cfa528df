import { watch } from 'vue'
import { isBuiltIn } from '../columns/headers.ts'
import { type Columns, toColumn } from '../columns/useColumns.ts'
import type { Rows } from '../rows/rows.ts'
import type { Tasks } from '../base/useTasks.ts'
import { type CsvColumn, type CsvOptions, writeCsv } from './writeCsv.ts'

type ExportCsv = (options?: CsvOptions<unknown>) => Promise<Blob>

/** Resolves when a sort or search that is under way has ended, well or badly. */
function settled (rows: Rows<unknown>, signal: AbortSignal): Promise<unknown> {
  return new Promise(resolve => {
    const stop = watch(() => rows.pending(), resolve, { once: true })
    signal.addEventListener('abort', () => resolve(stop()))
  })
}

/** The table's `exportCsv` method. */
export function useExport (rows: Rows<unknown>, columns: Columns, tasks: Tasks): ExportCsv {
  const ownColumns = (): CsvColumn<unknown>[] => columns.tracks.value.flatMap(({ header }) => toColumn(header))
    .filter(({ key }) => !isBuiltIn(key))
    .map(({ title, read }) => ({ title, value: read }))

  return (options = {}) => tasks.run(async (signal, report) => {
    if (rows.pending()) await settled(rows, signal)
    signal.throwIfAborted()
    return writeCsv(rows, {
      ...options,
      columns: options.columns ?? ownColumns(),
      signal,
      onProgress ({ done, total }) {
        report(total ? done / total : 'unknown')
        options.onProgress?.({ done, total })
      },
    })
  }, options.signal)
}
