import { watch } from 'vue'
import { isBuiltIn } from '../columns/headers.ts'
import { toColumn } from '../columns/useColumns.ts'
import { defineFeature, type TableCore } from '../core/feature.ts'
import type { Rows } from '../rows/rows.ts'
import { type CsvColumn, type CsvOptions, writeCsv } from './writeCsv.ts'

/** Resolves when a sort or search that is under way has ended, well or badly. */
function settled (rows: Rows<unknown>, signal: AbortSignal): Promise<unknown> {
  return new Promise(resolve => {
    const stop = watch(() => rows.pending(), resolve, { once: true })
    signal.addEventListener('abort', () => resolve(stop()))
  })
}

function exportCsv ({ data: { rows }, columns, tasks }: TableCore, options: CsvOptions<unknown>): Promise<Blob> {
  const ownColumns = (): CsvColumn<unknown>[] => columns.tracks.value.flatMap(({ header }) => toColumn(header))
    .filter(({ key }) => !isBuiltIn(key))
    .map(({ title, read }) => ({ title, value: read }))

  return tasks.run(async (signal, report) => {
    signal.throwIfAborted()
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

/** The `exportCsv` method. */
export const exportFeature = /* @__PURE__ */ defineFeature('exportFeature', {
  setup: core => ({ methods: { exportCsv: (options = {}) => exportCsv(core, options) } }),
})
