import type { TableHeader } from '../base/types.ts'

/** A column of an export. With a `type` and a `cellFormat` it is written as the table would show it. */
export interface CsvColumn<T> extends Pick<TableHeader<T>, 'type' | 'cellFormat' | 'exact'> {
  title: string
  value: (row: T) => unknown
}

export interface ReadRowsOptions {
  /** Only the matching rows that are selected. Default: false. */
  selected?: boolean
  /** Rows for each request to a source. Default: for a long list as many as it gives, up to 1,000, and else `page-size`. */
  pageSize?: number
  /** Cancels the work, which then rejects with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (progress: { done: number, total: number | undefined }) => void
}

export interface CsvOptions<T> extends ReadRowsOptions {
  /** Default: the columns on show, in their order, with the values that their headers give. */
  columns?: CsvColumn<T>[]
  /** Values as the cells show them, and not raw. Default: false for a CSV, and true for a workbook. */
  formatted?: boolean
  /** Default: a comma, or with `formatted` a semicolon where the comma is the decimal mark. */
  delimiter?: string
  /** A longer export is refused. Default: 1,048,575, the most that a spreadsheet opens. */
  maxRows?: number
}

export interface XlsxOptions<T> extends CsvOptions<T> {
  /** Signs that Excel forbids become `_`, and more than 31 characters end in `…`. Default: `Sheet1`. */
  sheetName?: string
}
