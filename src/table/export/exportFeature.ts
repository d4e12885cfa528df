import { watch } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { useValueLocales } from '../../host/useValueLocales.ts'
import { exportTexts } from '../../locale/english/exportTexts.ts'
import { untilAborted } from '../../source/errors.ts'
import type { TableHeader } from '../base/types.ts'
import type { RunningTask } from '../base/useTasks.ts'
import { isBuiltIn } from '../columns/headers.ts'
import { toColumn } from '../columns/useColumns.ts'
import { type Additions, defineFeature, type TableCore } from '../core/feature.ts'
import type { Rows } from '../rows/rows.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import type { FileContent } from './fileRows.ts'
import { MAX_SHEET_ROWS, readRows, type RowReading } from './readRows.ts'
import type { CsvOptions, ReadRowsOptions, XlsxOptions } from './types.ts'
import { writeCsv } from './writeCsv.ts'
import { XLSX_WRITER } from './xlsxWriter.ts'

/** The selection, and what matched when it was taken. "All" means other rows once that changes. */
type Selected = NonNullable<RowReading['only']> & { matchKey: string }

/** Resolves when a sort or search that is under way has ended, well or badly. */
function settled (rows: Rows<unknown>, signal: AbortSignal): Promise<unknown> {
  return new Promise(resolve => {
    const stop = watch(() => rows.pending(), resolve, { once: true })
    signal.addEventListener('abort', () => resolve(stop()))
  })
}

function useExport ({ data: { rows }, columns, values, query, selection, tasks, markup }: TableCore): Additions {
  const locales = useValueLocales()
  const translate = useMessages(exportTexts)

  const subsetFor = ({ selected }: ReadRowsOptions): Selected | undefined =>
    selected ? { ...selection.subset(), total: selection.count.value, matchKey: query.matchKey.value } : undefined

  async function startReading (
    options: CsvOptions<unknown>, only: Selected | undefined, task: RunningTask,
  ): Promise<AsyncIterable<unknown[]>> {
    const { signal, report } = task
    signal.throwIfAborted()
    if (rows.pending()) await settled(rows, signal)
    signal.throwIfAborted()
    const meansOtherRows = only && only.count === undefined && only.matchKey !== query.matchKey.value
    if (meansOtherRows) throw new Error('The search or the filters changed before the selected rows were read.')
    return readRows(rows, { ...options, maxRows: options.maxRows ?? MAX_SHEET_ROWS, only, signal, report })
  }

  function columnsFor (options: CsvOptions<unknown>, isFormatted: boolean): ColumnValues[] {
    const shown = (): TableHeader[] => columns.tracks.value.map(({ header }) => header)
    const headers = options.columns?.map((column, at): TableHeader => ({ ...column, key: `#${at}` })) ?? shown()
    const own = headers.flatMap(header => toColumn(header)).filter(({ key }) => !isBuiltIn(key))
    return own.map(column => values.create(isFormatted ? column : { ...column, header: { ...column.header, cellFormat: false } }))
  }

  /** The columns and the selection are those of the moment of the call. */
  async function exportFile (
    options: CsvOptions<unknown>, isFormatted: boolean, write: (content: FileContent) => Promise<Blob>,
  ): Promise<Blob> {
    const [own, only] = [columnsFor(options, isFormatted), subsetFor(options)]
    const error = own.map(({ format }) => format.error()).find(Boolean)
    if (error) throw error
    return tasks.run(async (signal, report) => {
      const batches = await startReading(options, only, { signal, report })
      return write({ columns: own, batches, isFormatted, signal })
    }, options.signal)
  }

  async function* batchesOf (options: ReadRowsOptions, only: Selected | undefined): AsyncGenerator<unknown[]> {
    const task = tasks.start(options.signal)
    try {
      // A source's rows are all kept until they are known to be whole. Local ones are there already.
      yield* await startReading({ ...options, maxRows: rows.isPaged() ? MAX_SHEET_ROWS : Infinity }, only, task)
    } finally {
      task.end()
    }
  }

  return {
    methods: {
      readRows: (options: ReadRowsOptions = {}) => batchesOf(options, subsetFor(options)),
      exportCsv: (options: CsvOptions<unknown> = {}) =>
        exportFile(options, options.formatted ?? false, content => writeCsv(content, () => locales.value, options.delimiter)),
      exportXlsx (options: XlsxOptions<unknown> = {}) {
        const maxRows = Math.min(options.maxRows ?? Infinity, MAX_SHEET_ROWS)
        return exportFile({ ...options, maxRows }, options.formatted ?? true, async content => {
          await untilAborted(XLSX_WRITER.load(), content.signal)
          return XLSX_WRITER.code.value!(content, { name: options.sheetName, overflowName: translate('longTexts'), isRtl: markup.isRtl.value })
        })
      },
    },
  }
}

/** The methods `exportCsv`, `exportXlsx` and `readRows`. */
export const exportFeature = /* @__PURE__ */ defineFeature('exportFeature', { setup: useExport })
