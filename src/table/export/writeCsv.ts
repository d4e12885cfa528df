import { marksOf } from '../../values/numberText.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import { csvLine } from './csvLine.ts'
import { type FileContent, fileRows } from './fileRows.ts'

export async function writeCsv (
  content: FileContent, locales: () => string[], givenDelimiter: string | undefined,
): Promise<Blob> {
  const { columns, isFormatted } = content
  const delimiter = givenDelimiter ?? (isFormatted && marksOf(locales()).decimal === ',' ? ';' : ',')
  const cellOf = ({ column, copied }: ColumnValues, row: unknown): unknown =>
    isFormatted ? copied(column.read(row), row) : column.read(row)

  // Excel reads UTF-8 only after a byte-order mark.
  const parts: BlobPart[] = [`\uFEFF${csvLine(columns.map(({ column }) => column.title), delimiter)}`]
  for await (const rows of fileRows(content)) {
    parts.push(new Blob(rows.map(row => csvLine(columns.map(column => cellOf(column, row)), delimiter))))
  }
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
